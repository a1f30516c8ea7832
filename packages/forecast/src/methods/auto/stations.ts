import type { Json } from "@tailcast/core";
import { allRows, pick, savedFields } from "@tailcast/core/internal";
import {
  type Correction,
  type CorrectionTerm,
  fitCorrection,
  type Latent,
  latentLoss,
  meanAndSpread,
  scaleOf,
} from "@tailcast/regression/internal";
import { sum } from "simple-statistics";
import { rowsByStation } from "../../cases/cases";
import {
  type Adjustment,
  adjust,
  adjustmentOf,
  type Estimate,
  latentAt,
  restoreAdjustment,
  saveAdjustment,
} from "./estimate";
import type { Inputs } from "./pool-terms";

/** The parts of a station's terms: an intercept and a slope on the forecast, in the location and in the log scale. */
const PARTS = [0, 0, 1, 1] as const;
/** How much stations are guessed to differ: in the location as a share of the scale, and in the log scale. */
const GUESS = [0.4, 0.2];
/** The variances settle within this many passes, as each starts from the last. */
const PASSES = 2;
/** Stations get terms if those gain this many sds more than they would by chance. */
const LEAST_SDS = 2;

/** How each station differs from the pool, and how much stations differ. */
export interface StationTerms {
  readonly own: ReadonlyMap<string, Adjustment>;
  /** For each term, its variance between stations. */
  readonly variances: Float64Array;
}

function termsAt({ amount, held }: Inputs, rows: Int32Array, variances: Float64Array): CorrectionTerm[] {
  const ones = new Float64Array(rows.length).fill(1);
  return [ones, pick(amount, rows), ones, pick(held, rows)].map((values, j) => ({
    part: PARTS[j],
    values,
    prior: Math.sqrt(variances[j]),
  }));
}

/** What is kept of a station's fit. Its columns are not, as those of all stations would take much memory. */
interface StationFit {
  readonly coefficients: Float64Array;
  readonly variances: readonly number[];
  readonly adjustment: Adjustment;
  readonly loss: number;
}

function stationFit({ terms, coefficients, loss, covariance }: Correction): StationFit {
  const matrix = covariance();
  const adjustment = adjustmentOf({ terms, coefficients, covariance: () => matrix });
  return { coefficients, variances: matrix.map((row, j) => row[j]), adjustment, loss };
}

/** For each term, how many stations' worth of it the data set, and not the prior. */
function freedomOf(fits: readonly StationFit[], variances: Float64Array): Float64Array {
  return variances.map((variance, j) => sum(fits.map((fit) => 1 - fit.variances[j] / variance)));
}

/** Whether the stations' terms gain more than they would by chance, which is about a χ² with that freedom. */
function doDiffer(latents: readonly Latent[], fits: readonly StationFit[], freedom: number): boolean {
  const gains = latents.map((latent, s) => {
    const none = new Float64Array(2 * latent.y.length);
    return latentLoss(latent)(allRows(latent.y.length), none, none.slice()) - fits[s].loss;
  });
  return 2 * sum(gains) > freedom + LEAST_SDS * Math.sqrt(2 * freedom);
}

/**
 * Fits each station's terms beside the pool's estimate, under normal priors whose variances are learned from the
 * stations together. So a station with little data stays close to the pool, and stations that do not differ get no terms.
 * `last` is an earlier round to go on from.
 */
export function fitStations(
  inputs: Inputs,
  pool: Estimate,
  { y, floor }: { readonly y: Float64Array; readonly floor: number },
  last?: StationTerms,
): StationTerms | undefined {
  const usualScale = scaleOf(meanAndSpread(pool.logScale).mean);
  const guess = Float64Array.from(PARTS, (part) => (GUESS[part] * (part === 0 ? usualScale : 1)) ** 2);
  const stations = [...rowsByStation(inputs.cases)];
  const latents = stations.map(([, rows]) => latentAt(pool, y, floor, rows));
  let variances = last?.variances ?? guess;
  let fits: StationFit[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    fits = stations.map(([name, rows], s) =>
      stationFit(
        fitCorrection(latents[s], termsAt(inputs, rows, variances), {
          start: fits[s]?.coefficients ?? effectsOf(last, name),
        }),
      ),
    );
    const freedom = freedomOf(fits, variances);
    if (!last && pass === 0 && !doDiffer(latents, fits, sum([...freedom]))) return undefined;
    // Fellner and Schall's update. The guess counts as one more station, so that two stations are enough.
    variances = guess.map(
      (guessed, j) =>
        (guessed + sum(fits.map(({ coefficients }) => coefficients[j] ** 2))) / (1 + freedom[j]),
    );
  }
  return { own: new Map(stations.map(([name], s) => [name, fits[s].adjustment])), variances };
}

/** A station's four coefficients. They are zero for one that has none. */
export function effectsOf(stations: StationTerms | undefined, name: string): number[] {
  return stations?.own.get(name)?.flatMap(({ slopes }) => [...slopes]) ?? PARTS.map(() => 0);
}

/** Adds each row's station terms. A station that was not seen gets the pool's forecast, as unsure as stations differ. */
export function addStations(estimate: Estimate, inputs: Inputs, { own, variances }: StationTerms): void {
  for (const [name, rows] of rowsByStation(inputs.cases)) {
    const terms = termsAt(inputs, rows, variances);
    const unknown = (): Adjustment =>
      adjustmentOf({
        terms,
        coefficients: variances.map(() => 0),
        covariance: () => terms.map((_, j) => variances.map((variance, l) => (l === j ? variance : 0))),
      });
    adjust(estimate, own.get(name) ?? unknown(), terms, rows);
  }
}

export function saveStations({ own, variances }: StationTerms): Json {
  return { names: [...own.keys()], terms: [...own.values()].map(saveAdjustment), variances: [...variances] };
}

export function restoreStations(saved: Json): StationTerms {
  const fields = savedFields(saved, "terms of the stations");
  const names = fields.texts("names");
  const parts = PARTS.map((part) => ({ part }));
  const terms = fields.list("terms", names.length).map((own) => restoreAdjustment(own, parts));
  return {
    own: new Map(names.map((name, s) => [name, terms[s]])),
    variances: fields.numbers("variances", PARTS.length),
  };
}
