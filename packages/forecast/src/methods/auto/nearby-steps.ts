import type { Columns, Json, MethodContext, Nearby } from "@tailcast/core";
import { pick, rowsWhere, savedFields } from "@tailcast/core/internal";
import {
  type CorrectionTerm,
  fitCorrection,
  type InputScale,
  inputScaleOf,
  meanAndSpread,
  restoreInputScale,
  scaleOf,
} from "@tailcast/regression/internal";
import { blocksOf, dependenceOf } from "../../cases/blocks";
import { regressionRows } from "../parts/regression";
import { difference, product, standardisedColumn } from "./arithmetic";
import { blockwise } from "./blockwise";
import {
  type Adjustment,
  adjust,
  adjustmentOf,
  type Estimate,
  latentAt,
  restoreAdjustment,
  saveAdjustment,
  scoresOf,
} from "./estimate";
import { believedErrors, disbeliefTest } from "./latest-error";
import type { Inputs } from "./pool-terms";
import type { RegressionFit } from "./regression";
import type { WorkingScale } from "./working-scale";

/** With fewer rows than this, an input cannot show that it pays. */
const FEWEST_ROWS = 60;
/** An input pays if twice its gain in log likelihood, counted in independent rows, is this much for each of its terms. */
const HURDLE = 2.5;
/** The prior sds: of the intercepts, and of the change in log scale over one sd of an input. */
const PRIORS = { free: 3, scale: 0.1 };

/** The forecasts that may be known around a row. */
export const NEARBY_FORECASTS = ["before", "after", "previousRun"] as const;
export type NearbyForecast = (typeof NEARBY_FORECASTS)[number];

/** Something that may be known around a row. Each pair is two values, whose difference is an input. */
interface Source {
  readonly name: string;
  readonly pairs: readonly (readonly [keyof Nearby, keyof Nearby | "own"])[];
  /** The least gain in log likelihood per row that it is used for. */
  readonly leastGain?: number;
  /** Set if its first difference is a live error, which may be a gauge's fault. */
  readonly isLive?: boolean;
}

/** In the order in which a duty forecaster is likely to have them, so that what is often missing comes last. */
const SOURCES: readonly Source[] = [
  { name: "the lead time before", pairs: [["before", "own"]] },
  { name: "the lead time after", pairs: [["after", "own"]] },
  { name: "the run before", pairs: [["previousRun", "own"]] },
  {
    name: "the latest error",
    pairs: [
      ["lastObserved", "lastForecast"],
      ["lastObserved", "own"],
    ],
    // A live observation may be wrong, so it must be worth as much as a forecast that is 3% sharper.
    leastGain: 0.03,
    isLive: true,
  },
];

/** A linear correction by one source, for the rows that have it. Its inputs stay within their training range. */
export interface NearbyStep {
  readonly source: Source;
  readonly scales: readonly InputScale[];
  readonly adjustment: Adjustment;
  /** The least and the greatest live error that is used. Before format 4 any is. */
  readonly believed?: readonly [number, number];
}

function valuesOf({ cases }: Inputs): Record<keyof Nearby | "own", Float64Array> {
  return { ...(cases.nearby as Nearby), own: cases.ensemble?.mean ?? cases.predictor };
}

function rowsWith(
  step: Pick<NearbyStep, "source" | "believed">,
  inputs: Inputs,
  scale: WorkingScale,
): Int32Array {
  const values = valuesOf(inputs);
  const needed = step.source.pairs.flat().map((key) => values[key]);
  const isLeftOut = disbeliefTest(inputs.cases, step.believed, scale);
  return rowsWhere(
    inputs.cases.length,
    (row) => needed.every((column) => !Number.isNaN(column[row])) && !isLeftOut(row),
  );
}

/** The nearby forecasts that some steps use. */
export function forecastsUsedBy(steps: readonly NearbyStep[]): NearbyForecast[] {
  return NEARBY_FORECASTS.filter((key) => steps.some(({ source }) => source.pairs[0][0] === key));
}

/**
 * The columns of some rows that have a source: the estimate's distance from the forecast and the forecast itself,
 * which may need new slopes beside the source, and then the differences that the source gives.
 */
function columnsOf(
  source: Source,
  inputs: Inputs,
  { location }: Estimate,
  scale: WorkingScale,
  rows: Int32Array,
): Columns {
  const values = valuesOf(inputs);
  const own = pick(values.own, rows).map(scale.to);
  const at = (key: keyof typeof values): Float64Array =>
    key === "own" ? own : pick(values[key], rows).map(scale.to);
  const differences = source.pairs.map(([first, second]) => difference(at(first), at(second)));
  return [difference(pick(location, rows), own), pick(inputs.held, rows), ...differences];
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
  const all = rowsWith({ source, believed }, inputs, scale);
  if (all.length < FEWEST_ROWS) return undefined;
  const rows = regressionRows(all.length, context).map((i) => all[i]);
  const columns = columnsOf(source, inputs, estimate, scale, rows);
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
  const isClear = (2 * gain) / dependence > HURDLE * (terms.length - BASE_TERMS);
  if (!isClear || gain < (source.leastGain ?? 0) * rows.length) return undefined;
  // The regression has counted the error of the terms that come before the source's own.
  const covariance = (): Float64Array[] =>
    fit
      .covariance()
      .map((row, j) => row.map((value, l) => (Math.min(j, l) < BASE_TERMS ? 0 : value * dependence)));
  return { source, scales, believed, adjustment: adjustmentOf({ ...fit, covariance }) };
}

/** Corrects the rows that have the step's source. The others keep a distribution that was fitted without it. */
export function addNearby(estimate: Estimate, inputs: Inputs, step: NearbyStep, scale: WorkingScale): void {
  if (!inputs.cases.nearby) return;
  blockwise(estimate, inputs, (part, own) => {
    const rows = rowsWith(step, own, scale);
    adjust(part, step.adjustment, termsOf(columnsOf(step.source, own, part, scale, rows), step.scales), rows);
  });
}

/** Tries each source in turn, and corrects the training rows' estimate by those that pay. */
export function fitNearby(
  fit: RegressionFit,
  y: Float64Array,
  scale: WorkingScale,
  context: MethodContext,
): NearbyStep[] {
  if (!fit.inputs.cases.nearby) return [];
  const steps: NearbyStep[] = [];
  for (const source of SOURCES) {
    const step = fitStep(source, fit, y, scale, context);
    if (!step) continue;
    addNearby(fit.estimate, fit.inputs, step, scale);
    steps.push(step);
  }
  return steps;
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
