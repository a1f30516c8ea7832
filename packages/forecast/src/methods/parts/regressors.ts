import type { Cases, Variable } from "@tailcast/core";
import { meanAndSpread, type Term } from "@tailcast/cst";

/** The spread is floored at this share of its mean, since all members may agree. */
const SPREAD_FLOOR = 0.1;
/** Prior sds of the first harmonic: of a relative change in the root of an amount, and of a change in log scale. */
const SEASON_PRIOR = 0.1;
const SEASON_SCALE_PRIOR = 0.15;
/** The prior sd of the spread's slope in the location: a spread may be worth about as much as the mean. */
const SPREAD_PRIOR = 1;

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

/** Rain and wind are modelled through their square roots, which are far closer to logistic. */
export function isOnRoots(variable: Variable): boolean {
  return variable === "precipitation" || variable === "wind";
}

export function signedRoot(value: number): number {
  return Math.sign(value) * Math.sqrt(Math.abs(value));
}

/** The ensemble's centre and spread on the model's scale, or without members the predictor. */
function momentsOf(
  { ensemble, predictor }: Cases,
  variable: Variable,
): { centre: Float64Array; spread?: Float64Array } {
  if (!isOnRoots(variable)) return { centre: ensemble?.mean ?? predictor, spread: ensemble?.spread };
  return { centre: ensemble?.rootMean ?? predictor.map(signedRoot), spread: ensemble?.rootSpread };
}

export function learnRegressors(
  cases: Cases,
  variable: Variable,
  { harmonics, isSpreadInLocation }: Omit<Regressors, "spreadFloor">,
): Regressors {
  const { spread } = momentsOf(cases, variable);
  return {
    spreadFloor: spread ? SPREAD_FLOOR * meanAndSpread(spread).mean : 0,
    harmonics: cases.timeOfYear ? harmonics : 0,
    isSpreadInLocation,
  };
}

/** `unit` is the spread of the response, in which the priors on shifts are set. */
export function regressionDesign(
  cases: Cases,
  variable: Variable,
  { spreadFloor, harmonics, isSpreadInLocation }: Regressors,
  covariateNames: readonly string[],
  unit: number,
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
  if (spread && isSpreadInLocation) location.push({ column: add("the spread", spread), prior: SPREAD_PRIOR });

  for (let harmonic = 1; harmonic <= harmonics; harmonic++) {
    for (const wave of [Math.sin, Math.cos]) {
      // A row with no time gets the mean season.
      const values = cases.predictor.map(
        (_, row) => wave(2 * Math.PI * harmonic * (cases.timeOfYear?.[row] ?? Number.NaN)) || 0,
      );
      const column = add("the season", values);
      const damping = harmonic ** -2;
      scale.push({ column, prior: damping * SEASON_SCALE_PRIOR });
      location.push({ column, prior: damping * unit * (isOnRoots(variable) ? SEASON_PRIOR : 1) });
      if (isOnRoots(variable))
        location.push({
          column: add(
            "the season",
            values.map((value, row) => value * centre[row]),
          ),
          prior: damping * SEASON_PRIOR,
        });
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
