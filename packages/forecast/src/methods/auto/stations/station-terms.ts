import type { Cases, Json } from "@tailcast/core";
import { pick, savedFields } from "@tailcast/core/internal";
import type { CorrectionTerm } from "@tailcast/regression/internal";
import { rowsByStation } from "../../../cases/cases";
import { type Adjustment, adjust, type Estimate, restoreAdjustment, saveAdjustment } from "../estimate";
import type { Inputs } from "../pool-terms";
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

/** The terms of a station that was not seen, from those around it. It has none without a place, or far from all of them. */
function krigedTerms({ own, kriging }: StationTerms, { places }: Cases, name: string): Belief[] | undefined {
  const place = own.has(name) ? undefined : places?.get(name);
  const beliefs = place && kriging?.atlas.at(place);
  return beliefs && ungauged(beliefs, kriging as Trust, own.size);
}

/** Tells whether a row's station gets kriged terms. */
export function krigedTest(cases: Cases, stations: StationTerms | undefined): (row: number) => boolean {
  if (!stations?.kriging || !cases.places) return () => false;
  const kriged = new Set([...cases.places.keys()].filter((name) => krigedTerms(stations, cases, name)));
  return (row) => kriged.has(cases.station?.[row] as string);
}

/** Adds each row's station terms. A station that has none gets the pool's forecast, as unsure as stations differ. */
export function addStations(estimate: Estimate, inputs: Inputs, stations: StationTerms): void {
  const { own, variances } = stations;
  const pooled = Array.from(variances, (variance) => ({ mean: 0, variance }));
  for (const [name, rows] of rowsByStation(inputs.cases)) {
    const adjustment = own.get(name) ?? adjustmentFor(krigedTerms(stations, inputs.cases, name) ?? pooled);
    adjust(estimate, adjustment, termsAt(inputs, rows, variances), rows);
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
