import { type ForecastTable, pick, selectRows } from "@tailcast/core";
import { ensembleCrps, rankHistogram } from "@tailcast/verification";
import { trainingSetOf } from "../cases/training-set";
import { ensemble } from "../methods/ensemble";
import type { Settings } from "../options/settings";
import { zeroToleranceOf } from "../table/variable";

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
  if (variable === "precipitation") {
    const tolerance = zeroToleranceOf({ ...table, members, rows: rows.length });
    for (const member of members)
      for (let i = 0; i < member.length; i++) if (member[i] <= tolerance) member[i] = 0;
  }
  const y = pick(table.obs as Float64Array, rows);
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
  const distributions = ensemble.fit(cases, observed, context).predict(cases);
  const columns = given.levels.map(() => new Float64Array(table.rows).fill(Number.NaN));
  for (let i = 0; i < rows.length; i++)
    for (let j = 0; j < columns.length; j++) columns[j][rows[i]] = distributions.quantile(i, given.levels[j]);
  return columns;
}
