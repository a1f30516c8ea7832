import type { FileDetails } from "../raw/raw-table";

/** How the rows of a file from one particular producer become rows of a raw table. */
export interface Dialect extends Pick<FileDetails, "roles" | "units" | "period"> {
  /** The names of the columns that `convert` gives. */
  readonly header: readonly string[];

  /** Sees each row under the header first, whatever its width. It gives the cells to go on with, or none for a row that is no data. */
  readonly screen?: (cells: string[], line: number) => string[] | undefined;
  /** Turns a row as wide as the file's header into one or more as wide as `header`. It may change `cells`. */
  readonly convert?: (cells: string[], line: number) => string[][];
  /** Adds the notes that can be written only after the last row. */
  readonly finish?: () => void;
}
