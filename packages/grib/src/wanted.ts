import type { GribField } from "@tailcast/core/internal";

/** Whether a field has one of some names or codes, in any letter case. With no list, every field is wanted. */
export function isWanted(
  { parameter, code = "", names = [] }: GribField,
  wanted?: readonly string[],
): boolean {
  const own = [parameter, code, ...names].map((name) => name.toLowerCase());
  return wanted?.some((name) => own.includes(name.toLowerCase())) ?? true;
}
