import type { MethodContext } from "@tailcast/core";
import { type CorrectionTerm, standardised } from "@tailcast/regression/internal";
import { isOnRoots } from "../parts/regressors";
import { product } from "./arithmetic";
import type { Basis } from "./basis";
import { type Inputs, isAmount } from "./inputs";

/**
 * The prior sds of the coefficients, on the working scale. The forecast and its spread are all but free. The rest is
 * held small unless the data show it clearly. A temperature's bias may swing with the season as much as it does itself.
 * Weather models improve by a few per cent a year.
 */
const PRIORS = {
  location: { free: 3, forecast: 1, spread: 1, top: 0.2, middle: 1, wave: 0.1, waveOfLevel: 1, year: 0.015 },
  scale: { free: 3, forecast: 0.1, wave: 0.15, year: 0.03 },
};
/** The scale of an amount follows a power of the forecast plus this share of its mean: no forecast is sure to be dry. */
const OFFSET_SHARE = 0.3;

/** A term, and what it stands for in words. */
export interface NamedTerm extends CorrectionTerm {
  readonly name: string;
}

/** The logarithm of each forecast amount with its offset. `lowest` is the least of `held`, and below zero. */
function logSizes(held: Float64Array, lowest: number): Float64Array {
  const logs = new Float64Array(held.length);
  for (let row = 0; row < logs.length; row++) logs[row] = Math.log(1 + OFFSET_SHARE - held[row] / lowest);
  return logs;
}

function logSpreads(spread: Float64Array, floor: number): Float64Array {
  const logs = new Float64Array(spread.length);
  for (let row = 0; row < logs.length; row++) logs[row] = Math.log(Math.max(1, spread[row] / floor));
  return logs;
}

/** The terms that all stations share. */
export function poolTerms(inputs: Inputs, basis: Basis, context: MethodContext): NamedTerm[] {
  const { forecast, held, amount, spread, top, middle, years, waves } = inputs;
  const { location, scale } = PRIORS;
  const terms: NamedTerm[] = [];
  const add = (part: 0 | 1, name: string, values: Float64Array, prior: number): void => {
    terms.push({ part, name, values, prior });
  };
  const ones = new Float64Array(forecast.length).fill(1);
  add(0, "", ones, location.free);
  add(1, "", ones, scale.free);
  const centre = spread ? "the ensemble mean" : "the predictor";
  add(0, centre, forecast, location.forecast);

  const lowest = standardised(basis.centre, basis.centre.least);
  const size = isAmount(context) && lowest < 0 ? logSizes(held, lowest) : held;
  add(1, centre, size, spread ? scale.forecast : scale.free);
  if (spread) {
    add(0, "the spread", spread, location.spread);
    add(1, "the spread", logSpreads(spread, basis.spreadFloor), scale.free);
  }
  if (top) add(0, "the predictor", top, location.top);
  if (middle) add(0, "the middle members", middle, location.middle);

  for (const { name, harmonic, values } of waves) {
    const damping = harmonic ** -2;
    add(1, name, values, damping * scale.wave);
    add(0, name, values, damping * (isOnRoots(context.variable) ? location.wave : location.waveOfLevel));
    if (isAmount(context)) add(0, name, product(values, amount), damping * location.wave);
  }
  if (years) {
    add(0, "a trend", years, location.year);
    add(0, "a trend", product(years, forecast), location.year);
    add(1, "a trend", years, scale.year);
  }
  return terms;
}
