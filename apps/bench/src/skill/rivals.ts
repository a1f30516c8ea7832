import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { ForecastTable } from "@tailcast/core";
import { allRows, blankColumn, scatter } from "@tailcast/core/internal";
import { groupsOf, nearbyFinder, settle } from "@tailcast/forecast/internal";
import { execute, PYTHON, scratchPath } from "../measure";
import type { Forecaster, Trial } from "./trial";

const SCRIPT = fileURLToPath(new URL("../peers/forecast.py", import.meta.url));

/** The rows nearby, as `auto` finds them. */
function nearbyColumns({ table, options, shown = table }: Trial): Record<string, Float64Array> {
  const names = ["before", "after", "previousRun", "lastObserved", "lastForecast"] as const;
  const columns = Object.fromEntries(names.map((name) => [name, blankColumn(table.rows)]));
  const finder = nearbyFinder(shown, settle(table, options));
  if (!finder) return columns;
  for (const { key, rows } of groupsOf(table, ["lead"], allRows(table.rows))) {
    const lead = key.lead as number;
    const { nearby } = finder.find(lead, finder.leadsFor(lead, rows), rows);
    for (const name of names) scatter(nearby[name], rows, columns[name]);
  }
  return columns;
}

function ownColumns({
  time,
  station,
  lead,
  obs,
  members,
  numbers,
}: ForecastTable): Record<string, ArrayLike<number> | undefined> {
  return {
    date: time,
    station: station?.codes,
    lead,
    obs,
    ...Object.fromEntries(["lat", "lon", "height"].map((name) => [name, numbers.get(name)])),
    ...(members.length > 0
      ? Object.fromEntries(members.map((values, m) => [`m${m + 1}`, values]))
      : { fcst: numbers.get("fcst") }),
  };
}

/** A rival of `peers/forecast.py`. It gets the same splits, places and nearby rows as `auto`. */
export function rival(name: string): Forecaster {
  return (trial, levels, amounts) => {
    const { table, splits, options, shown = table } = trial;
    const path = scratchPath("trial.json");
    const given = {
      variable: options.variable,
      hasGauges: shown.obs !== undefined,
      table: { ...ownColumns(table), ...nearbyColumns(trial) },
      splits,
      levels,
      amounts,
    };
    writeFileSync(
      path,
      JSON.stringify(given, (_, value) =>
        ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value,
      ),
    );
    const { seconds, forecasts } = JSON.parse(execute(PYTHON, ["-B", SCRIPT, name, path]).stdout);
    const columns = [...levels, ...amounts].map(() => blankColumn(table.rows));
    for (const [s, { test }] of splits.entries())
      for (const [j, column] of columns.entries()) scatter(forecasts[s][j], test, column);
    return { columns, seconds };
  };
}
