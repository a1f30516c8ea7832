import { HOUR } from "@tailcast/core/internal";
import { meanOf } from "../table/columns";
import type { Series } from "./records";

/** With fewer times, a correlation says too little. */
const FEWEST_TIMES = 15;
/** Correlations are held this far from 1, where Fisher's z is infinite. */
const MOST_CORRELATION = 0.9999;
/** Kish's effective size of a sample, for weights that are products of ordinary weather, is its size over this. */
const USUAL_UNEVENNESS = 3;

/** What the forecasts, the observations and the shifted observations did, at each time that has all three. */
export interface Signals extends Series {
  readonly shifted: Float64Array;
  /** What was added to the times of the shifted observations. */
  readonly hours: number;
}

/** The sums of the products of signals, which add up over stations: ff, oo, ss, fo, fs and os. */
export interface Products {
  readonly sums: Float64Array;
  /** How many independent times they are worth. */
  readonly times: number;
}

/** The correlations of the forecasts with the observations as they are, and with the shifted ones. */
export interface Contest {
  readonly usual: number;
  readonly shifted: number;
  /** By how many standard errors the shift wins, or if negative, loses. */
  readonly lead: number;
  /** By how much it raises Fisher's z of the correlation. */
  readonly gain: number;
  /** By how many standard errors the winner's correlation exceeds 0. */
  readonly skill: number;
}

/** Roots keep a few storms or floods from deciding the matter. */
function root(value: number): number {
  return value < 0 ? -Math.sqrt(-value) : Math.sqrt(value);
}

/**
 * The signal of rain is its root, less the mean of those. Other variables have seasons and a long memory, which would
 * match under any shift, so theirs is the root of the change over at least the span of the shift.
 */
export function signalsOf({ time, obs, forecast }: Series, hours: number, isRain: boolean): Signals {
  const { length } = time;
  const [own, other] = [new Int32Array(length), new Int32Array(length)];
  const [at, ...all] = Array.from({ length: 4 }, () => new Float64Array(length));
  let [paired, count] = [0, 0];
  for (let i = 0, j = 0, before = -1; i < length; i++) {
    const wanted = time[i] - hours * HOUR;
    while (j < length && time[j] < wanted) j++;
    if (j === length || time[j] !== wanted) continue;
    own[paired] = i;
    other[paired++] = j;
    while (time[own[before + 1]] <= time[i] - Math.abs(hours) * HOUR) before++;
    if (!isRain && before < 0) continue;
    at[count] = time[i];
    all[0][count] = root(forecast[i] - (isRain ? 0 : forecast[own[before]]));
    all[1][count] = root(obs[i] - (isRain ? 0 : obs[own[before]]));
    all[2][count++] = root(obs[j] - (isRain ? 0 : obs[other[before]]));
  }
  const signals = all.map((values) => values.subarray(0, count));
  for (const values of count > 0 ? signals : []) {
    const centre = meanOf(values);
    for (let i = 0; i < count; i++) values[i] -= centre;
  }
  return { time: at.subarray(0, count), forecast: signals[0], obs: signals[1], shifted: signals[2], hours };
}

/** Times closer than the shift count once, and a record in which little happens, as in a desert, has fewer than it seems. */
export function productsOf(signals: Signals, from = 0, to = signals.time.length): Products {
  const { time, obs, forecast, shifted, hours } = signals;
  const sums = new Float64Array(6);
  let [weights, squares, spans, next] = [0, 0, 0, Number.NEGATIVE_INFINITY];
  for (let i = from; i < to; i++) {
    sums[0] += forecast[i] * forecast[i];
    sums[1] += obs[i] * obs[i];
    sums[2] += shifted[i] * shifted[i];
    sums[3] += forecast[i] * obs[i];
    sums[4] += forecast[i] * shifted[i];
    sums[5] += obs[i] * shifted[i];
    const weight = Math.abs(forecast[i] * (shifted[i] - obs[i]));
    weights += weight;
    squares += weight * weight;
    if (time[i] < next) continue;
    spans++;
    next = time[i] + Math.abs(hours) * HOUR;
  }
  return { sums, times: Math.min(spans, (USUAL_UNEVENNESS * weights * weights) / squares || 0) };
}

/** The test of Meng, Rosenthal and Rubin (1992) for two correlations with one variable. */
export function contestOf({ sums: [ff, oo, ss, fo, fs, os], times }: Products): Contest {
  const [usual, shifted, between] = [
    fo / Math.sqrt(ff * oo),
    fs / Math.sqrt(ff * ss),
    os / Math.sqrt(oo * ss),
  ].map((r) => Math.max(-MOST_CORRELATION, Math.min(MOST_CORRELATION, r)));
  const gain = Math.atanh(shifted) - Math.atanh(usual);
  const meanSquare = (usual ** 2 + shifted ** 2) / 2;
  const share = Math.min(1, (1 - between) / (2 * (1 - meanSquare)));
  const variance = (2 * (1 - between) * (1 - share * meanSquare)) / (1 - meanSquare) / (times - 3);
  const skill = Math.atanh(Math.max(usual, shifted)) * Math.sqrt(times - 3);
  const lead = times < FEWEST_TIMES ? Number.NaN : gain / Math.sqrt(variance);
  return { usual, shifted, lead, gain, skill };
}
