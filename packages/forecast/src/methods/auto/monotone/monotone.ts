import {
  type Cases,
  type Distributions,
  type Json,
  type MethodContext,
  sortedQuantile,
} from "@tailcast/core";
import { inverseLogit, savedFields, traitsOf } from "@tailcast/core/internal";
import type { InputScale, QuantileTargets } from "@tailcast/regression/internal";
import { casesBetween } from "../../../cases/cases";
import { product } from "../arithmetic";
import { fadesOf, type Gaps } from "../waves";
import type { WorkingScale } from "../working-scale";
import { type Anchor, anchorValues, fitAnchor, type References, restoreAnchor, saveAnchor } from "./anchor";
import {
  type Forecasts,
  restoreForecasts,
  saveForecasts,
  statisticsOf,
  typicalForecasts,
  withForecasts,
} from "./forecasts";
import { depthOf, distributionsThrough, type Latent, LEVELS, LOGITS, latentColumn, latentOf } from "./latent";
import { rankedSample } from "./sample";

/** The low and the high reference are the typical forecasts between these ranks of the ensemble's centre. */
const REFERENCE_RANKS = [
  [0.2, 0.4],
  [0.8, 1],
];
/** Where the references are at 0 and 1, the centres of a normal sample lie between these. */
const PLACES = { least: -1.5, most: 2.5 };
/** A row whose quantile is this far under the floor has half the weight, as it is 0 either way. */
const HALF_WEIGHT_DEPTH = 0.5;
/** No distribution counts as narrower than this on the working scale. */
const LEAST_SCALE = 0.01;

/** The steps before this one, which may rise or fall with a forecast. */
export interface FreeModel {
  readonly scale: WorkingScale;
  /** The ensemble's centre in training, on the working scale. */
  readonly centre: InputScale;
  /** Present if training lacked a season. */
  readonly seasonGaps?: Gaps;
  predict(cases: Cases): Distributions;
}

/** The last step of `auto`: the nearest model to the free one in which no quantile falls when a forecast rises. */
export interface Monotone {
  readonly forecasts: Forecasts;
  /** The typical forecasts of the low and of the high reference. */
  readonly references: readonly (readonly number[])[];
  /** The ensemble's centre on the working scale: its least in training, that of each reference, and its greatest. */
  readonly centres: readonly number[];
  /** See {@link Latent}. */
  readonly depth: number;
  /** One for each of {@link LEVELS}, and for rain one more for its log odds. */
  readonly anchors: readonly Anchor[];
}

/** All that the free model says of a row's context: its distributions for the low and for the high reference. */
function referencesOf(
  cases: Cases,
  { forecasts, references, depth }: Omit<Monotone, "anchors" | "centres">,
  free: FreeModel,
): Latent[] {
  return references.map((typical) =>
    latentOf(free.predict(withForecasts(cases, forecasts, typical)), free.scale, depth),
  );
}

function referencesAt([low, high]: readonly Latent[], j: number): References {
  return [latentColumn(low, j), latentColumn(high, j)];
}

/** A level's quantiles, with the scale that the levels either side of it show. */
function targetsAt(columns: readonly Float64Array[], j: number, floor: number): QuantileTargets {
  const [below, above] = [Math.max(0, j - 1), Math.min(LEVELS.length - 1, j + 1)];
  const gap = LOGITS[above] - LOGITS[below];
  return {
    levels: columns[j].map(() => LEVELS[j]),
    quantiles: columns[j],
    scales: columns[above].map((value, row) => Math.max(LEAST_SCALE, (value - columns[below][row]) / gap)),
    weights: columns[j].map((value) => 1 / (1 + (Math.max(0, floor - value) / HALF_WEIGHT_DEPTH) ** 2)),
  };
}

/** With a row's chance of rain as its level, the loss of a quantile is that of a logistic regression. */
function rainTargets(odds: Float64Array, depth: number): QuantileTargets {
  return {
    levels: odds.map((value) => inverseLogit(value / depth)),
    quantiles: odds,
    scales: odds.map(() => depth),
    weights: odds.map(() => 1),
  };
}

export function fitMonotone(
  cases: Cases,
  forecasts: Forecasts,
  free: FreeModel,
  context: MethodContext,
): Monotone {
  const { cases: sample, weights } = rankedSample(cases, free.scale, context.seed);
  const references = REFERENCE_RANKS.map((ranks) => {
    const [from, to] = ranks.map((rank) => Math.round(rank * sample.length));
    return typicalForecasts(casesBetween(sample, from, to), forecasts);
  });
  const ascending = free.scale.momentsOf(sample).centre.toSorted();
  const ranks = [0, ...REFERENCE_RANKS.map(([from, to]) => (from + to) / 2), 1];
  const centres = ranks.map((rank) => sortedQuantile(ascending, rank) + 0);
  const distributions = free.predict(sample);
  const depth = depthOf(distributions, free.scale);
  const own = latentOf(distributions, free.scale, depth);
  const columns = LEVELS.map((_, j) => latentColumn(own, j));
  const targets = [
    ...LEVELS.map((_, j) => targetsAt(columns, j, free.scale.floor)),
    ...(own.rain ? [rainTargets(own.rain, depth)] : []),
  ];
  const latents = referencesOf(sample, { forecasts, references, depth }, free);
  const statistics = statisticsOf(sample, forecasts, free, context);
  const anchors = targets.map((target, j) =>
    fitAnchor(statistics, referencesAt(latents, j), { ...target, weights: product(target.weights, weights) }),
  );
  return { forecasts, references, centres, depth, anchors };
}

/** Where each centre lies, if the references are at 0 and 1. It stops at the ends of training, from where `trust` goes on. */
function placesOf(centres: Float64Array, [least, low, high, greatest]: readonly number[]): Float64Array {
  const placeOf = (centre: number): number => (centre - low) / Math.max(LEAST_SCALE, high - low);
  const [from, to] = [Math.max(PLACES.least, placeOf(least)), Math.min(PLACES.most, placeOf(greatest))];
  return centres.map((centre) => Math.min(to, Math.max(from, placeOf(centre))));
}

/**
 * A season with few dry days makes the curve of the log odds of rain steep, and in another season it could rule out rain.
 * So as the season fades, they are held up to those of the low reference, and above it to the line through both.
 */
function steadyRain(
  odds: Float64Array,
  [low, high]: References,
  places: Float64Array,
  fades: Float64Array,
): Float64Array {
  return odds.map((own, row) => {
    const straight = low[row] + Math.max(0, high[row] - low[row]) * Math.max(0, places[row]);
    return own + fades[row] * Math.max(0, straight - own);
  });
}

export function predictMonotone(
  cases: Cases,
  monotone: Monotone,
  free: FreeModel,
  context: MethodContext,
): Distributions {
  const latents = referencesOf(cases, monotone, free);
  const statistics = statisticsOf(cases, monotone.forecasts, free, context);
  // Forecasts that vary more than the observations do are not taken at face value.
  const trust = 1 / Math.max(1, free.centre.spread);
  const places = placesOf(statistics.all[0], monotone.centres);
  const fades = free.seasonGaps && fadesOf(free.seasonGaps, cases.timeOfYear, cases.length);
  function columnAt(j: number): Float64Array {
    const references = referencesAt(latents, j);
    const column = anchorValues(monotone.anchors[j], statistics, references, { trust, places });
    return fades && j === LEVELS.length ? steadyRain(column, references, places, fades) : column;
  }
  return distributionsThrough(columnAt, { lower: latents[0], upper: latents[1] }, free.scale, monotone.depth);
}

export function saveMonotone({ forecasts, references, centres, depth, anchors }: Monotone): Json {
  return {
    forecasts: saveForecasts(forecasts),
    low: references[0],
    high: references[1],
    centres,
    depth,
    anchors: anchors.map(saveAnchor),
  };
}

export function restoreMonotone(saved: Json, context: MethodContext): Monotone {
  const fields = savedFields(saved, "monotone step");
  return {
    forecasts: restoreForecasts(fields.value("forecasts"), context),
    references: ["low", "high"].map((key) => [...fields.numbers(key)]),
    centres: [...fields.ascending("centres", 4)],
    depth: fields.number("depth", Number.MIN_VALUE),
    anchors: fields
      .list("anchors", LEVELS.length + (traitsOf(context.variable).hasDryDays ? 1 : 0))
      .map(restoreAnchor),
  };
}
