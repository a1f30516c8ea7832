import type { ReadOptions } from "../options/read-options";
import { isRemembered } from "../options/remembered";
import type { FileDetails } from "../raw/raw-table";
import type { Remarks } from "../raw/remarks";
import type { Heading, Row } from "../raw/row";
import { findColumns, requireColumns } from "../spelling/column-names";

/** The first rows of a file or sheet. */
export interface FileStart {
  readonly head: readonly Row[];
  /** The header that was found from the data alone. */
  readonly heading: Heading;
  /** Absent for a sheet. */
  readonly delimiter?: string;
}

/** A provider's file, cut at its header. */
export interface ProvidedTable {
  readonly file: string;
  /** What messages call the place of a row. */
  readonly place: (line: number) => string;
  readonly names: readonly string[];
  readonly preamble: readonly Row[];
  /** The first rows under the header, without comments and empty ones. */
  readonly body: readonly Row[];
  readonly options: ReadOptions;
  /** Takes what the user should know of the reading. */
  readonly remarks: Remarks;
}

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

/** The habits of one producer of files. */
export interface Provider {
  /** The header, if the file is this provider's. */
  recognise(start: FileStart): Heading | undefined;
  dialect(table: ProvidedTable): Dialect;
}

/** The column that the option `obs` names, if it names one. */
export function namedObs({ file, names, options }: ProvidedTable): string | undefined {
  const { obs } = options;
  if (obs === undefined || obs === "none") return undefined;
  return (
    isRemembered(options, "obs")
      ? findColumns(names, obs)
      : requireColumns({ file, names }, obs, { option: "obs" })
  )[0];
}
