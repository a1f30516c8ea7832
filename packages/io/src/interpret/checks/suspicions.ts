import type { ForecastTable, Remark } from "@tailcast/core";
import { DAY, looksLikeTotals, rangeOf, say, warning } from "@tailcast/core/internal";
import { changesOf } from "../amounts/runs";
import { type ForecastSample, sampleForecasts, samplePairs } from "../amounts/sample";
import type { Settled } from "../columns/settle-columns";
import type { Joined } from "../observations/join";
import { contestOn } from "../observations/match-quality";
import { shiftedObs } from "../observations/shift";
import { timeStep } from "../periods/steps";
import { otherMeaning } from "../times/time-evidence";
import { type Scales, sumSuspicion, unitSuspicion } from "./size-suspicions";

/** No clock is further than this many hours from UTC. */
const FARTHEST_ZONE = 14;

/** The shifts that mistakes give: a day, and for values within the day, the whole hours of a time zone. */
function likelyShifts(table: ForecastTable): number[] {
  const step = timeStep(table);
  const zones = Array.from({ length: FARTHEST_ZONE }, (_, i) => i + 1).filter((hours) => hours % step === 0);
  return [24, ...zones].flatMap((hours) => [hours, -hours]);
}

function shiftSuspicion(
  table: ForecastTable,
  sample: ForecastSample,
  { shift = 0, mayLeaveOut }: { shift?: number; mayLeaveOut: boolean },
): Remark | undefined {
  const { time, obs } = table;
  if (!time || !obs || sample.rows.length === 0) return undefined;
  const lookUp = shiftedObs(table, time, obs);
  const contest = contestOn(time, sample);
  const [best] = likelyShifts(table)
    .map((hours) => ({
      hours,
      ...contest(
        (row) => obs[row],
        (row) => lookUp(row, hours),
      ),
    }))
    .filter(({ isWon }) => isWon)
    .sort((a, b) => b.rival - a.rival);
  if (!best) return undefined;
  const total = best.hours + shift;
  const mend =
    total === 0 && mayLeaveOut
      ? say`leave out ${{ option: "shiftObs" }}`
      : say`give ${{ option: "shiftObs", value: total }}`;
  const side = best.hours > 0 ? "before" : "after";
  const [off, those] =
    Math.abs(best.hours) === 24 ? ["a day", "the day"] : Array(2).fill(`${Math.abs(best.hours)} h`);
  return warning(
    "observations-look-shifted",
    say`the observations look ${off} off: the forecasts match those of ${those} ${side} better (correlation ${best.rival.toFixed(2)} against ${best.usual.toFixed(2)}); if so, ${mend}`,
    { shiftObs: total },
  );
}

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
 * Signs that forecasts and observations do not measure the same thing: other units, running totals, other periods,
 * or a shift in time. Each names the option that mends it; nothing is changed.
 */
export function suspicions(
  { cases, shift, parts }: Joined,
  forecasts: readonly Float64Array[],
  known: Omit<Scales, "isTotal" | "extent"> & {
    readonly mayBeTotal: boolean;
    readonly shiftObs?: number;
    readonly hasModel: boolean;
  },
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
      : shiftSuspicion(table, sample, {
          shift: known.shiftObs ?? shift,
          mayLeaveOut: Boolean(known.shiftObs) && !known.hasModel,
        }),
  ].filter((own) => own !== undefined);
}
