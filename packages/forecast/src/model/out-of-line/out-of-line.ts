import type { Remark } from "@tailcast/core";
import { rowsWhere, traitsOf } from "@tailcast/core/internal";
import { forecastVariable } from "../seen/row-forecasts";
import type { Comparison } from "./comparison";
import { metresWarning } from "./metres";
import { totalsWarning } from "./running-totals";
import { codeWarning, constantWarning, spreadWarning } from "./sameness";
import { sizeWarning } from "./size";

/** At most one warning, with the likeliest cause, on forecasts that as a whole are unlike those in training. */
export function outOfLineWarnings(
  given: Pick<Comparison, "model" | "table" | "assignments" | "forecasts">,
): Remark[] {
  const { model, table, assignments, forecasts } = given;
  const stations = new Set(assignments.map(({ group }) => group.key.station));
  const profiles = model.groups.flatMap(
    ({ key, seen }) => (stations.has(key.station) && seen?.forecasts) || [],
  );
  const variable = forecastVariable(table, model.settings);
  const zeroUpTo = new Float64Array(table.rows).fill(Number.NaN);
  for (const { group, rows } of assignments)
    for (const row of group.seen?.forecasts ? rows : []) zeroUpTo[row] = group.zeroTolerance ?? 0;
  const rows = rowsWhere(table.rows, (row) => !Number.isNaN(zeroUpTo[row]));
  if (rows.length === 0) return [];

  const comparison = { ...given, variable, rows, profiles };
  const telling = traitsOf(variable).hasDryDays
    ? rows.filter((row) => forecasts.top[row] > zeroUpTo[row])
    : rows;
  const warning =
    codeWarning(comparison) ??
    constantWarning(comparison) ??
    metresWarning(comparison) ??
    totalsWarning(comparison) ??
    sizeWarning(comparison, telling) ??
    spreadWarning(comparison);
  return warning ? [warning] : [];
}
