import type { Columns, ForecastTable } from "@tailcast/core";
import { extractRows } from "./extract";

/** With more rows than this, a copy of their members would weigh on memory. */
export const MOST_COPIED_ROWS = 50_000;
/** Members are worked on this many rows at a time, while they stay in the processor's cache. */
const STRIP_ROWS = 512;

/** Some rows of a table. With `memberRows`, the members are still the whole table's, and those are the rows' places in them. */
export interface TablePart extends ForecastTable {
  readonly memberRows?: Int32Array;
}

/** The members of a table, or of a part of one. */
export type MemberRows = Pick<TablePart, "rows" | "members" | "memberRows">;

/** The places of some rows in the members' columns. */
function placesOf({ memberRows }: MemberRows, rows: Int32Array): Int32Array {
  return memberRows ? rows.map((row) => memberRows[row]) : rows;
}

function copiedMembers(whole: MemberRows, rows: Int32Array): Columns {
  const places = placesOf(whole, rows);
  return whole.members.map((member) => gather(member, places, new Float64Array(rows.length)));
}

/** The members of some rows. They are copied only if the rows are few. */
export function membersAt(whole: MemberRows, rows: Int32Array): MemberRows {
  if (rows.length <= MOST_COPIED_ROWS)
    return { rows: rows.length, members: copiedMembers(whole, rows), memberRows: undefined };
  return { rows: rows.length, members: whole.members, memberRows: placesOf(whole, rows) };
}

/** As {@link extractRows}, but the members of many rows are not copied. */
export function partOf(whole: TablePart, rows: Int32Array): TablePart {
  return { ...extractRows({ ...whole, members: [] }, rows), ...membersAt(whole, rows) };
}

/** Some rows as a table of their own. */
export function copyOf({ memberRows, ...whole }: TablePart, rows: Int32Array): ForecastTable {
  return {
    ...extractRows({ ...whole, members: [] }, rows),
    members: copiedMembers({ ...whole, memberRows }, rows),
  };
}

function gather(member: Float64Array, places: Int32Array, into: Float64Array): Float64Array {
  for (let i = 0; i < places.length; i++) into[i] = member[places[i]];
  return into;
}

/** The members of a few rows at a time, and the first of those rows. Each strip may overwrite the last. */
export function* memberStrips({
  rows,
  members,
  memberRows,
}: MemberRows): Generator<{ from: number; strip: Columns }> {
  const spare = memberRows ? members.map(() => new Float64Array(STRIP_ROWS)) : [];
  for (let from = 0; from < rows && members.length > 0; from += STRIP_ROWS) {
    const to = Math.min(rows, from + STRIP_ROWS);
    const places = memberRows?.subarray(from, to);
    const strip = members.map((member, m) =>
      places ? gather(member, places, spare[m].subarray(0, to - from)) : member.subarray(from, to),
    );
    yield { from, strip };
  }
}
