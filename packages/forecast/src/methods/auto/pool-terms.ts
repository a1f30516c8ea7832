import type { Cases, Json, MethodContext } from "@tailcast/core";
import {
  DAY,
  DAYS_PER_YEAR,
  distinctFinite,
  distinctValues,
  hourOf,
  savedFields,
  traitsOf,
} from "@tailcast/core/internal";
import {
  type CorrectionTerm,
  type InputScale,
  inputScaleOf,
  restoreInputScale,
  standardised,
} from "@tailcast/regression/internal";
import { isOnRoots, spreadFloorOf } from "../parts/regressors";
import { inUnits, product, standardisedColumn } from "./arithmetic";
import { fadesOf, type Gaps, gapsOf, restoreGaps, saveGaps, type Wave, wavesOf } from "./waves";
import type { WorkingScale } from "./working-scale";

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

/** A trend is steady for about this many years. Over a longer archive its prior grows as a random walk does, with the root of the span. */
const STEADY_YEARS = 4;

/** What turns cases into the terms of the regression. It is learned from the training rows, and saved. */
export interface Basis {
  readonly centre: InputScale;
  /** 0 if there is no spread to go by. */
  readonly spreadFloor: number;
  readonly hasTop: boolean;
  readonly hasMiddle: boolean;
  readonly hasSeason: boolean;
  readonly hasHours: boolean;
  /** What training lacked of the year and of the day. */
  readonly seasonGaps?: Gaps;
  readonly hourGaps?: Gaps;
  /** The valid times of training, if the terms have a trend over them. */
  readonly times?: InputScale;
  /** Whether a covariate's effect stops at the edge of its training range, and `size` is damped. Before format 4 neither holds. */
  readonly isBounded: boolean;
}

/** A term, and what it stands for in words. */
export interface NamedTerm extends CorrectionTerm {
  readonly name: string;
}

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

function timesOfDay({ time }: Cases): Float64Array | undefined {
  return time?.map((instant) => hourOf(instant) / 24);
}

/** Nothing is assumed of the variable `other`, not even seasons or a trend. */
export function learnBasis(cases: Cases, scale: WorkingScale, { variable }: MethodContext): Basis {
  const { centre, spread } = scale.momentsOf(cases);
  const range = inputScaleOf(centre);
  const forecast = standardisedColumn(range, centre);
  const season = traitsOf(variable).isUnknown ? undefined : cases.timeOfYear;
  const times = (cases.time ?? new Float64Array()).filter(Number.isFinite);
  const hasHours = distinctFinite(distinctValues(cases.time ?? []).map(hourOf)).length > 1;
  return {
    centre: range,
    spreadFloor: spreadFloorOf(spread),
    hasTop: cases.ensemble !== undefined,
    hasMiddle: cases.ensemble?.middleMean !== undefined,
    hasSeason: season !== undefined,
    hasHours,
    seasonGaps: season && gapsOf(season, forecast),
    hourGaps: hasHours ? gapsOf(timesOfDay(cases) as Float64Array, forecast) : undefined,
    times: season && times.length > 0 ? inputScaleOf(times) : undefined,
    isBounded: true,
  };
}

/** Rain and wind are amounts: the season and the station multiply them, and their spread grows as a power of them. */
function isAmount({ variable }: MethodContext): boolean {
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

export function saveBasis(basis: Basis): Json {
  return {
    centre: { ...basis.centre },
    spreadFloor: basis.spreadFloor,
    hasTop: +basis.hasTop,
    hasMiddle: +basis.hasMiddle,
    hasSeason: +basis.hasSeason,
    hasHours: +basis.hasHours,
    seasonGaps: saveGaps(basis.seasonGaps),
    hourGaps: saveGaps(basis.hourGaps),
    times: basis.times ? { ...basis.times } : null,
    isBounded: +basis.isBounded,
  };
}

export function restoreBasis(saved: Json): Basis {
  const fields = savedFields(saved, "regression");
  const flag = (key: string): boolean => fields.number(key, 0, 1) === 1;
  const gaps = (key: string): Gaps | undefined =>
    fields.has(key) ? restoreGaps(fields.value(key)) : undefined;
  return {
    centre: restoreInputScale(fields.value("centre")),
    spreadFloor: fields.number("spreadFloor", 0),
    hasTop: flag("hasTop"),
    hasMiddle: fields.has("hasMiddle") && flag("hasMiddle"),
    hasSeason: flag("hasSeason"),
    hasHours: flag("hasHours"),
    seasonGaps: gaps("seasonGaps"),
    hourGaps: gaps("hourGaps"),
    times: fields.has("times") ? restoreInputScale(fields.value("times")) : undefined,
    isBounded: fields.has("isBounded") && flag("isBounded"),
  };
}
