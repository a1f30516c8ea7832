import type { ForecastTable, Side } from "@tailcast/core";
import { pick, sideOfLevels, tailChance } from "@tailcast/core/internal";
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
const LOW_TAIL_LEVELS = [0.2, 0.1, 0.05, 0.025, 0.01];

/** How often the observations lay above one level of their forecast distributions, or below one under 0.5. */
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
  /** The upper tail, or the lower if all levels are under 0.5. Empty unless the method's whole distribution is known. */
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

/** Where the observations fell, counted from the other end. A point mass at the foot then reaches up to 1. */
function mirrored({ from, to }: Placing): Pick<Placing, "from" | "to"> {
  return { from: to.map((level) => 1 - level), to: from.map((level) => 1 - level) };
}

function tailOf(placing: Placing, days: Float64Array, side: Side): TailPoint[] {
  const { from, to } = side === "above" ? placing : mirrored(placing);
  const reached =
    side === "above"
      ? TAIL_LEVELS.filter((level) => level <= placing.reach[1])
      : LOW_TAIL_LEVELS.filter((level) => level >= placing.reach[0]);
  return reached
    .filter((level) => from.length * tailChance(level) >= 1)
    .map((level) => {
      const chance = tailChance(level);
      const bar = Math.max(level, 1 - level);
      const shares = to.map((end, row) =>
        from[row] >= bar ? 1 : end > bar ? (end - bar) / (end - from[row]) : 0,
      );
      const [{ band }] = chanceReliability(
        shares,
        from.map(() => chance),
        0.5,
        { days },
      ).bins;
      // Only a point mass at the foot of a distribution reaches from 0 to one of these levels.
      const isTied = (row: number): boolean => placing.from[row] === 0 && placing.to[row] > level;
      const tied = shares.reduce((total, share, row) => total + (isTied(row) ? share : 0), 0);
      return {
        level,
        exceedances: shares.reduce((total, share, row) => total + (isTied(row) ? 0 : share), 0),
        expected: from.length * chance,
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
  return {
    method,
    groups,
    tail: placing ? tailOf(placing, pick(daysOf(table), rows), sideOfLevels(assessment.levels)) : [],
  };
}
