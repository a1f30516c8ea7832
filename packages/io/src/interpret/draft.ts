import { type ForecastTable, selectRows } from "@tailcast/core";
import { type Content, fileAndLine, type RawTable } from "../raw/raw-table";
import { formatTimes } from "../spelling/time";

/** A table on its way to being read, which still knows where its rows came from. */
export interface Draft {
  readonly table: ForecastTable;
  readonly content: Content;
  readonly raw: RawTable;
  /** For each row, its row in `raw`. Absent while they are the same. */
  readonly origins?: Int32Array;
}

/** The draft with only the given rows, which rise. Nothing is copied if those are all. */
export function keepRows<Kept extends Draft>(draft: Kept, rows: Int32Array): Kept {
  return rows.length === draft.table.rows ? draft : pickRows(draft, rows);
}

/** The draft with the given rows, in any order and number. */
export function pickRows<Kept extends Draft>(draft: Kept, rows: Int32Array): Kept {
  const { table, origins } = draft;
  return {
    ...draft,
    table: selectRows(table, rows),
    origins: origins ? rows.map((row) => origins[row]) : rows,
  };
}

/** The draft with some fields of its table replaced. */
export function withTable<Changed extends Draft>(draft: Changed, fields: Partial<ForecastTable>): Changed {
  return { ...draft, table: { ...draft.table, ...fields } };
}

/** The members, and the other columns that forecast what is observed. */
export function forecastColumns(
  { members, numbers }: ForecastTable,
  names: readonly string[],
): Float64Array[] {
  return [...members, ...names.flatMap((name) => numbers.get(name) ?? [])];
}

/** What messages call the draft's files. */
export function fileOf({ raw }: Pick<Draft, "raw">): string {
  return raw.files[0].name;
}

/** For each row, the place of its file among the table's. */
export function filesOf({ table, raw, origins }: Draft): Int32Array {
  const files = new Int32Array(raw.rows);
  for (const [place, { firstRow }] of raw.files.entries())
    files.fill(place, firstRow, raw.files[place + 1]?.firstRow);
  return origins ? origins.map((row) => files[row]) : files.subarray(0, table.rows);
}

/** The file and line of a row. */
export function placeOf({ raw, origins }: Draft, row: number): string {
  return fileAndLine(raw, origins?.[row] ?? row);
}

/** The time, station and lead of a row, as a message shows them. */
export function keyOf({ time, station, lead }: ForecastTable, row: number): string {
  return [
    time && formatTimes([time[row]])[0],
    station && `station ${JSON.stringify(station.names[station.codes[row]])}`,
    lead && `lead ${lead[row]} h`,
  ]
    .filter(Boolean)
    .join(", ");
}
