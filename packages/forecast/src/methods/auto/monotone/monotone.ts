import type { Cases, Distributions, Json, MethodContext } from "@tailcast/core";
import { inverseLogit, savedFields, traitsOf } from "@tailcast/core/internal";
import type { InputScale, QuantileTargets } from "@tailcast/regression/internal";
import { product } from "../arithmetic";
import type { WorkingScale } from "../working-scale";
import { type Anchor, anchorValues, fitAnchor, restoreAnchor, saveAnchor } from "./anchor";
import { type Forecasts, restoreForecasts, saveForecasts, statisticsOf, withForecasts } from "./forecasts";
import { depthOf, distributionsThrough, type Latent, LEVELS, LOGITS, latentColumn, latentOf } from "./latent";
import { type Path, risingPath } from "./path";
import { chooseReferences, type References, restoreReferences, saveReferences } from "./references";
import { candidateRows, rankedSample } from "./sample";

/** A row whose quantile is this far under the floor has half the weight, as it is 0 either way. */
const HALF_WEIGHT_DEPTH = 0.5;
/**
 * A fit leans outwards to make up for what it cannot follow of its targets, the more so the smaller their scale. Some of that
 * is only the free model's noise, so the scale counts this many times.
 */
const LENIENCE = 1.5;
/** No distribution counts as narrower than this on the working scale. */
const LEAST_SCALE = 0.01;

/** The steps before this one, which may rise or fall with a forecast. */
export interface FreeModel {
  readonly scale: WorkingScale;
  /** The ensemble's centre in training, on the working scale. */
  readonly centre: InputScale;
  predict(cases: Cases): Distributions;
}

/** The last step of `auto`: the nearest model to the free one in which no quantile falls when a forecast rises. */
export interface Monotone {
  readonly forecasts: Forecasts;
  readonly references: References;
  /** See {@link Latent}. */
  readonly depth: number;
  /** One for each of {@link LEVELS}, and for rain one more for its log odds. */
  readonly anchors: readonly Anchor[];
}

/** All that the free model says of a row's context: its distributions for each reference. */
function latentsOf(
  cases: Cases,
  { forecasts, references, depth }: Omit<Monotone, "anchors">,
  free: FreeModel,
): Latent[] {
  return references.values.map((typical) =>
    latentOf(free.predict(withForecasts(cases, forecasts, typical)), free.scale, depth),
  );
}

/** The paths of the j-th of {@link LEVELS}, or after the last of those the paths of the log odds of rain. */
function pathAt(latents: readonly Latent[], { centres }: References, j: number, { centre }: FreeModel): Path {
  // Forecasts that vary more than the observations do are not taken at face value.
  const trust = 1 / Math.max(1, centre.spread);
  const quantiles = latents.map((latent) => latentColumn(latent, j));
  return risingPath({ centres, quantiles, trust }, j === LEVELS.length || LEVELS[j] >= 0.5);
}

/** A level's quantiles, with the scale that the levels either side of it show. */
function targetsAt(columns: readonly Float64Array[], j: number, floor: number): QuantileTargets {
  const [below, above] = [Math.max(0, j - 1), Math.min(LEVELS.length - 1, j + 1)];
  const gap = LOGITS[above] - LOGITS[below];
  return {
    levels: columns[j].map(() => LEVELS[j]),
    quantiles: columns[j],
    scales: columns[above].map(
      (value, row) => LENIENCE * Math.max(LEAST_SCALE, (value - columns[below][row]) / gap),
    ),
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
  const candidates = candidateRows(cases, context.seed);
  const references = chooseReferences(candidates, forecasts, free.scale);
  const { cases: sample, weights } = rankedSample(candidates, free.scale, context.seed);
  const distributions = free.predict(sample);
  const depth = depthOf(distributions, free.scale);
  const own = latentOf(distributions, free.scale, depth);
  const columns = LEVELS.map((_, j) => latentColumn(own, j));
  const targets = [
    ...LEVELS.map((_, j) => targetsAt(columns, j, free.scale.floor)),
    ...(own.rain ? [rainTargets(own.rain, depth)] : []),
  ];
  const latents = latentsOf(sample, { forecasts, references, depth }, free);
  const statistics = statisticsOf(sample, forecasts, free, context);
  const anchors = targets.map((target, j) =>
    fitAnchor(statistics, pathAt(latents, references, j, free), {
      ...target,
      weights: product(target.weights, weights),
    }),
  );
  return { forecasts, references, depth, anchors };
}

export function predictMonotone(
  cases: Cases,
  monotone: Monotone,
  free: FreeModel,
  context: MethodContext,
): Distributions {
  const latents = latentsOf(cases, monotone, free);
  const statistics = statisticsOf(cases, monotone.forecasts, free, context);
  const columnAt = (j: number): Float64Array =>
    anchorValues(monotone.anchors[j], statistics, pathAt(latents, monotone.references, j, free));
  const tails = { lower: latents[0], upper: latents[latents.length - 1] };
  return distributionsThrough(columnAt, tails, free.scale, monotone.depth);
}

export function saveMonotone({ forecasts, references, depth, anchors }: Monotone): Json {
  return {
    forecasts: saveForecasts(forecasts),
    references: saveReferences(references),
    depth,
    anchors: anchors.map(saveAnchor),
  };
}

export function restoreMonotone(saved: Json, context: MethodContext): Monotone {
  const fields = savedFields(saved, "monotone step");
  return {
    forecasts: restoreForecasts(fields.value("forecasts"), context),
    references: restoreReferences(fields.value("references")),
    depth: fields.number("depth", Number.MIN_VALUE),
    anchors: fields
      .list("anchors", LEVELS.length + (traitsOf(context.variable).hasDryDays ? 1 : 0))
      .map(restoreAnchor),
  };
}
