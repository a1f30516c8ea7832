import type { ForecastTable } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { chanceReliability } from "@tailcast/verification";
import { mean } from "simple-statistics";
import { observationsOf } from "../table/columns";
import { daysOf } from "../table/days";
import { endGroups, type GroupKey, groupsOf } from "../table/groups";
import { binsOver, type CurvePoint, type SamplePoint, sampleOf } from "../table/plot-points";
import type { Assessment } from "./assessment";
import type { MethodForecasts } from "./scores";
import { bestForecastOf } from "./verdict";
import type { Placing } from "./whole-distribution";

/** The levels at which the tail is checked, as far as the forecasts reach and an exceedance is due. */
const TAIL_LEVELS = [0.5, 0.8, 0.9, 0.95, 0.99, 0.995, 0.998, 0.999];

/** How often the observations lay above one level of their forecast distributions. */
export interface TailPoint {
  readonly level: number;
  /** A dry day is none. An observation between two known levels that span this one counts in part. */
  readonly exceedances: number;
  readonly expected: number;
  /** Where `exceedances` lies 90% of the time if the forecasts are calibrated. Quantiles of 0 are rightly passed less often, and lower its low end. */
  readonly band: readonly [number, number];
}

/** The scored forecasts of the best method, as numbers to plot. Their count does not grow with the data. */
export interface Portrait {
  readonly method: string;
  /** For the first and the last lead time, against the top member or else `fcst`. A curve has NaN where there are no rows. */
  readonly groups: readonly {
    readonly group: GroupKey;
    readonly sample: readonly SamplePoint[];
    readonly curves: readonly CurvePoint[];
  }[];
  /** Empty unless the method's whole distribution is known. */
  readonly tail: readonly TailPoint[];
}

/** What was scored. */
interface Scored {
  readonly table: ForecastTable;
  readonly top: Float64Array | undefined;
  readonly rows: Int32Array;
  readonly forecasts: readonly MethodForecasts[];
  /** For each of the forecasts, on `rows`. */
  readonly placings: readonly (Placing | undefined)[];
}

function curvesOf(
  x: Float64Array,
  quantiles: readonly Float64Array[],
  levels: readonly number[],
): CurvePoint[] {
  const bins = binsOver(x);
  const meanIn = (rows: readonly number[], values: Float64Array): number =>
    rows.length > 0 ? mean(rows.map((row) => values[row])) : Number.NaN;
  return levels.flatMap((level, j) =>
    bins.map((rows) => ({ level, x: meanIn(rows, x), quantile: meanIn(rows, quantiles[j]) })),
  );
}

function tailOf({ from, to, reach }: Placing, days: Float64Array): TailPoint[] {
  return TAIL_LEVELS.filter((level) => level <= reach && from.length * (1 - level) >= 1).map((level) => {
    const shares = to.map((end, row) =>
      from[row] >= level ? 1 : end > level ? (end - level) / (end - from[row]) : 0,
    );
    const chances = from.map(() => 1 - level);
    const [{ band }] = chanceReliability(shares, chances, 0.5, { days }).bins;
    // Only a point mass at the foot of a distribution reaches from 0 to one of these levels.
    const tied = shares.reduce((total, share, row) => total + (from[row] === 0 ? share : 0), 0);
    return {
      level,
      exceedances: shares.reduce((total, share, row) => total + (from[row] === 0 ? 0 : share), 0),
      expected: from.length * (1 - level),
      band: [Math.max(0, band[0] - tied), band[1]],
    };
  });
}

export function portraitOf(
  { table, top, rows, forecasts, placings }: Scored,
  assessment: Assessment,
): Portrait {
  const method = bestForecastOf(assessment);
  const m = forecasts.findIndex((own) => own.method === method);
  const placed = rows.filter(
    (row) => top !== undefined && !Number.isNaN(top[row] + (table.lead?.[row] ?? 0)),
  );
  const groups = endGroups(groupsOf(table, ["lead"], placed)).map(({ key, rows: own }) => {
    const x = pick(top as Float64Array, own);
    const quantiles = forecasts[m].quantiles.map((column) => pick(column, own));
    return {
      group: key,
      sample: sampleOf(x, pick(observationsOf(table), own)),
      curves: curvesOf(x, quantiles, assessment.levels),
    };
  });
  const placing = placings[m];
  return { method, groups, tail: placing ? tailOf(placing, pick(daysOf(table), rows)) : [] };
}
