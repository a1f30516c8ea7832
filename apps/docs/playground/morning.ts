import { HOUR, rangeOf, rowsWhere } from "@tailcast/core/internal";
import { type FitOptions, type ForecastTable, fit, predict, selectRows } from "@tailcast/forecast";
import { predictionReport } from "@tailcast/report";
import { inControls } from "./control-names";

/** The morning is taken from this last share of the record, so that the model has the rest to learn from. */
const LAST_SHARE = 0.2;

/** The run that led up to the highest late observation, and the rows that were observed by then. Without times, the last row of each station and lead. */
function splitAtStorm({ time, lead, station, obs, rows }: ForecastTable): Record<"past" | "run", Int32Array> {
  if (!time || !obs) {
    const lasts = new Map(
      Array.from({ length: rows }, (_, row) => [`${station?.codes[row]} ${lead?.[row]}`, row]),
    );
    const run = new Set(lasts.values());
    return { past: rowsWhere(rows, (row) => !run.has(row)), run: Int32Array.from(run) };
  }
  const [first, last] = rangeOf(time);
  const issues = time.map((valid, row) => valid - (lead?.[row] ?? 0) * HOUR);
  const [shortest] = rangeOf(lead ?? [0]);
  const late = rowsWhere(
    rows,
    (row) => time[row] >= last - LAST_SHARE * (last - first) && (lead?.[row] ?? 0) === shortest,
  );
  const storm = late.reduce(
    (highest, row) => (obs[row] > obs[highest] || Number.isNaN(obs[highest]) ? row : highest),
    late[0],
  );
  return {
    past: rowsWhere(rows, (row) => time[row] < issues[storm]),
    run: rowsWhere(rows, (row) => issues[row] === issues[storm]),
  };
}

/** The morning page for one past run of a table, from a model that knew only what came before it. */
export function morningPage(
  table: ForecastTable,
  options: FitOptions,
  exceed: readonly number[],
  title: string,
): string {
  const { past, run } = splitAtStorm(table);
  const today = selectRows(table, run);
  const prediction = predict(fit(selectRows(table, past), options), today, { exceed, outlook: true });
  return predictionReport(today, { ...prediction, ...inControls(prediction) }, { title });
}
