import { type ForecastTable, selectRows, type Variable } from "@tailcast/core";
import { DAY, rangeOf, rowsWhere } from "@tailcast/core/internal";
import { fit, predict } from "@tailcast/forecast";
import { markdownTable } from "../markdown";
import { REAL_SETS, readSet } from "./real-sets";

const LEVEL = 0.99;
const TRAINING_DAYS = [90, 180, 270, 365, 730];
const SCORED_DAYS = 90;
/** The sets that have dates, and run through the year. */
const SETS = ["frankfurt", "innsbruck-3day", "airports", "brazil", "meps-wind", "innsbruck-temperature"];
/** With fewer windows than this, the ratio is that of one or two spells of weather. */
const FEWEST_WINDOWS = 3;

/** The exceedance ratio of `auto` when it is fitted to a window of days and scored on those that follow, window after window. */
function rollingRatio(table: ForecastTable, variable: Variable, days: number): string {
  const time = table.time as Float64Array;
  const [first, last] = rangeOf(time);
  const between = (from: number, to: number): ForecastTable =>
    selectRows(
      table,
      rowsWhere(table.rows, (row) => time[row] >= from && time[row] < to),
    );
  let [windows, rows, exceeded] = [0, 0, 0];
  for (let start = first + days * DAY; start <= last; start += SCORED_DAYS * DAY) {
    const model = fit(between(start - days * DAY, start), { variable, refits: 0 });
    const scored = between(start, start + SCORED_DAYS * DAY);
    const [{ values }] = predict(model, scored, { levels: [LEVEL] }).quantiles;
    exceeded += (scored.obs as Float64Array).filter((value, row) => value > values[row]).length;
    rows += scored.rows;
    windows++;
  }
  return windows >= FEWEST_WINDOWS ? (exceeded / (rows * (1 - LEVEL))).toFixed(2) : "";
}

/** How often `auto` is exceeded when it has learned from a short archive. */
export async function shortArchiveStudy(): Promise<string> {
  const rows: string[][] = [];
  for (const set of SETS) {
    const table = await readSet(set);
    rows.push([set, ...TRAINING_DAYS.map((days) => rollingRatio(table, REAL_SETS[set], days))]);
  }
  return markdownTable(
    `The exceedance ratio at ${LEVEL} in the next ${SCORED_DAYS} days`,
    ["set", ...TRAINING_DAYS.map((days) => `${days} days`)],
    rows,
  );
}
