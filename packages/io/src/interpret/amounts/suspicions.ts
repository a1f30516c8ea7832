import type { ForecastTable } from "@tailcast/core";
import { sampleCorrelation } from "simple-statistics";
import { shiftedObs } from "../observations/shift";
import { looksLikeTotals } from "./running-totals";
import { type Pairs, samplePairs, typicalSize } from "./sample";

/** With fewer rows, one shower or its absence sets the typical size. */
const LEAST_ROWS = 20;

/** With fewer, a correlation says too little. */
const LEAST_LAGGED_ROWS = 50;

/** A shift must raise Fisher's z of the correlation by this much, and by this many of its standard errors. */
const LEAST_GAIN = 0.1;
const LEAST_ERRORS = 4;

/** Ratios of typical sizes, well beyond any bias, from which the smaller side looks to be in metres or inches. */
const METRES_RATIO = 200;
const INCHES_RATIO = 15;

/** From this ratio the larger side looks to be in tenths of a millimetre. */
const TENTHS_RATIO = 7;

/** The gap between K and °C, and how far the bias of a forecast may move it. */
const KELVIN_GAP = 273;
const KELVIN_SLACK = 30;

function unitSuspicion({ observed, forecast }: Pairs, isTotal: boolean): string | undefined {
  if (observed.length < LEAST_ROWS) return undefined;
  const [small, large] = [
    { name: "observations", option: "obsUnits", values: observed, size: typicalSize(observed) },
    { name: "forecasts", option: "units", values: forecast, size: typicalSize(forecast) },
  ].sort((a, b) => a.size - b.size);
  const mend = (smallUnit: string, largeUnit: string): string =>
    `the ${small.name} average ${Number(small.size.toPrecision(3))} and the ${large.name} ${Number(large.size.toPrecision(3))}, as if in ${smallUnit} against ${largeUnit}; if so, give \`${small.option}: "${smallUnit}"\` and \`${large.option}: "${largeUnit}"\``;
  if (
    Math.abs(large.size - small.size - KELVIN_GAP) < KELVIN_SLACK &&
    large.values.every((value) => value > KELVIN_GAP / 2)
  )
    return mend("degC", "K");
  // A ratio means nothing for a quantity that goes below zero, beyond the noise of packing.
  if (!(small.size > 0) || small.values.some((value) => value < -small.size)) return undefined;
  const ratio = large.size / small.size;
  if (ratio > METRES_RATIO) return mend("m", "mm");
  if (isTotal || observed.length < LEAST_LAGGED_ROWS) return undefined;
  if (ratio > INCHES_RATIO) return mend("in", "mm");
  return ratio > TENTHS_RATIO ? mend("mm", "0.1mm") : undefined;
}

function shiftSuspicion(table: ForecastTable, pairs: Pairs, shiftedBy: number): string | undefined {
  const { time, obs } = table;
  if (!time || !obs) return undefined;
  const lookUp = shiftedObs(table, time, obs);
  // Roots keep a few storms from deciding the matter.
  const root = (value: number): number => Math.sign(value) * Math.sqrt(Math.abs(value));
  const [best] = [24, -24]
    .flatMap((hours) => {
      const moved = pairs.rows.map((row) => lookUp(row, hours));
      const [forecast, before, after] = [pairs.forecast, pairs.observed, moved].map((values) =>
        values.filter((_, i) => !Number.isNaN(moved[i])).map(root),
      );
      // Leads and stations share their weather, so only distinct times count as evidence.
      const times = new Set(pairs.rows.filter((_, i) => !Number.isNaN(moved[i])).map((row) => time[row]))
        .size;
      if (forecast.length < LEAST_LAGGED_ROWS) return [];
      const [now, then] = [before, after].map((values) => sampleCorrelation(forecast, values));
      const gain = Math.atanh(Math.min(1, then)) - Math.atanh(Math.max(0, now));
      return gain > Math.max(LEAST_GAIN, LEAST_ERRORS / Math.sqrt(times)) ? [{ hours, now, then }] : [];
    })
    .sort((a, b) => b.then - a.then);
  if (!best) return undefined;
  const total = best.hours + shiftedBy;
  const mend = total === 0 ? "leave out `shiftObs`" : `give \`shiftObs: ${total}\``;
  return `the observations look a day off: the forecasts match those of the day ${best.hours > 0 ? "before" : "after"} better (correlation ${best.then.toFixed(2)} against ${best.now.toFixed(2)}); if so, ${mend}`;
}

/**
 * Signs that forecasts and observations do not measure the same thing: other units, running totals, or a day's
 * shift. Each names the option that mends it; nothing is changed.
 */
export function suspicions(
  table: ForecastTable,
  forecasts: readonly Float64Array[],
  shiftedBy: number,
): string[] {
  const { obs } = table;
  // Totals are right where the observations are totals too.
  const isTotal = looksLikeTotals(table, forecasts) && !(obs && looksLikeTotals(table, [obs]));
  const pairs = obs && samplePairs(obs, forecasts);
  return [
    pairs && unitSuspicion(pairs, isTotal),
    isTotal
      ? "the forecasts hardly ever fall from one lead to the next, like totals since the start of the run; if they are, give `runningTotals: true`"
      : pairs && shiftSuspicion(table, pairs, shiftedBy),
  ].filter((warning) => warning !== undefined);
}
