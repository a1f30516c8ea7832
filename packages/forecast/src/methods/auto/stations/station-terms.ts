import type { Cases, Json } from "@tailcast/core";
import { pick, savedFields } from "@tailcast/core/internal";
import type { CorrectionTerm } from "@tailcast/regression/internal";
import { rowsByStation } from "../../../cases/cases";
import { type Adjustment, type Estimate, restoreAdjustment, saveAdjustment } from "../estimate";
import type { Inputs } from "../inputs";
import { type Atlas, restoreAtlas, saveAtlas } from "./atlas";
import type { Belief } from "./kriging";

/** The parts of a station's terms: an intercept and a slope on the forecast, in the location and in the log scale. */
export const PARTS = [0, 0, 1, 1] as const;

/** What held-out rows showed of each term. */
export interface Trust {
  /** The share of it that held. */
  readonly reliabilities: ArrayLike<number>;
  /** Its mean variance in those rows. The pool's scale was fitted beside it, and so allows for that much. */
  readonly usual: ArrayLike<number>;
}

/** How each station differs from the pool, and how much stations differ. */
export interface StationTerms {
  readonly own: ReadonlyMap<string, Adjustment>;
  /** For each term, its variance at a station of which nothing is known. */
  readonly variances: Float64Array;
  /** Present if the stations have places. */
  readonly kriging?: Trust & { readonly atlas: Atlas };
}

/** The terms as far as they hold, with the variance that the pool's scale does not allow for. */
export function reliable(beliefs: readonly Belief[], { reliabilities, usual }: Trust): Belief[] {
  return beliefs.map(({ mean, variance }, j) => ({
    mean: reliabilities[j] * mean,
    variance: reliabilities[j] ** 2 * Math.max(0, variance - usual[j]),
  }));
}

/** The terms of a place without a gauge. The mean and the variance of n stations are themselves unsure, which adds (n + 1)/(n − 1). */
export function ungauged(beliefs: readonly Belief[], trust: Trust, stations: number): Belief[] {
  const factor = (stations + 1) / Math.max(1, stations - 1);
  return reliable(
    beliefs.map(({ mean, variance }) => ({ mean, variance: factor * variance })),
    trust,
  );
}

/** The terms of a station of which nothing is known. */
export function unknownTerms(variances: ArrayLike<number>): Belief[] {
  return Array.from(variances, (variance) => ({ mean: 0, variance }));
}

export function adjustmentFor([shift, slope, stretch, growth]: readonly Belief[]): Adjustment {
  const partOf = (first: Belief, second: Belief): Adjustment[number] => ({
    slopes: Float64Array.of(first.mean, second.mean),
    covariance: Float64Array.of(first.variance, 0, second.variance),
  });
  return [partOf(shift, slope), partOf(stretch, growth)];
}

export function termsAt(
  { amount, size }: Inputs,
  rows: Int32Array,
  variances: Float64Array,
): CorrectionTerm[] {
  const ones = new Float64Array(rows.length).fill(1);
  return [ones, pick(amount, rows), ones, pick(size, rows)].map((values, j) => ({
    part: PARTS[j],
    values,
    prior: Math.sqrt(variances[j]),
  }));
}

/** A station's four coefficients. They are zero for one that has none. */
export function effectsOf(stations: StationTerms | undefined, name: string): number[] {
  return stations?.own.get(name)?.flatMap(({ slopes }) => [...slopes]) ?? PARTS.map(() => 0);
}

/** The monotone step asks for the same places several times. */
const knownKriged = new WeakMap<object, { stations: StationTerms; terms: ReadonlyMap<string, Adjustment> }>();

/** The terms of each station that was not seen, from those around it. One without a place has none, nor has one far from all of them. */
export function krigedTerms(
  stations: StationTerms | undefined,
  { places }: Cases,
): ReadonlyMap<string, Adjustment> {
  if (!stations?.kriging || !places) return new Map();
  const known = knownKriged.get(places);
  if (known?.stations === stations) return known.terms;
  const { own, kriging } = stations;
  const terms = new Map<string, Adjustment>();
  for (const [name, place] of places) {
    const beliefs = own.has(name) ? undefined : kriging.atlas.at(place);
    if (beliefs) terms.set(name, adjustmentFor(ungauged(beliefs, kriging, own.size)));
  }
  knownKriged.set(places, { stations, terms });
  return terms;
}

/** Adds one part of a station's terms to a row. `x` is what its slope acts on. */
function addPart(
  estimate: Estimate,
  part: 0 | 1,
  { slopes, covariance }: Adjustment[number],
  x: number,
  row: number,
): void {
  (part === 0 ? estimate.location : estimate.logScale)[row] += slopes[0] + slopes[1] * x;
  if (estimate.variances)
    estimate.variances[part][row] += covariance[0] + x * (2 * covariance[1] + covariance[2] * x);
}

/** Adds each row's station terms. A station that has none gets the pool's forecast, as unsure as stations differ. */
export function addStations(
  estimate: Estimate,
  { cases, amount, size }: Inputs,
  stations: StationTerms,
): void {
  const kriged = krigedTerms(stations, cases);
  const pooled = adjustmentFor(unknownTerms(stations.variances));
  for (const [name, rows] of rowsByStation(cases)) {
    const [location, scale] = stations.own.get(name) ?? kriged.get(name) ?? pooled;
    for (const row of rows) {
      addPart(estimate, 0, location, amount[row], row);
      addPart(estimate, 1, scale, size[row], row);
    }
  }
}

export function saveStations({ own, variances, kriging }: StationTerms): Json {
  return {
    names: [...own.keys()],
    terms: [...own.values()].map(saveAdjustment),
    variances: [...variances],
    kriging: kriging
      ? {
          reliabilities: Array.from(kriging.reliabilities),
          usual: Array.from(kriging.usual),
          atlas: saveAtlas(kriging.atlas),
        }
      : null,
  };
}

function restoreKriging(saved: Json): StationTerms["kriging"] {
  const fields = savedFields(saved, "kriging of the stations");
  return {
    reliabilities: fields.numbers("reliabilities", PARTS.length),
    usual: fields.numbers("usual", PARTS.length),
    atlas: restoreAtlas(fields.value("atlas"), PARTS.length),
  };
}

export function restoreStations(saved: Json): StationTerms {
  const fields = savedFields(saved, "terms of the stations");
  const names = fields.texts("names");
  const parts = PARTS.map((part) => ({ part }));
  const terms = fields.list("terms", names.length).map((own) => restoreAdjustment(own, parts));
  return {
    own: new Map(names.map((name, s) => [name, terms[s]])),
    variances: fields.numbers("variances", PARTS.length),
    kriging: fields.has("kriging") ? restoreKriging(fields.value("kriging")) : undefined,
  };
}
