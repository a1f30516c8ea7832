import { TailcastError } from "@tailcast/core";
import { unguardFormula } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { Dialect, Provider } from "../../providers/provider";
import { PROVIDERS } from "../../providers/registry";
import { checkColumnCount } from "../../raw/limits";
import { type FileDetails, PLACES } from "../../raw/raw-table";
import type { Remarks } from "../../raw/remarks";
import { type Heading, hasContent, isValue, type Row, SPACES, spanOf } from "../../raw/row";
import { findHeader } from "./find-header";

/** What is known of a file or sheet before its rows are fed. */
export interface TableStart extends Pick<FileDetails, "markedEncoding"> {
  readonly name: string;
  /** Its first rows. */
  readonly head: readonly Row[];
  /** Absent for a sheet, whose rows end at their last value. */
  readonly delimiter?: string;
  /** Whether a first column with no header at all may be taken for R's row names. */
  readonly mayHaveRowNames?: boolean;
  /** Reading adds to these. */
  readonly remarks: Remarks;
}

/** Where a file's table starts, and how its rows are to be read. */
export interface Layout {
  readonly format: "text" | "workbook";
  /** A name for each cell of a row; empty for a column with none. */
  readonly names: readonly string[];
  readonly headerLine: number;
  /** Lines above the header that hold something, and that no provider explains. */
  readonly titleLines: readonly number[];
  readonly unitsLine?: number;
  readonly dialect: Dialect;
}

/** What to do about a file with no table in it. */
export const TABLE_ADVICE = "give a line of column names, then one line per forecast";

const UNIT =
  /^[[(]?(mm|cm|m|in|inch(?:es)?|kg m-2|mm\/d(?:ay)?|°C|h|hours|UTC|yyyy-mm-dd|YYYY-MM-DD|-)[\])]?$/;

/** The header among the first rows of a file, and the provider whose file it is, if any. A provider leaves no doubt. */
export function headingOf(
  head: readonly Row[],
  delimiter?: string,
): (Heading & { provider?: Provider }) | undefined {
  const heading = findHeader(head, delimiter === SPACES);
  if (!heading) return undefined;
  for (const provider of PROVIDERS) {
    const own = provider.recognise({ head, heading, delimiter });
    if (own) return { ...own, support: Number.POSITIVE_INFINITY, provider };
  }
  return heading;
}

/** Whether every row has one cell more than the header, and the first cells count upwards. */
function hasRowNames(body: readonly Row[], width: number): boolean {
  return (
    body.length > 1 &&
    body.some(({ cells }) => spanOf(cells) > width) &&
    body.every(
      ({ cells }, i) =>
        cells.length === width + 1 &&
        /^\d{1,7}$/.test(cells[0]) &&
        (i === 0 || Number(cells[0]) > Number(body[i - 1].cells[0])),
    )
  );
}

/** The units in a row that holds nothing else, by column name. */
function unitsIn(row: Row | undefined, names: readonly string[]): Map<string, string> | undefined {
  const cells = row?.cells.map((cell) => cell.trim()) ?? [];
  const units = cells.map((cell) => UNIT.exec(cell)?.[1]);
  if (!units.some(Boolean) || cells.some((cell, j) => cell !== "" && !units[j])) return undefined;
  return new Map(names.flatMap((name, j) => (units[j] && units[j] !== "-" ? [[name, units[j]]] : [])));
}

/** The header's names, with empty ones for the columns that hold data under no name. */
function withUnnamed(start: TableStart, heading: Heading, below: readonly Row[]): string[] {
  const { head, delimiter, mayHaveRowNames, name, remarks } = start;
  const names = heading.names.map(unguardFormula);
  const written = head[heading.index].cells.length;
  if (mayHaveRowNames && written === names.length && hasRowNames(below, written)) {
    remarks.note(
      "row-numbers",
      `${name} has no header over its first column, which was taken for row numbers`,
      { file: name },
    );
    return ["", ...names];
  }
  if (delimiter === SPACES) return names;
  const widest = Math.max(0, ...below.map(({ cells }) => spanOf(cells)));
  const width = delimiter === undefined ? widest : Math.min(widest, written);
  while (names.length < width) names.push("");
  return names;
}

/** Settles the header and the dialect from the first rows of a file. */
export function settleLayout(start: TableStart, options: ReadOptions): Layout {
  const { name, head, delimiter, remarks } = start;
  const format = delimiter === undefined ? "workbook" : "text";
  const heading = headingOf(head, delimiter);
  if (!heading) throw new TailcastError("BAD_DATA", `${name} is empty; ${TABLE_ADVICE}`);
  const headerLine = head[heading.index].line;
  const place = (line: number): string => `${name}, ${PLACES[format]} ${line}`;
  const at = place(headerLine);
  checkColumnCount(heading.names.length, at);
  const isIndexed = heading.names[0] === "" && heading.support > 0;
  if (!isIndexed && heading.names.every((cell) => cell === "" || isValue(cell)))
    throw new TailcastError(
      "BAD_DATA",
      `${at}: this is data, not column names; add a first line such as date,obs,m1,m2`,
    );

  const preamble = head.slice(0, heading.index);
  const below = head.slice(heading.index + 1).filter(hasContent);
  const names = withUnnamed(start, heading, below);
  const table = { file: name, place, names, preamble, body: below, options, remarks };
  const provided = heading.provider?.dialect(table);
  if (provided) return { format, names, headerLine, titleLines: [], dialect: provided };
  const titleLines = preamble.filter(({ cells }) => spanOf(cells) > 0).map(({ line }) => line);
  const units = unitsIn(below[0], names);
  const dialect = { header: names, units };
  return { format, names, headerLine, titleLines, unitsLine: units && below[0].line, dialect };
}
