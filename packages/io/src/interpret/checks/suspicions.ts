import type { ForecastTable, Remark } from "@tailcast/core";
import { countChanges, DAY, looksLikeTotals, rangeOf, say, warning } from "@tailcast/core/internal";
import { likelyBucket, previousRows } from "../amounts/runs";
import { type Pairs, sampleForecasts, samplePairs } from "../amounts/sample";
import type { Settled } from "../columns/settle-columns";
import type { Joined } from "../observations/join";
import type { SettledStatistic } from "../periods/statistic";
import { otherMeaning } from "../times/time-evidence";
import { LEAST_DAYS, type Scales, sampleSuspicion, sumSuspicion, unitSuspicion } from "./size-suspicions";

/** Without times, each row is taken for a day of its own. */
function extentOf({ time }: ForecastTable, rows: readonly number[]): Scales["extent"] {
  const times = rows.map((row) => (time ? time[row] : row * DAY));
  return { times: new Set(times).size, days: new Set(times.map((at) => Math.floor(at / DAY))).size };
}

/** Whether the forecasts, and not the observations too, look like totals. */
function seemTotals(
  { table: { obs } }: Settled,
  previous: Int32Array,
  forecasts: readonly Float64Array[],
): boolean {
  return (
    looksLikeTotals(countChanges(previous, forecasts)) &&
    !(obs && looksLikeTotals(countChanges(previous, [obs])))
  );
}

type Known = Omit<Scales, "isTotal" | "extent"> & { readonly statistic: SettledStatistic };

/** A sign that each observed amount covers more or less time than it was taken to. */
function periodSuspicion(
  { cases, parts, obsCoverage }: Joined,
  pairs: Pairs,
  known: Known,
  { days }: Scales["extent"],
): Remark | undefined {
  const { value, isStated } = known.statistic;
  const hours = rangeOf(cases.table.period ?? [])[1];
  const oversummed = parts
    ? sumSuspicion(pairs, { parts, hours, isStated: isStated || known.variable !== undefined })
    : undefined;
  const { basis, step = Number.NaN } = obsCoverage ?? {};
  // A daily gauge is far more often in another unit than of one hour.
  const mayBeSampled = value === "sum" && basis === "data" && step > 1 && step < 24;
  return oversummed ?? (mayBeSampled && days >= LEAST_DAYS ? sampleSuspicion(pairs, step) : undefined);
}

/** Warns of amounts per step that look like totals, since the start of the run or within buckets. It must see them before any windows. */
export function totalsSuspicion(cases: Settled, forecasts: readonly Float64Array[]): Remark | undefined {
  if (forecasts.length === 0) return undefined;
  const [previous, other] = [previousRows(cases), otherMeaning(cases)];
  if (seemTotals(cases, previous, forecasts) || (other && seemTotals(other, previousRows(other), forecasts)))
    return warning(
      "looks-like-totals",
      say`the forecasts hardly ever fall from one step to the next, like totals since the start of the run; if they are, give ${{ option: "runningTotals", value: true }}`,
    );
  const bucket = likelyBucket(previous, cases, forecasts);
  if (bucket === undefined) return undefined;
  return warning(
    "looks-like-totals",
    say`the forecasts hardly ever fall within each ${bucket} h, like totals that restart so often; if they are, give ${{ option: "bucket", value: bucket }}`,
    { bucket },
  );
}

/**
 * Signs that forecasts and observations do not measure the same thing: other units, running totals or other
 * periods. Each names the option that mends it; nothing is changed.
 */
export function suspicions(
  joined: Joined,
  forecasts: readonly Float64Array[],
  known: Known & { readonly ofTotals?: Remark },
): Remark[] {
  const { cases } = joined;
  const { table } = cases;
  const isTotal = known.ofTotals !== undefined;
  const sample = sampleForecasts(table.obs ? forecasts : []);
  const pairs = table.obs && samplePairs(table.obs, sample);
  const extent = extentOf(table, pairs?.rows ?? []);
  const ofPeriods = pairs && !isTotal ? periodSuspicion(joined, pairs, known, extent) : undefined;
  // A wrong period explains the sizes better than a wrong label does.
  const isExplained = ofPeriods !== undefined && known.obsUnit?.basis === "file";
  return [
    ofPeriods,
    pairs && !isExplained ? unitSuspicion(pairs, { ...known, isTotal, extent }) : undefined,
    known.ofTotals,
  ].filter((own) => own !== undefined);
}
