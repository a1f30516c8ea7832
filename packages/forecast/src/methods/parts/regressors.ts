import type { Cases, MethodContext, Variable } from "@tailcast/core";
import { traitsOf } from "@tailcast/core/internal";
import type { Term } from "@tailcast/regression";
import { meanAndSpread } from "@tailcast/regression/internal";

/** The spread is floored at this share of its mean, since all members may agree. */
const SPREAD_FLOOR = 0.1;

/** What turns cases into the columns of a regression. It is learned from the training rows, and saved. */
export interface Regressors {
  readonly spreadFloor: number;
  /** The number of seasonal harmonics. */
  readonly harmonics: number;
  readonly isSpreadInLocation: boolean;
}

/** The columns of a regression, and their roles. */
export interface RegressionDesign {
  readonly columns: readonly Float64Array[];
  readonly names: readonly string[];
  readonly location: readonly Term[];
  readonly scale: readonly Term[];
}

/** Where a forecast lies, and how uncertain it is. */
export interface Moments {
  readonly centre: Float64Array;
  readonly spread?: Float64Array;
}

/** Rain, wind and flow are modelled through their square roots, which are far closer to logistic. */
export function isOnRoots(variable: Variable): boolean {
  return traitsOf(variable).workingScale !== "values";
}

export function signedRoot(value: number): number {
  return Math.sign(value) * Math.sqrt(Math.abs(value));
}

/** The mean and sd of the square roots of an amount that has the given mean and sd, if it is lognormal. */
function rootMoments(mean: Float64Array, spread: Float64Array): Required<Moments> {
  const centre = mean.map((value, row) =>
    value > 0 ? Math.sqrt(value) * (1 + (spread[row] / value) ** 2) ** (-1 / 8) : 0,
  );
  return { centre, spread: centre.map((root, row) => Math.sqrt(Math.max(0, mean[row] - root ** 2))) };
}

/** The ensemble's centre and spread on the model's scale, or without an ensemble the predictor. */
export function momentsOf({ ensemble, predictor, spread }: Cases, variable: Variable): Moments {
  if (!isOnRoots(variable))
    return { centre: ensemble?.mean ?? predictor, spread: ensemble?.spread ?? spread };
  if (ensemble) return { centre: ensemble.rootMean, spread: ensemble.rootSpread };
  return spread ? rootMoments(predictor, spread) : { centre: predictor.map(signedRoot) };
}

/** Whether that centre is known to be a forecast of the variable itself. A mere predictor may be anything, such as pressure for rain. */
export function isForecastKnown(
  { ensemble, spread }: Cases,
  { isPredictorForecast }: MethodContext,
): boolean {
  return ensemble !== undefined || spread !== undefined || isPredictorForecast === true;
}

/** The least spread that counts. */
export function spreadFloorOf(spread: Float64Array | undefined): number {
  return spread ? SPREAD_FLOOR * meanAndSpread(spread).mean : 0;
}

/** A wave that repeats `harmonic` times in a cycle, at each phase from 0 to 1. A row with no time gets its mean, 0. */
export function waveOf(
  wave: (angle: number) => number,
  harmonic: number,
  { length }: Pick<Cases, "length">,
  phases?: Float64Array,
): Float64Array {
  const values = new Float64Array(length);
  // Stations share their times, so a row often has the phase of the one before it.
  for (let row = 0; phases && row < length; row++)
    values[row] =
      row > 0 && phases[row] === phases[row - 1]
        ? values[row - 1]
        : wave(2 * Math.PI * harmonic * phases[row]) || 0;
  return values;
}

/** The columns are those that a saved model counts in. A new fit has no season, and no spread in its location. */
export function regressionDesign(
  cases: Cases,
  variable: Variable,
  { spreadFloor, harmonics, isSpreadInLocation }: Regressors,
  covariateNames: readonly string[],
): RegressionDesign {
  const columns: Float64Array[] = [];
  const names: string[] = [];
  const location: Term[] = [];
  const scale: Term[] = [];
  const add = (name: string, values: Float64Array): number => {
    names.push(name);
    return columns.push(values) - 1;
  };

  const { centre, spread } = momentsOf(cases, variable);
  location.push({ column: add(spread ? "the ensemble mean" : "the predictor", centre) });
  if (spread && spreadFloor > 0)
    scale.push({
      column: add(
        "the spread",
        spread.map((value) => Math.log(Math.max(value, spreadFloor))),
      ),
    });
  else scale.push({ column: 0, isOptional: true });
  if (spread && isSpreadInLocation) add("the spread", spread);

  for (let harmonic = 1; harmonic <= harmonics; harmonic++) {
    for (const wave of [Math.sin, Math.cos]) {
      const values = waveOf(wave, harmonic, cases, cases.timeOfYear);
      add("the season", values);
      if (isOnRoots(variable))
        add(
          "the season",
          values.map((value, row) => value * centre[row]),
        );
    }
  }

  cases.covariates.forEach((values, j) => {
    // Another forecast of the same amount belongs on the same scale as the observations.
    for (const form of isOnRoots(variable) ? [values, values.map(signedRoot)] : [values]) {
      const term = { column: add(covariateNames[j], form), isOptional: true };
      location.push(term);
      scale.push(term);
    }
  });
  return { columns, names, location, scale };
}
