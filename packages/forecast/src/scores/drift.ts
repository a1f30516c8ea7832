import type { ForecastTable } from "@tailcast/core";
import { DAY, pick } from "@tailcast/core/internal";
import { recentDrift } from "@tailcast/verification";
import type { Scoring } from "./scores";

/** A method whose quantile has lately been passed far more often than it should be, and than it was before. */
export interface Drift {
  readonly method: string;
  readonly level: number;
  /** The first of the recent days, such as 2024-06-03. */
  readonly since: string;
  /** How many observations have lain beyond the quantile since then: above it, or for a level under 0.5 below it. */
  readonly beyond: number;
  readonly expected: number;
}

/** Tests each method's recent exceedances. A method is listed at its worst level. */
export function driftsOf({ time }: ForecastTable, scoring: Scoring, rows: Int32Array): Drift[] {
  if (!time) return [];
  const { levels, forecasts } = scoring;
  const [y, days] = [pick(scoring.observed, rows), pick(scoring.days, rows)];
  return forecasts.flatMap(({ method, quantiles }) =>
    levels
      .flatMap((level, j) => {
        const drift = recentDrift(y, pick(quantiles[j], rows), level, { days, tests: levels.length });
        return drift ? [{ level, ...drift }] : [];
      })
      .sort((a, b) => b.evidence - a.evidence)
      .slice(0, 1)
      .map(({ level, since, beyond, expected }) => ({
        method,
        level,
        since: new Date(since * DAY).toISOString().replace(/T.*/, ""),
        beyond,
        expected,
      })),
  );
}
