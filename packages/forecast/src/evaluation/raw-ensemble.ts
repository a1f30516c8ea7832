import { type Columns, type ForecastTable, selectRows, type Variable } from "@tailcast/core";
import { blankColumn, chanceColumns, scatter } from "@tailcast/core/internal";
import { trainingSetOf } from "../cases/training-set";
import { zeroToleranceOf } from "../cases/zero-tolerance";
import { quantilesAt } from "../methods/quantiles-at";
import { forecastMethod } from "../methods/registry";
import { limitAt, nameOf, type TableEvent } from "../options/events";
import type { Settings } from "../options/settings";
import type { MethodForecasts } from "../scores/scores";
import { copiedMembers, type MemberRows } from "../table/member-rows";

/** How the members did as a whole distribution. */
export interface EnsembleScores {
  readonly crps: number;
  /** How often the observation took each rank among the members, lowest first. Ties are shared. */
  readonly rankHistogram: readonly number[];
}

/** The members of the given rows. For rain, packing noise counts as zero, so that dry days tie. */
export function cleanMembers(table: MemberRows, rows: Int32Array, variable: Variable): Columns {
  const members = copiedMembers(table, rows);
  const tolerance = zeroToleranceOf({ members, rows: rows.length }, variable);
  if (tolerance !== undefined) {
    for (const member of members)
      for (let i = 0; i < member.length; i++) if (member[i] <= tolerance) member[i] = 0;
  }
  return members;
}

/** The `ensemble` method's quantiles and chances on the given rows, and NaN on the others. */
export function ensembleForecasts(
  table: ForecastTable,
  rows: Int32Array,
  given: Pick<Settings, "variable" | "levels" | "seed">,
  events: readonly TableEvent[],
): MethodForecasts {
  const settings = { ...given, by: [], predictor: "max", covariates: [] };
  const { cases, observed, context } = trainingSetOf(selectRows(table, rows), settings, {}).all;
  const distributions = forecastMethod("ensemble").fit(cases, observed, context).predict(cases);
  const inTable = (values: Float64Array): Float64Array => scatter(values, rows, blankColumn(table.rows));
  const quantiles = quantilesAt(distributions, given.levels).map(inTable);
  const limits = events.map((event) => limitAt(event, rows));
  const exceedances = chanceColumns(distributions, limits).map((chances, j) => ({
    ...nameOf(events[j]),
    values: inTable(chances),
  }));
  return { method: "ensemble", role: "ensemble", quantiles, exceedances };
}
