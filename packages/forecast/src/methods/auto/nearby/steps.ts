import type { Columns, Json, MethodContext, Nearby } from "@tailcast/core";
import { pick, savedFields, traitsOf } from "@tailcast/core/internal";
import {
  type CorrectionTerm,
  fitCorrection,
  type InputScale,
  inputScaleOf,
  meanAndSpread,
  restoreInputScale,
  scaleOf,
} from "@tailcast/regression/internal";
import { blocksOf, dependenceOf } from "../../../cases/blocks";
import { regressionRows } from "../../parts/regression";
import { difference, multiple, product, standardisedColumn } from "../arithmetic";
import { blockwise } from "../blockwise";
import {
  type Adjustment,
  adjust,
  adjustmentOf,
  type Estimate,
  latentAt,
  restoreAdjustment,
  saveAdjustment,
  scoresOf,
} from "../estimate";
import type { RegressionFit } from "../fit-regression";
import type { Inputs } from "../inputs";
import type { WorkingScale } from "../working-scale";
import { believedErrors } from "./latest-error";
import { rowsWith, SOURCES, type Source, type SourceValues, type UsedSource, valuesOf } from "./sources";

/** With fewer rows than this, an input cannot show that it pays. */
const FEWEST_ROWS = 60;
/** A correction is shrunk by the factor 1 − this × terms / χ², after James and Stein. χ² is twice its gain in log likelihood, in independent rows. */
const SHRINKAGE = 1.5;
/**
 * A live observation may be wrong, so it must also gain this much in each row, as a forecast that is 1% sharper does. Rain needs
 * more, since a shower that was missed cannot be told from a fault of the gauge.
 */
const LIVE_GAIN = { usual: 0.01, rain: 0.03 };
/** The prior sds: of the intercepts, and of the change in log scale over one sd of an input. */
const PRIORS = { free: 3, scale: 0.1 };

/** A linear correction by one source, for the rows that have it. Its inputs stay within their training range. */
export interface NearbyStep extends UsedSource {
  readonly scales: readonly InputScale[];
  readonly adjustment: Adjustment;
}

/**
 * The columns of some rows that have a source: the estimate's distance from the forecast and the forecast itself,
 * which may need new slopes beside the source, and then the differences that the source gives.
 */
function columnsOf(
  { rows, own, differences }: SourceValues,
  { held }: Inputs,
  { location }: Estimate,
): Columns {
  return [difference(pick(location, rows), own), pick(held, rows), ...differences];
}

/** How many terms come before those of the source itself. */
const BASE_TERMS = 4;

/** `reach` is the prior sd of a slope in the location. A large difference of either sign may mean an unsure forecast. */
function termsOf(columns: Columns, scales: readonly InputScale[], reach = 1): CorrectionTerm[] {
  const [distance, forecast, ...inputs] = columns.map((column, j) => standardisedColumn(scales[j], column));
  const ones = new Float64Array(distance.length).fill(1);
  return [
    { part: 0, values: ones, prior: PRIORS.free },
    { part: 1, values: ones, prior: PRIORS.free },
    ...[distance, forecast, ...inputs].map((values) => ({ part: 0 as const, values, prior: reach })),
    ...[...inputs, inputs[0].map(Math.abs)].map((values) => ({
      part: 1 as const,
      values,
      prior: PRIORS.scale,
    })),
  ];
}

function fitStep(
  source: Source,
  { inputs, estimate }: RegressionFit,
  y: Float64Array,
  scale: WorkingScale,
  context: MethodContext,
): NearbyStep | undefined {
  const believed = source.isLive ? believedErrors(inputs.cases.nearby as Nearby, scale, context) : undefined;
  const all = rowsWith({ source, believed }, inputs.cases, scale);
  if (all.length < FEWEST_ROWS) return undefined;
  const rows = regressionRows(all.length, context).map((i) => all[i]);
  const columns = columnsOf(valuesOf({ source, believed }, inputs.cases, scale, rows), inputs, estimate);
  const scales = columns.map(inputScaleOf);
  const latent = latentAt(estimate, y, scale.floor, rows);
  const terms = termsOf(columns, scales, scaleOf(meanAndSpread(latent.logScale).mean));
  const without = fitCorrection(latent, terms.slice(0, BASE_TERMS));
  const fit = fitCorrection(latent, terms, { start: without.coefficients });
  // Errors that persist say little of the mean, but as much as any of an input that changes from day to day.
  const { time } = inputs.cases;
  const scores = product(scoresOf(fit, latent.logScale), terms[BASE_TERMS].values);
  const dependence = dependenceOf(scores, blocksOf(time && pick(time, rows), rows.length));
  const gain = without.loss - fit.loss;
  const kept = 1 - (SHRINKAGE * (terms.length - BASE_TERMS) * dependence) / (2 * gain);
  const liveGain = traitsOf(context.variable).hasDryDays ? LIVE_GAIN.rain : LIVE_GAIN.usual;
  if (gain <= (source.isLive ? liveGain * rows.length : 0) || kept <= 0) return undefined;
  // The regression has counted the error of the terms that come before the source's own.
  const covariance = (): Float64Array[] =>
    fit
      .covariance()
      .map((row, j) => row.map((value, l) => (Math.min(j, l) < BASE_TERMS ? 0 : kept * dependence * value)));
  const coefficients = multiple(fit.coefficients, kept);
  return { source, scales, believed, adjustment: adjustmentOf({ terms, coefficients, covariance }) };
}

/** The latest error takes the same share from the error of the fit as from any other. The intercept of the log scale tells that share. */
function discountVariance({ variances }: Estimate, { adjustment }: NearbyStep, rows: Int32Array): void {
  const left = Math.min(1, Math.exp(2 * adjustment[1].slopes[0]));
  if (variances) for (const row of rows) variances[0][row] *= left;
}

/** Corrects the rows that have the step's source. The others keep a distribution that was fitted without it. */
export function addNearby(estimate: Estimate, inputs: Inputs, step: NearbyStep, scale: WorkingScale): void {
  if (!inputs.cases.nearby) return;
  blockwise(estimate, inputs, (part, own) => {
    const values = valuesOf(step, own.cases, scale);
    if (step.believed) discountVariance(part, step, values.rows);
    adjust(part, step.adjustment, termsOf(columnsOf(values, own, part), step.scales), values.rows);
  });
}

/** Tries each source in turn. Gives those that pay, and the training rows' estimate after them. */
export function fitNearby(
  fit: RegressionFit,
  y: Float64Array,
  scale: WorkingScale,
  context: MethodContext,
): { steps: NearbyStep[]; estimate: Estimate } {
  const steps: NearbyStep[] = [];
  const estimate = { location: fit.estimate.location.slice(), logScale: fit.estimate.logScale.slice() };
  for (const source of fit.inputs.cases.nearby ? SOURCES : []) {
    const step = fitStep(source, { ...fit, estimate }, y, scale, context);
    if (!step) continue;
    addNearby(estimate, fit.inputs, step, scale);
    steps.push(step);
  }
  return { steps, estimate };
}

export function saveStep({ source, scales, adjustment, believed }: NearbyStep): Json {
  return {
    source: SOURCES.indexOf(source),
    scales: scales.map((scale) => ({ ...scale })),
    terms: saveAdjustment(adjustment),
    believed: believed ?? null,
  };
}

export function restoreStep(saved: Json): NearbyStep {
  const fields = savedFields(saved, "correction by nearby rows");
  const source = SOURCES[Math.round(fields.number("source", 0, SOURCES.length - 1))];
  const scales = fields.list("scales", source.pairs.length + 2).map(restoreInputScale);
  const terms = termsOf(
    scales.map(() => new Float64Array()),
    scales,
  );
  const ends = fields.has("believed") ? fields.ascending("believed", 2) : undefined;
  return {
    source,
    scales,
    adjustment: restoreAdjustment(fields.value("terms"), terms),
    believed: ends && [ends[0], ends[1]],
  };
}
