import { TailcastError } from "@tailcast/core";
import { HOUR, signOf, traitsOf } from "@tailcast/core/internal";
import { peaksOverThreshold, returnLevelPlot, thresholdStabilityPlot } from "@tailcast/evt-tail";
import { periodOf } from "../table/days";
import type { SeriesFit } from "./fit-series";
import type { ReturnLevelSettings } from "./options";
import { yearsOf } from "./series";

/** The amount that is passed once in so many years, and its confidence interval by the profile likelihood. */
export interface ReturnLevel {
  readonly years: number;
  readonly amount: number;
  readonly low: number;
  readonly high: number;
}

/** The numbers behind one station's plots. */
export interface ReturnLevelPlots {
  readonly curve: readonly ReturnLevel[];
  /** The events, the most extreme first, each at its empirical return period. */
  readonly events: readonly { readonly years: number; readonly amount: number; readonly time?: string }[];
  /** The fit at other thresholds, with the band of its index, and its level at the longest return period. Empty for yearly maxima. */
  readonly stability: readonly {
    readonly threshold: number;
    readonly events: number;
    readonly index: number;
    readonly low: number;
    readonly high: number;
    readonly amount: number;
  }[];
}

/** One station's return levels, and the fit that they come from. */
export interface StationLevels {
  /** Absent if the record names no station. */
  readonly station?: string;
  readonly method: "peaks-over-threshold" | "gev";
  /** The years that were observed, and the first and last time in ISO form. */
  readonly years: number;
  readonly period?: readonly [string, string];
  /** How many peaks or yearly extremes were fitted. */
  readonly events: number;
  /** For peaks: the threshold, and the hours of values short of it that end an event. */
  readonly threshold?: number;
  readonly runLength?: number;
  /** The extreme value index and the scale. */
  readonly index: number;
  readonly scale: number;
  readonly levels: readonly ReturnLevel[];
  readonly plots?: ReturnLevelPlots;
}

/** A level of the fit, as the record has it: on its own side, and never under the variable's floor. */
function inRecord(
  { side, variable }: ReturnLevelSettings,
  { period, level, low, high }: Record<"period" | "level" | "low" | "high", number>,
): ReturnLevel {
  const [amount, ...ends] = [level, low, high].map((value) =>
    Math.max(traitsOf(variable).floor, signOf(side) * value),
  );
  return { years: period, amount, low: Math.min(...ends), high: Math.max(...ends) };
}

function stabilityOf(
  { series, peaks }: SeriesFit,
  settings: ReturnLevelSettings,
): ReturnLevelPlots["stability"] {
  if (!peaks) return [];
  const period = settings.years[settings.years.length - 1];
  const perYear = series.values.length / yearsOf(series);
  try {
    const { runLength } = peaks;
    return thresholdStabilityPlot(series.values, { runLength, confidence: settings.interval })
      .filter((point) => point.peaks * period >= yearsOf(series))
      .map(({ threshold, peaks: events, index, low, high }) => {
        const level = peaksOverThreshold({ threshold, runLength, perYear })
          .fit(series.values)
          .returnLevel(period);
        const { amount } = inRecord(settings, { period, level, low: level, high: level });
        return { threshold: signOf(settings.side) * threshold, events, index, low, high, amount };
      });
  } catch (error) {
    // The chosen threshold may be the only one that gives a fit.
    if (error instanceof TailcastError) return [];
    throw error;
  }
}

function plotsOf(own: SeriesFit, settings: ReturnLevelSettings, isDated: boolean): ReturnLevelPlots {
  const { curve, observed } = returnLevelPlot(own.fit, { confidence: settings.interval });
  return {
    curve: curve.map((point) => inRecord(settings, point)),
    events: observed.map(({ period, value, position }) => ({
      years: period,
      amount: signOf(settings.side) * value,
      time: isDated ? new Date(own.series.times[position]).toISOString() : undefined,
    })),
    stability: stabilityOf(own, settings),
  };
}

export function stationLevels(
  own: SeriesFit,
  settings: ReturnLevelSettings,
  { isDated, hasPlots }: Record<"isDated" | "hasPlots", boolean>,
): StationLevels {
  const { series, fit, events, peaks } = own;
  return {
    method: peaks ? "peaks-over-threshold" : "gev",
    years: yearsOf(series),
    period: isDated ? periodOf(series.times) : undefined,
    events,
    threshold: peaks && signOf(settings.side) * peaks.threshold,
    runLength: peaks && Number(((peaks.runLength * series.step) / HOUR).toPrecision(4)),
    index: fit.index,
    scale: fit.scale,
    levels: settings.years.map((period) =>
      inRecord(settings, {
        period,
        level: fit.returnLevel(period),
        ...fit.interval(period, { confidence: settings.interval }),
      }),
    ),
    ...(hasPlots && { plots: plotsOf(own, settings, isDated) }),
  };
}
