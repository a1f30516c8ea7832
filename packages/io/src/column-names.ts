import { TailcastError } from "@tailcast/core";
import { listed, quoted } from "./cells";

/** The column names of a table, and what messages call its files. */
export interface Header {
  readonly file: string;
  readonly names: readonly string[];
}

/** Whether a pattern has wildcards: `*` for any text, `?` for one character. */
export function isGlob(pattern: string): boolean {
  return /[*?]/.test(pattern);
}

/** The columns that a name or glob stands for. An exact name wins; otherwise case does not matter. */
export function matchColumns(names: readonly string[], pattern: string): string[] {
  if (names.includes(pattern)) return [pattern];
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replace(/\?/g, ".");
  const expression = new RegExp(`^${source}$`, "is");
  return names.filter((name) => expression.test(name));
}

/** As {@link matchColumns}, but no match is an error that says what asked for the column. */
export function requireColumns({ file, names }: Header, pattern: string, askedBy: string): string[] {
  const matches = matchColumns(names, pattern);
  if (matches.length > 0) return matches;
  throw new TailcastError(
    "BAD_DATA",
    `${file} has no column ${quoted(pattern)} for ${askedBy}; choose from ${listed(names)}`,
  );
}
