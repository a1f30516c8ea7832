import type { ForecastTable, Variable } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { rankHistogram } from "@tailcast/verification";
import type { MethodForecasts } from "../scores/scores";
import {
  coversDistribution,
  type DistributionScore,
  distributionScore,
  type Placing,
  placeAmongMembers,
  placeAmongQuantiles,
  WHOLE_LEVELS,
} from "../scores/whole-distribution";
import { observationsOf } from "../table/columns";
import { cleanMembers, type EnsembleScores } from "./raw-ensemble";

/** What `verify` scores. */
interface Given {
  readonly levels: readonly number[];
  readonly forecasts: readonly MethodForecasts[];
  /** Those of the forecasts that `verify` made itself. */
  readonly ensemble?: MethodForecasts;
  readonly climatology?: MethodForecasts;
  readonly climateAt?: (levels: readonly number[]) => Float64Array[];
}

/** Scores the members as a whole distribution, and any quantiles whose levels cover one. `placings` go with the forecasts. */
export function givenDistributions(
  table: ForecastTable,
  rows: Int32Array,
  variable: Variable,
  { levels, forecasts, ensemble, climatology, climateAt }: Given,
): { placings: (Placing | undefined)[]; distributions: DistributionScore[]; ensemble?: EnsembleScores } {
  const y = pick(observationsOf(table), rows);
  const members = cleanMembers(table, rows, variable);
  const isCovered = coversDistribution(levels);
  const place = (quantiles: readonly Float64Array[], at: readonly number[]): Placing =>
    placeAmongQuantiles(
      y,
      quantiles.map((column) => pick(column, rows)),
      at,
    );
  const raw = members.length > 0 ? placeAmongMembers(y, members) : undefined;
  // Climatology gets the forecasts' own levels where they are scored, so that both are equally rough.
  const climateLevels = isCovered ? levels : WHOLE_LEVELS;
  const reference =
    climateAt && (isCovered || ensemble) ? place(climateAt(climateLevels), climateLevels) : undefined;
  const placings = forecasts.map((own) => {
    if (own === ensemble) return raw;
    if (own === climatology) return reference;
    return isCovered ? place(own.quantiles, levels) : undefined;
  });
  return {
    placings,
    distributions: placings.flatMap((placing, m) =>
      placing ? distributionScore(forecasts[m].method, placing, reference) : [],
    ),
    ensemble: raw && { crps: raw.loss / rows.length, rankHistogram: rankHistogram(y, members) },
  };
}
