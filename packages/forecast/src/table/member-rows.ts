import type { Columns, ForecastTable } from "@tailcast/core";
import { allRows } from "@tailcast/core/internal";
import { extractRows } from "./extract";
import { gather, type Member } from "./packed-member";

/** With more rows than this, a copy of their members would weigh on memory. */
export const MOST_COPIED_ROWS = 50_000;
/** Members are worked on this many rows at a time, while they stay in the processor's cache. */
const STRIP_ROWS = 512;

/** The members of a table, or of a part of one. */
export interface MemberRows<Column extends Member = Member> {
  readonly rows: number;
  readonly members: readonly Column[];
  /** If present, the members are still the whole table's, and these are the rows' places in them. */
  readonly memberRows?: Int32Array;
}

/** A table, or some rows of one. */
export type TablePart<Column extends Member = Member> = Omit<ForecastTable, "members"> & MemberRows<Column>;

/** The places of some rows in the members' columns. */
function placesOf({ memberRows }: MemberRows, rows: Int32Array): Int32Array {
  return memberRows ? rows.map((row) => memberRows[row]) : rows;
}

/** The members of some rows, as columns of their own. */
export function copiedMembers(whole: MemberRows, rows: Int32Array): Columns {
  const places = placesOf(whole, rows);
  return whole.members.map((member) => gather(member, places, new Float64Array(rows.length)));
}

/** The members of some rows. They are copied only if the rows are few. */
export function membersAt<Column extends Member>(
  whole: MemberRows<Column>,
  rows: Int32Array,
): MemberRows<Column | Float64Array> {
  if (rows.length <= MOST_COPIED_ROWS)
    return { rows: rows.length, members: copiedMembers(whole, rows), memberRows: undefined };
  return { rows: rows.length, members: whole.members, memberRows: placesOf(whole, rows) };
}

/** As {@link extractRows}, but the members of many rows are not copied. */
export function partOf<Column extends Member>(
  whole: TablePart<Column>,
  rows: Int32Array,
): TablePart<Column | Float64Array> {
  return { ...extractRows({ ...whole, members: [] }, rows), ...membersAt(whole, rows) };
}

/** The members of a few rows at a time, and the first of those rows. Each strip may overwrite the last. */
export function* memberStrips({
  rows,
  members,
  memberRows,
}: MemberRows): Generator<{ from: number; strip: Columns }> {
  const isPlain = !memberRows && members.every((member) => member instanceof Float64Array);
  const places = isPlain ? undefined : (memberRows ?? allRows(rows));
  const spare = places ? members.map(() => new Float64Array(STRIP_ROWS)) : [];
  for (let from = 0; from < rows && members.length > 0; from += STRIP_ROWS) {
    const to = Math.min(rows, from + STRIP_ROWS);
    const own = places?.subarray(from, to);
    const strip = members.map((member, m) =>
      own
        ? gather(member, own, spare[m].subarray(0, to - from))
        : (member as Float64Array).subarray(from, to),
    );
    yield { from, strip };
  }
}
