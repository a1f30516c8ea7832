import type { Cases, MethodContext } from "@tailcast/core";
import { DAY, DAYS_PER_YEAR, traitsOf } from "@tailcast/core/internal";
import type { InputScale } from "@tailcast/regression/internal";
import { inUnits, standardisedColumn } from "./arithmetic";
import { type Basis, timesOfDay } from "./basis";
import { fadesOf, type Wave, wavesOf } from "./waves";
import type { WorkingScale } from "./working-scale";

/** A trend is steady for about this many years. Over a longer archive its prior grows as a random walk does, with the root of the span. */
const STEADY_YEARS = 4;

/** The columns that all steps of `auto` draw on. */
export interface Inputs {
  readonly cases: Cases;
  /** The ensemble's centre on the working scale, in sds from its mean. */
  readonly forecast: Float64Array;
  /** The same within its training range. */
  readonly held: Float64Array;
  /** What a station's log scale follows: asinh of `held`, so that a few storms cannot multiply its scale. */
  readonly size: Float64Array;
  /** What a factor acts on: for rain and wind the forecast above its least, and otherwise `forecast`. */
  readonly amount: Float64Array;
  readonly spread?: Float64Array;
  /** How far the predictor, by default the top member, lies above the centre. */
  readonly top?: Float64Array;
  /** The same for the mean of the middle half of the members, which a few stray ones do not move. */
  readonly middle?: Float64Array;
  /** The time from the middle of training, in years or more. It stops at its ends, and a row with no time counts as the latest. */
  readonly years?: Float64Array;
  readonly waves: readonly Wave[];
  /** From 0 in a season that training had, to 1 a month away from any. */
  readonly seasonFade?: Float64Array;
}

/** Rain and wind are amounts: the season and the station multiply them, and their spread grows as a power of them. */
export function isAmount({ variable }: MethodContext): boolean {
  return traitsOf(variable).workingScale === "roots";
}

function yearsOf({ length, time }: Cases, { mean, least, greatest }: InputScale): Float64Array {
  const year = DAYS_PER_YEAR * DAY;
  const unit = year * Math.sqrt(Math.max(1, (greatest - least) / (STEADY_YEARS * year)));
  const years = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    const held = time && time[row] < greatest ? Math.max(least, time[row]) : greatest;
    years[row] = (held - mean) / unit;
  }
  return years;
}

export function inputsOf(cases: Cases, basis: Basis, scale: WorkingScale, context: MethodContext): Inputs {
  const { centre, spread } = scale.momentsOf(cases);
  const { mean, least } = basis.centre;
  const from = (origin: number): Float64Array =>
    basis.centre.spread > 0 ? inUnits(centre, origin, basis.centre.spread) : new Float64Array(cases.length);
  const aboveCentre = (values: Float64Array): Float64Array =>
    values.map((value, row) => scale.to(value) - centre[row]);
  const forecast = from(mean);
  const held = standardisedColumn(basis.centre, centre);
  return {
    cases,
    forecast,
    held,
    size: basis.isBounded ? held.map(Math.asinh) : held,
    amount: isAmount(context) ? from(least) : forecast,
    spread: basis.spreadFloor > 0 ? (spread ?? new Float64Array(cases.length)) : undefined,
    top: basis.hasTop ? aboveCentre(cases.predictor) : undefined,
    middle: basis.hasMiddle ? aboveCentre(cases.ensemble?.middleMean ?? cases.predictor) : undefined,
    years: basis.times && yearsOf(cases, basis.times),
    waves: [
      ...(basis.hasSeason ? wavesOf("the season", cases.timeOfYear, held, basis.seasonGaps) : []),
      ...(basis.hasHours ? wavesOf("the hour", timesOfDay(cases), held, basis.hourGaps) : []),
    ],
    seasonFade: basis.seasonGaps && fadesOf(basis.seasonGaps, cases.timeOfYear, cases.length),
  };
}

/** The inputs of some cases. `take` gives their part of a column. */
export function someInputs(
  { forecast, held, size, amount, spread, top, middle, years, waves, seasonFade }: Inputs,
  cases: Cases,
  take: (column: Float64Array) => Float64Array,
): Inputs {
  return {
    cases,
    forecast: take(forecast),
    held: take(held),
    size: take(size),
    amount: take(amount),
    spread: spread && take(spread),
    top: top && take(top),
    middle: middle && take(middle),
    years: years && take(years),
    waves: waves.map((wave) => ({ ...wave, values: take(wave.values) })),
    seasonFade: seasonFade && take(seasonFade),
  };
}
