import { type ForecastTable, pick, selectRows } from "@tailcast/core";
import { ensembleCrps, rankHistogram } from "@tailcast/verification";
import { trainingSetOf } from "../cases/training-set";
import { zeroToleranceOf } from "../cases/zero-tolerance";
import { forecastMethod } from "../methods/registry";
import type { Settings } from "../options/settings";
import { observationsOf } from "../table/columns";
import { blankColumn } from "../table/extract";

/** How the members did as a whole distribution. */
export interface EnsembleScores {
  readonly crps: number;
  /** How often the observation took each rank among the members, lowest first. Ties are shared. */
  readonly rankHistogram: readonly number[];
}

/** Scores the members on the given rows. For rain, packing noise counts as zero, so that dry days tie. */
export function ensembleScores(
  table: ForecastTable,
  rows: Int32Array,
  { variable }: Pick<Settings, "variable">,
): EnsembleScores {
  const members = table.members.map((member) => pick(member, rows));
  const tolerance = zeroToleranceOf({ ...table, members, rows: rows.length }, variable);
  if (tolerance !== undefined) {
    for (const member of members)
      for (let i = 0; i < member.length; i++) if (member[i] <= tolerance) member[i] = 0;
  }
  const y = pick(observationsOf(table), rows);
  return { crps: ensembleCrps(y, members), rankHistogram: rankHistogram(y, members) };
}

/** The `ensemble` method's quantiles on the given rows, and NaN on the others. */
export function ensembleQuantiles(
  table: ForecastTable,
  rows: Int32Array,
  given: Pick<Settings, "variable" | "levels" | "seed">,
): Float64Array[] {
  const settings = { ...given, by: [], predictor: "max", covariates: [] };
  const { cases, observed, context } = trainingSetOf(selectRows(table, rows), settings, {}).all;
  const distributions = forecastMethod("ensemble").fit(cases, observed, context).predict(cases);
  const columns = given.levels.map(() => blankColumn(table.rows));
  for (let i = 0; i < rows.length; i++)
    for (let j = 0; j < columns.length; j++) columns[j][rows[i]] = distributions.quantile(i, given.levels[j]);
  return columns;
}
