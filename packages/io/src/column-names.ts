import { TailcastError } from "@tailcast/core";
import { matchColumns } from "@tailcast/forecast";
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

/** As {@link matchColumns}, but no match is an error that says what asked for the column. */
export function requireColumns({ file, names }: Header, pattern: string, askedBy: string): string[] {
  const matches = matchColumns(names, pattern);
  if (matches.length > 0) return matches;
  throw new TailcastError(
    "BAD_DATA",
    `${file} has no column ${quoted(pattern)} for ${askedBy}; choose from ${listed(names)}`,
  );
}
