import { type ForecastTable, rangeOf, rowsWhere } from "@tailcast/core";
import { DAY, HOUR, type Timeline } from "./timeline";

/** Without lead times nothing tells when a forecast was issued, so the last days of the table are taken to be the coming ones. */
export const LAST_DAYS = 10;

/** The rows that a morning is about. A file may also hold earlier runs, or a whole archive. */
export interface CurrentRows {
  /** One for each station and time, in order of time. */
  readonly rows: readonly number[];
  /** The rows that are for earlier times, or for no known time. */
  readonly others: Int32Array;
  /** When the latest run was issued, if the table tells. */
  readonly issued?: number;
  readonly isOlderRun: (row: number) => boolean;
}

/** For each station and time from the latest run on, the newest row that has a forecast, or else the newest. */
export function currentRows(
  table: ForecastTable,
  { positions, namesDays }: Timeline,
  forecast: { readonly values: Float64Array; readonly rowNotes: readonly string[] },
): CurrentRows {
  const { time, lead, station } = table;
  const issues = time && lead && time.map((valid, row) => valid - lead[row] * HOUR);
  const issued = [rangeOf(issues ?? [])[1]].find(Number.isFinite);
  const days = [...new Set(positions.map(Math.floor))].filter(Number.isFinite).sort((a, b) => a - b);
  const firstDay = !time && lead ? days[0] : (days.at(-LAST_DAYS) ?? days[0]);
  const isComing = (row: number): boolean => {
    if (issued === undefined || !time) return positions[row] >= firstDay;
    // A named day starts at its time, and is past only a day later.
    return issues?.[row] === issued || (namesDays ? time[row] >= issued + DAY : time[row] > issued);
  };

  const hasValues = (row: number): boolean => !Number.isNaN(forecast.values[row]);
  const isBetter = (row: number, held: number): boolean =>
    hasValues(row) === hasValues(held) ? !((issues?.[row] ?? 0) < (issues?.[held] ?? 0)) : hasValues(row);
  const chosen = new Map<string, number>();
  // Every run of totals has a start, where there is nothing to forecast.
  for (const row of rowsWhere(
    table.rows,
    (own) => isComing(own) && forecast.rowNotes[own] !== "start of run",
  )) {
    const key = `${station?.codes[row]} ${time?.[row] ?? lead?.[row] ?? row}`;
    const held = chosen.get(key);
    if (held === undefined || isBetter(row, held)) chosen.set(key, row);
  }
  return {
    rows: [...chosen.values()].sort((a, b) => positions[a] - positions[b]),
    others: rowsWhere(table.rows, (row) => !isComing(row)),
    issued,
    isOlderRun: (row) => issued !== undefined && (issues?.[row] ?? issued) < issued,
  };
}
