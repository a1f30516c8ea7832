import {
  type Columns,
  type Json,
  type QuantileModel,
  type Sample,
  savedFields,
  type Tail,
  TailcastError,
  type TailEstimator,
  type Threshold,
  type ThresholdEstimator,
} from "@tailcast/core";
import { type CheckedThreshold, fitThresholds, restoreThreshold } from "./checked-threshold";
import { type Domain, domainOf, type FloorOption, modelOn, restoreDomain, saveDomain } from "./domain";
import { type Errors, fitErrors, restoreErrors } from "./errors";
import { ladder, rungsBelow } from "./ladder";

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
  readonly notes: readonly string[];
  toJSON(): Json;
}

/** The plugins that a threshold model is made from. */
export interface Plugins {
  readonly threshold: ThresholdEstimator;
  readonly tail: TailEstimator;
}

interface Parts {
  readonly thresholdLevel: number;
  readonly domain: Domain;
  readonly curve: CheckedThreshold;
  readonly rungLevels: readonly number[];
  readonly rungs: readonly CheckedThreshold[];
  readonly errors: Errors;
}

function assemble(
  plugins: Plugins,
  { thresholdLevel, domain, curve, rungLevels, rungs, errors }: Parts,
): CstModel {
  const start = errors.quantile(thresholdLevel);
  return Object.freeze({
    thresholdLevel,
    threshold: curve.threshold,
    tail: errors.tail.tail,
    notes: [...(curve.threshold.notes ?? []), ...(errors.tail.tail.notes ?? [])],
    ...modelOn(domain, (x: Columns) => {
      const r = curve.predict(x);
      const body = ladder([...rungLevels, thresholdLevel], () => [
        ...rungs.map((rung) => rung.predict(x)),
        r.map((value) => value + start),
      ]);
      return (row, level) => (level < thresholdLevel ? body(row, level) : r[row] + errors.quantile(level));
    }),
    toJSON: (): Json => ({
      plugins: { threshold: plugins.threshold.name, tail: plugins.tail.name },
      thresholdLevel,
      domain: saveDomain(domain),
      threshold: curve.save(),
      rungLevels,
      rungs: rungs.map((rung) => rung.save()),
      errors: errors.save(),
    }),
  });
}

/** Fits the threshold and the ladder below it, then the tail on the residuals. */
export function fitThresholdModel(
  plugins: Plugins,
  sample: Sample,
  thresholdLevel: number,
  floor: FloorOption,
): CstModel {
  const rungLevels = rungsBelow(thresholdLevel);
  const [curve, ...rungs] = fitThresholds(plugins.threshold, sample, [thresholdLevel, ...rungLevels]);
  const r = curve.predict(sample.x);
  const residuals = sample.y.map((y, i) => (Math.abs(y - r[i]) > ON_CURVE * Math.abs(y) ? y - r[i] : 0));
  const errors = fitErrors(plugins.tail, residuals, thresholdLevel);
  return assemble(plugins, {
    thresholdLevel,
    domain: domainOf(sample, floor),
    curve,
    rungLevels,
    rungs,
    errors,
  });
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
  const thresholdLevel = fields.number("thresholdLevel", Number.MIN_VALUE, 1 - Number.EPSILON / 2);
  const rungs = fields.list("rungs").map((rung) => restoreThreshold(plugins.threshold, rung));
  return assemble(plugins, {
    thresholdLevel,
    domain: restoreDomain(fields.value("domain")),
    curve: restoreThreshold(plugins.threshold, fields.value("threshold")),
    rungLevels: [...fields.ascending("rungLevels", rungs.length)],
    rungs,
    errors: restoreErrors(plugins.tail, fields.value("errors"), thresholdLevel),
  });
}
