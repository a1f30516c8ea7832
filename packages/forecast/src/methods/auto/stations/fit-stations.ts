import type { Cases } from "@tailcast/core";
import { allRows } from "@tailcast/core/internal";
import { fitCorrection, latentLoss, meanAndSpread, scaleOf } from "@tailcast/regression/internal";
import { sum } from "simple-statistics";
import { rowsByStation } from "../../../cases/cases";
import { type Estimate, latentAt } from "../estimate";
import type { Inputs } from "../inputs";
import type { Belief } from "./kriging";
import type { Beliefs } from "./smoothing";
import { adjustmentFor, PARTS, type StationTerms, termsAt, unknownTerms } from "./station-terms";

/** How much stations are guessed to differ: in the location as a share of the scale, and in the log scale. */
const GUESS = [0.4, 0.2];
/** Stations get terms if those gain this many sds more than they would by chance. */
const LEAST_SDS = 2;

/** What stations are fitted to: the pool's estimate of each row, and the observations on the working scale. */
export interface StationProblem {
  readonly inputs: Inputs;
  readonly pool: Estimate;
  readonly y: Float64Array;
  readonly floor: number;
}

/** One pass over the stations, in the order of `rowsByStation`. */
export interface StationFits {
  /** For each term, the variance of the normal prior that it was fitted under. */
  readonly priors: Float64Array;
  readonly beliefs: Beliefs;
  readonly loss: number;
}

/** The terms of some rows of one station, or their priors if it has none. */
export function fitStation(
  { inputs, pool, y, floor }: StationProblem,
  rows: Int32Array,
  priors: Float64Array,
  start: readonly Belief[] = [],
): { beliefs: Belief[]; loss: number } {
  if (rows.length === 0) return { beliefs: unknownTerms(priors), loss: 0 };
  const { coefficients, loss, covariance } = fitCorrection(
    latentAt(pool, y, floor, rows),
    termsAt(inputs, rows, priors),
    { start: start.map(({ mean }) => mean) },
  );
  return { beliefs: covariance().map((row, j) => ({ mean: coefficients[j], variance: row[j] })), loss };
}

function guessedPriors({ pool }: StationProblem): Float64Array {
  const usualScale = scaleOf(meanAndSpread(pool.logScale).mean);
  return Float64Array.from(PARTS, (part) => (GUESS[part] * (part === 0 ? usualScale : 1)) ** 2);
}

/**
 * What all stations share belongs to the pool. Left with them, it would count as a difference between them, and carry one
 * stretch's weather, or the low bias of a scale from few rows, to other rows.
 */
export function centred(beliefs: Beliefs, cases: Cases): Beliefs {
  const counts = Array.from(rowsByStation(cases).values(), ({ length }) => length);
  const shared = PARTS.map((_, j) => sum(beliefs.map((own, s) => counts[s] * own[j].mean)) / cases.length);
  return beliefs.map((own) => own.map(({ mean, variance }, j) => ({ mean: mean - shared[j], variance })));
}

function passOver(problem: StationProblem, priors: Float64Array, last?: Beliefs): StationFits {
  const fits = [...rowsByStation(problem.inputs.cases).values()].map((rows, s) =>
    fitStation(problem, rows, priors, last?.[s]),
  );
  return { priors, beliefs: fits.map(({ beliefs }) => beliefs), loss: sum(fits.map(({ loss }) => loss)) };
}

/** For each term, how many stations' worth of it the data set, and not the prior. */
function freedomOf({ priors, beliefs }: StationFits): Float64Array {
  return priors.map((prior, j) => sum(beliefs.map((own) => 1 - own[j].variance / prior)));
}

/** Whether the stations' terms gain more than they would by chance, which is about a χ² with their freedom. */
function doDiffer({ pool, y, floor }: StationProblem, fits: StationFits): boolean {
  const none = new Float64Array(2 * y.length);
  const without = latentLoss({ ...pool, y, censorAt: floor })(allRows(y.length), none, none.slice());
  const freedom = sum([...freedomOf(fits)]);
  return 2 * (without - fits.loss) > freedom + LEAST_SDS * Math.sqrt(2 * freedom);
}

/** Each station's terms beside the pool's estimate, shrunk towards the pool. Stations that do not differ get none. */
export function fitStations(problem: StationProblem): StationFits | undefined {
  const fits = passOver(problem, guessedPriors(problem));
  return doDiffer(problem, fits) ? fits : undefined;
}

/** A further pass, under priors that are learned from the last one by Fellner and Schall's update. They settle within two such passes. */
export function refitStations(problem: StationProblem, last: StationFits): StationFits {
  const freedom = freedomOf(last);
  const beliefs = centred(last.beliefs, problem.inputs.cases);
  // The guess counts as one more station, so that two stations are enough.
  const priors = guessedPriors(problem).map(
    (guessed, j) => (guessed + sum(beliefs.map((own) => own[j].mean ** 2))) / (1 + freedom[j]),
  );
  return passOver(problem, priors, beliefs);
}

/** The terms of a pass, for the pool to be fitted beside. */
export function termsOfPass(
  { inputs: { cases } }: StationProblem,
  { priors, beliefs }: StationFits,
): StationTerms {
  const names = [...rowsByStation(cases).keys()];
  return {
    own: new Map(centred(beliefs, cases).map((own, s) => [names[s], adjustmentFor(own)])),
    variances: priors,
  };
}
