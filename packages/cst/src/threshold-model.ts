import {
  type Columns,
  type Covariates,
  type Json,
  type Numbers,
  type QuantileModel,
  type Sample,
  savedFields,
  type Tail,
  TailcastError,
  type TailEstimator,
  type Threshold,
  type ThresholdEstimator,
  toSample,
} from "@tailcast/core";
import type { CheckedThreshold } from "./checked-threshold";
import { type CurveSet, fitCurves, predictCurves, restoreCurves, saveCurves } from "./curve-set";
import { type Domain, domainOf, type FloorOption, modelOn, restoreDomain, saveDomain } from "./domain";
import { type Errors, fitErrors, restoreErrors } from "./errors";
import { ladder, rungsBelow } from "./ladder";
import type { LevelChoice } from "./threshold-level";

/** A residual this small against its observation is rounding: the curve passes through that point. */
const ON_CURVE = 1e-11;

/** A fitted threshold with a tail on its residuals. */
export interface CstModel extends QuantileModel {
  /** The paper's τc. */
  readonly thresholdLevel: number;
  /** The paper's r(x). */
  readonly threshold: Threshold;
  /** The tail of the residuals; `tail.index` is the extreme value index. */
  readonly tail: Tail;
  /** How the threshold level was chosen, if it was `auto`. A saved model does not keep it. */
  readonly levelChoice?: LevelChoice;
  /** What the tail is fitted to, y − r(x): the input of the diagnostics in `@tailcast/evt-tail`. */
  residuals(x: Covariates, y: Numbers): Float64Array;
  readonly notes: readonly string[];
  toJSON(): Json;
}

/** The plugins that a threshold model is made from. */
export interface Plugins {
  readonly threshold: ThresholdEstimator;
  readonly tail: TailEstimator;
}

interface Parts {
  readonly domain: Domain;
  /** The ladder, with the threshold as its last curve. */
  readonly body: CurveSet;
  readonly errors: Errors;
}

function assemble(plugins: Plugins, { domain, body, errors }: Parts): CstModel {
  const top = body.levels.length - 1;
  const thresholdLevel = body.levels[top];
  const curve = body.curves[top];
  const start = errors.quantile(thresholdLevel);
  return Object.freeze({
    thresholdLevel,
    threshold: curve.threshold,
    tail: errors.tail.tail,
    notes: [...(curve.threshold.notes ?? []), ...(errors.tail.tail.notes ?? [])],
    residuals: (x: Covariates, y: Numbers) => residualsOf(curve, toSample(x, y)),
    ...modelOn(domain, (x: Columns) => {
      const r = curve.predict(x);
      const below = ladder(body.levels, () =>
        predictCurves(body, x).with(
          top,
          r.map((value) => value + start),
        ),
      );
      return (row, level) => (level < thresholdLevel ? below(row, level) : r[row] + errors.quantile(level));
    }),
    toJSON: (): Json => ({
      plugins: { threshold: plugins.threshold.name, tail: plugins.tail.name },
      domain: saveDomain(domain),
      body: saveCurves(body),
      errors: errors.save(),
    }),
  });
}

function residualsOf(curve: CheckedThreshold, { x, y }: Sample): Float64Array {
  const r = curve.predict(x);
  return y.map((value, i) => (Math.abs(value - r[i]) > ON_CURVE * Math.abs(value) ? value - r[i] : 0));
}

/** Fits the threshold and the ladder below it, then the tail on the residuals. */
export function fitThresholdModel(
  plugins: Plugins,
  sample: Sample,
  thresholdLevel: number,
  floor: FloorOption,
): CstModel {
  const body = fitCurves(plugins.threshold, sample, [...rungsBelow(thresholdLevel), thresholdLevel]);
  const errors = fitErrors(
    plugins.tail,
    residualsOf(body.curves[body.curves.length - 1], sample),
    thresholdLevel,
  );
  return assemble(plugins, { domain: domainOf(sample, floor), body, errors });
}

export function restoreThresholdModel(plugins: Plugins, saved: Json): CstModel {
  const fields = savedFields(saved, "threshold model");
  for (const kind of ["threshold", "tail"] as const) {
    const name = savedFields(fields.value("plugins"), "list of plugins").text(kind);
    if (name === plugins[kind].name) continue;
    throw new TailcastError(
      "BAD_PLUGIN",
      `the model was fitted with the ${kind} "${name}", not "${plugins[kind].name}"; pass that plugin again (--${kind})`,
    );
  }
  const body = restoreCurves(plugins.threshold, fields.value("body"));
  const errors = restoreErrors(plugins.tail, fields.value("errors"), body.levels[body.levels.length - 1]);
  return assemble(plugins, { domain: restoreDomain(fields.value("domain")), body, errors });
}
