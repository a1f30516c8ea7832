import { TailcastError } from "@tailcast/core";
import { beyondText, countText, digitsText, HOUR, pick, rangeOf, say, signOf } from "@tailcast/core/internal";
import { gev, peaksOverThreshold, type ReturnLevelFit } from "@tailcast/evt-tail";
import { clustersOf, FEWEST_EXTREMES } from "@tailcast/evt-tail/internal";
import { chooseThreshold } from "./choose-threshold";
import type { ReturnLevelSettings } from "./options";
import { isYearly, overWindows, type Series, windowLength, yearsOf } from "./series";

/** A shorter record says more of those years than of the climate. */
const FEWEST_YEARS = 4;

/** A fit to one station. On the low side, all its values are negated. */
export interface SeriesFit {
  readonly series: Series;
  readonly fit: ReturnLevelFit;
  readonly events: number;
  /** Absent for yearly maxima. `runLength` counts values. */
  readonly peaks?: { readonly threshold: number; readonly runLength: number };
}

function checkLength(series: Series, isDated: boolean): void {
  const ofStep = isDated ? "" : say`, or if these are yearly extremes, ${{ option: "step" }} 1y`;
  const fewest = isYearly(series) ? FEWEST_EXTREMES : FEWEST_YEARS;
  const { values } = series;
  // Four calendar years may lack a leap day.
  if (Number(yearsOf(series).toFixed(2)) < fewest)
    throw new TailcastError(
      "TOO_FEW_ROWS",
      say`its record is too short, as ${countText(values.length, "value")} make ${countText(Number(yearsOf(series).toFixed(2)), "year")}; give at least ${fewest} years${ofStep}`,
    );
  const [least, greatest] = rangeOf(values);
  if (least === greatest)
    throw new TailcastError(
      "BAD_DATA",
      `its record is all ${least === 0 ? "dry" : "alike"}, as each of its ${countText(values.length, "value")} is ${least}; check the gauge`,
    );
}

/** The messages of the estimators speak of the high side and of their own options, so these are checked here. */
function checkPeaks(
  peaks: Float64Array,
  threshold: number,
  years: number,
  settings: ReturnLevelSettings,
): void {
  const sign = signOf(settings.side);
  const events = `${countText(peaks.length, "event")} of ${beyondText(settings.side)} ${digitsText(sign * threshold, 6)}`;
  const milder = say`a milder ${{ option: "threshold" }}`;
  if (peaks.length < FEWEST_EXTREMES)
    throw new TailcastError(
      "TOO_FEW_ROWS",
      say`it has ${events}, and a fit needs ${FEWEST_EXTREMES}; check the gauge, or give a longer record, ${milder} or a longer ${{ option: "period" }}`,
    );
  if (peaks.every((peak) => peak === peaks[0]))
    throw new TailcastError(
      "BAD_DATA",
      say`its ${events} all reach ${sign * peaks[0]}, so they show no tail; check the gauge, or give a longer ${{ option: "period" }}`,
    );
  if (settings.years[0] * peaks.length < years)
    throw new TailcastError(
      "BAD_LEVEL",
      say`its ${events} come once in ${digitsText(years / peaks.length)} years, and tell nothing of a shorter return period; give longer ${{ option: "years" }}, or ${milder}`,
    );
}

function converging(fit: () => ReturnLevelFit, extremes: Float64Array, isOfPeaks: boolean): ReturnLevelFit {
  try {
    return fit();
  } catch (cause) {
    if (!(cause instanceof TailcastError) || cause.code !== "NOT_CONVERGED") throw cause;
    const dried = rangeOf(extremes)[1] === 0 ? extremes.filter((value) => value === 0).length : 0;
    const other = isOfPeaks ? say`, or another ${{ option: "threshold" }}` : "";
    throw new TailcastError(
      cause.code,
      dried > 1
        ? `it runs dry in ${dried} of its ${extremes.length} events, so no tail fits them; set a small amount as its level`
        : say`no extreme value distribution fits its events; check the gauge, or give a longer record${other}`,
      { cause },
    );
  }
}

/** A GEV for yearly extremes, and for any other record a generalized Pareto tail of its declustered peaks. */
export function fitSeries(given: Series, settings: ReturnLevelSettings, isDated: boolean): SeriesFit {
  checkLength(given, isDated);
  const length = windowLength(given, settings);
  const gathered = overWindows(given, length, settings);
  if (length > 1) checkLength(gathered, isDated);
  const sign = signOf(settings.side);
  const series = { ...gathered, values: gathered.values.map((value) => sign * value) };
  const { values, step } = series;
  if (isYearly(series))
    return { series, fit: converging(() => gev().fit(values), values, false), events: values.length };
  const years = yearsOf(series);
  // Windows that overlap share their weather, so they are never separate events.
  const runLength = Math.max(1, Math.round((settings.runLength * HOUR) / step)) + length - 1;
  const threshold =
    settings.threshold === undefined ? chooseThreshold(values, years, runLength) : sign * settings.threshold;
  const peaks = pick(values, clustersOf(values, threshold, runLength).peaks);
  checkPeaks(peaks, threshold, years, settings);
  const estimator = peaksOverThreshold({ threshold, runLength, perYear: values.length / years });
  return {
    series,
    fit: converging(() => estimator.fit(values), peaks, true),
    events: peaks.length,
    peaks: { threshold, runLength },
  };
}
