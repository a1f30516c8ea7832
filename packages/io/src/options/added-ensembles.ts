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

/** The entries that are given, and those that a model remembers for its other ensembles. */
export function allEntries({ addEnsemble = [], ensembleFiles = [], model, issuedBy }: ReadOptions): string[] {
  const given = [...addEnsemble.map(splitEntry), ...ensembleFiles].map(({ name }) => name);
  const remembered = (model ?? issuedBy)?.input?.options.addEnsemble ?? [];
  return [...addEnsemble, ...remembered.filter((entry) => !given.includes(splitEntry(entry).name))];
}
