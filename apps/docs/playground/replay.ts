import { type Side, TailcastError } from "@tailcast/core";
import { HOUR, rangeOf, rowsWhere, signOf } from "@tailcast/core/internal";
import { type ForecastTable, selectRows } from "@tailcast/forecast";
import { MADE } from "./command-lines";
import { tableFile } from "./steps";

/** The run is taken from this last share of the record, so that the model has the rest to learn from. */
const LAST_SHARE = 0.2;

/** The run that led up to the most extreme late observation, and the rows that were observed by then. The table has times and observations. */
export function replayFiles(table: ForecastTable, side: Side): Record<"past" | "run", File> {
  const { time, obs, rows, lead = new Float64Array(rows) } = table as Required<ForecastTable>;
  const issues = time.map((valid, row) => valid - lead[row] * HOUR);
  const observed = rowsWhere(rows, (row) => !Number.isNaN(issues[row] + obs[row]));
  if (observed.length === 0) throw new TailcastError("BAD_DATA", "no row has both a time and an observation");
  const [first, last] = rangeOf(Array.from(observed, (row) => time[row]));
  const late = observed.filter((row) => time[row] >= last - LAST_SHARE * (last - first));
  const [shortest] = rangeOf(Array.from(late, (row) => lead[row]));
  const storm = late
    .filter((row) => lead[row] === shortest)
    .reduce((worst, row) => (signOf(side) * (obs[row] - obs[worst]) > 0 ? row : worst));
  const fileOf = (name: string, isIn: (row: number) => boolean): File =>
    tableFile(selectRows(table, rowsWhere(rows, isIn)), name);
  return {
    past: fileOf(MADE.past, (row) => time[row] < issues[storm]),
    run: fileOf(MADE.run, (row) => issues[row] === issues[storm]),
  };
}
