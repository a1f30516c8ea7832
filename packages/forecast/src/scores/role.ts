/** What a method stands for in the scores, beside being one of them: the reference for skill, or the raw members. */
export type MethodRole = "climatology" | "ensemble";

/** The methods of a result that have a role, by their names. */
export type MethodRoles = Readonly<Record<string, MethodRole>>;

export function rolesOf(
  methods: readonly { readonly method: string; readonly role?: MethodRole }[],
): MethodRoles {
  return Object.fromEntries(methods.flatMap(({ method, role }) => (role ? [[method, role]] : [])));
}

/** Where only names are known, as in a file of forecasts or a result of an earlier release, the name states the role. */
export function roleIn(
  { methodRoles }: { readonly methodRoles?: MethodRoles },
  method: string,
): MethodRole | undefined {
  return (["climatology", "ensemble"] as const).find(
    (role) => role === (methodRoles ? methodRoles[method] : method),
  );
}
