import type { ForecastTable, Remark } from "@tailcast/core";
import { DAY, looksLikeTotals, rangeOf, say, warning } from "@tailcast/core/internal";
import { changesOf } from "../amounts/runs";
import { sampleForecasts, samplePairs } from "../amounts/sample";
import type { Settled } from "../columns/settle-columns";
import type { Joined } from "../observations/join";
import { otherMeaning } from "../times/time-evidence";
import { type Scales, sumSuspicion, unitSuspicion } from "./size-suspicions";

/** Without times, each row is taken for a day of its own. */
function extentOf({ time }: ForecastTable, rows: readonly number[]): Scales["extent"] {
  const times = rows.map((row) => (time ? time[row] : row * DAY));
  return { times: new Set(times).size, days: new Set(times.map((at) => Math.floor(at / DAY))).size };
}

/** Whether the forecasts, and not the observations too, look like totals under either meaning of an open time. */
function seemTotals(cases: Settled, forecasts: readonly Float64Array[]): boolean {
  const { obs } = cases.table;
  const look = (reading?: Settled): boolean =>
    reading !== undefined &&
    looksLikeTotals(changesOf(reading, forecasts)) &&
    !(obs && looksLikeTotals(changesOf(reading, [obs])));
  return look(cases) || look(otherMeaning(cases));
}

/**
 * Signs that forecasts and observations do not measure the same thing: other units, running totals or other
 * periods. Each names the option that mends it; nothing is changed.
 */
export function suspicions(
  { cases, parts }: Joined,
  forecasts: readonly Float64Array[],
  known: Omit<Scales, "isTotal" | "extent"> & { readonly mayBeTotal: boolean },
): Remark[] {
  const { table } = cases;
  const isTotal = known.mayBeTotal && seemTotals(cases, forecasts);
  const sample = sampleForecasts(table.obs ? forecasts : []);
  const pairs = table.obs && samplePairs(table.obs, sample);
  const oversummed = pairs && parts ? sumSuspicion(pairs, parts, rangeOf(table.period ?? [])[1]) : undefined;
  return [
    oversummed,
    pairs && unitSuspicion(pairs, { ...known, isTotal, extent: extentOf(table, pairs.rows) }),
    isTotal
      ? warning(
          "looks-like-totals",
          say`the forecasts hardly ever fall from one step to the next, like totals since the start of the run; if they are, give ${{ option: "runningTotals", value: true }}`,
        )
      : undefined,
  ].filter((own) => own !== undefined);
}
