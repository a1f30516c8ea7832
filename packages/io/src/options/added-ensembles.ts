import { TailcastError } from "@tailcast/core";
import { checkEnsembleName, say } from "@tailcast/core/internal";
import type { ReadOptions } from "./read-options";

/** An entry of `addEnsemble`, which is NAME=WHERE. */
export function splitEntry(entry: string): { name: string; where: string } {
  const [, name, where] = /^([^=]+)=(.+)$/s.exec(entry) ?? [];
  if (where !== undefined) return { name: checkEnsembleName(name), where };
  throw new TailcastError(
    "BAD_OPTION",
    say`${{ option: "addEnsemble" }} needs a name and its columns or file, as in gefs=gefs*, not "${entry}"`,
  );
}

/** The entries that are given, and for a model's other ensembles those that it remembers, or else the columns that `extract` writes. */
export function allEntries({ addEnsemble = [], ensembleFiles = [], model, issuedBy }: ReadOptions): string[] {
  const given = [...addEnsemble.map(splitEntry), ...ensembleFiles].map(({ name }) => name);
  const { input, settings } = model ?? issuedBy ?? {};
  const recalled = (name: string): string[] => {
    const own = input?.options.addEnsemble?.filter((entry) => splitEntry(entry).name === name) ?? [];
    return own.length > 0 ? own : [`${name}=${name}_*`];
  };
  return [
    ...addEnsemble,
    ...(settings?.addedEnsembles ?? []).filter((name) => !given.includes(name)).flatMap(recalled),
  ];
}
