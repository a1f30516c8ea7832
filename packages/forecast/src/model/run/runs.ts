import { type ForecastTable, selectRows, type TableLike } from "@tailcast/core";
import { checkTable, HOUR, minuteText, rangeOf, rowsWhere } from "@tailcast/core/internal";
import { daysOf } from "../../table/days";

/** Times are compared to the minute, which hides the rounding of a lead such as a third of an hour. */
const MINUTE = HOUR / 60;

export function toWholeMinutes(time: number): number {
  return Math.round(time / MINUTE) * MINUTE;
}

/**
 * For each row, a number that the rows of one run share, and that is greater for a later run: the issue time, or the
 * valid time where there are no leads. Without times, the i-th row of each station and lead is of the i-th run.
 */
export function runsOf(table: ForecastTable): Float64Array {
  const { time, lead } = table;
  if (!time) return daysOf(table);
  return time.map((valid, row) => toWholeMinutes(valid - (lead?.[row] ?? 0) * HOUR));
}

/** The rows of the latest of some runs. A row that names no run may be of that one, so it is among them. */
export function latestRows(runs: Float64Array): Int32Array {
  const [, latest] = rangeOf(runs);
  return rowsWhere(runs.length, (row) => !(runs[row] < latest));
}

/** How a message names the latest run of a table. */
export function runText({ time, lead, input }: ForecastTable, run: number): string {
  if (!time || !Number.isFinite(run)) return "the latest run";
  // A date without a clock counts as midnight, so the issue time may be up to a day later.
  const issued = input?.namesDays ? "issued about" : "issued";
  return `the latest run (${lead ? issued : "valid"} ${minuteText(run)})`;
}

/** The rows of a table's latest run, in their order. These are the rows that `predict` forecasts with `latest`. */
export function latestRun(forecasts: TableLike): ForecastTable {
  const table = checkTable(forecasts);
  return selectRows(table, latestRows(runsOf(table)));
}
