import {
  type Columns,
  createRandom,
  DEFAULT_SEED,
  type Json,
  type Sample,
  sortedQuantile,
  type Threshold,
  type ThresholdEstimator,
} from "@tailcast/core";
import {
  checkLevel,
  ignoredOptions,
  noted,
  pinball,
  remarksOf,
  savedFields,
  toSample,
  withRemarks,
} from "@tailcast/core/internal";
import { linearThreshold } from "@tailcast/quantreg-local";
import { type Committee, fitCommittee, restoreCommittee } from "@tailcast/regression/internal";
import { singleIndex } from "../threshold/single-index";

/** Enough to find a bend or an interaction among some dozens of covariates. */
const STEPS = 600;
/** With fewer rows than this, the line is all that can be learned. */
const FEWEST_ROWS = 200;
/** The line passes through some rows. An error below this is rounding, which must not pick their side. */
const ON_LINE = 1e-9;

/** The settings of {@link network}. */
export interface NetworkOptions {
  readonly seed?: number;
}

/** What the networks add to a straight threshold: `shift + unit × their output`. */
interface Bend {
  readonly committee: Committee;
  readonly unit: number;
  readonly shift: number;
}

function bent(straight: Threshold, bend?: Bend): Threshold {
  return Object.freeze({
    ...noted(remarksOf(straight)),
    predict(x: Columns): Float64Array {
      const values = straight.predict(x);
      if (!bend) return values;
      const [outputs] = bend.committee.predict(x);
      return values.map((value, row) => value + bend.shift + bend.unit * outputs[row]);
    },
    toJSON: (): Json => ({
      straight: straight.toJSON?.() ?? null,
      bend: bend ? { ...bend, committee: bend.committee.toJSON() } : null,
    }),
  });
}

function fitBends(
  x: Columns,
  residuals: readonly Float64Array[],
  levels: readonly number[],
  seed: number,
): Bend[] {
  const units = residuals.map((own) => sortedQuantile(own.map(Math.abs).sort(), 0.5));
  if (x[0].length < FEWEST_ROWS || units.includes(0)) return [];
  // Dividing by the sd of its slope gives every level the same say.
  const weights = levels.map((level) => 1 / Math.sqrt(level * (1 - level)));
  const committee = fitCommittee({
    x,
    seed,
    outputs: levels.length,
    steps: STEPS,
    loss(rows, outputs, slopes) {
      let loss = 0;
      for (let i = 0, at = 0; i < rows.length; i++) {
        for (let j = 0; j < levels.length; j++, at++) {
          const error = residuals[j][rows[i]] / units[j] - outputs[at];
          loss += weights[j] * pinball(error, levels[j]);
          slopes[at] = weights[j] * (+(error < ON_LINE) - levels[j]);
        }
      }
      return loss;
    },
  });
  return committee.predict(x).map((outputs, j) => {
    const left = residuals[j].map((residual, row) => residual - units[j] * outputs[row]);
    return { committee: committee.only(j), unit: units[j], shift: sortedQuantile(left.sort(), levels[j]) };
  });
}

/**
 * A threshold for many covariates, which can follow bends and interactions. It starts from a straight line in the
 * covariates' single index. Three small neural networks then learn to correct it by the pinball loss, each on two
 * thirds of the rows. The less they help on the rows that they left out, the less of their mean is added.
 *
 * Beyond the training range of a covariate the correction stays as it is at the edge, and the line goes on.
 *
 * @example
 * scaled({ threshold: network(), thresholdLevel: 0.8 }).fit(rows, y);
 */
export function network(options: NetworkOptions = {}): ThresholdEstimator {
  const { seed = DEFAULT_SEED } = options;
  // A bad seed must fail at once, and not only where there are enough rows to use it.
  createRandom(seed);
  const line = singleIndex(linearThreshold()) as Required<ThresholdEstimator>;
  const ignored = ignoredOptions("network", options, ["seed"]);

  function fitLevels(given: Sample, levels: readonly number[]): Threshold[] {
    const { x, y } = toSample({ columns: given.x }, given.y);
    const lines = line.fitLevels(
      { x, y },
      levels.map((level) => checkLevel(level)),
    );
    const residuals = lines.map((own) => own.predict(x).map((value, row) => y[row] - value));
    const bends = fitBends(x, residuals, levels, seed);
    return lines.map((own, j) => withRemarks(bent(own, bends[j]), ignored));
  }

  function restore(saved: Json): Threshold {
    const fields = savedFields(saved, "network threshold");
    const straight = line.restore(fields.value("straight"));
    if (!fields.has("bend")) return bent(straight);
    const bend = savedFields(fields.value("bend"), "network threshold");
    return bent(straight, {
      committee: restoreCommittee(bend.value("committee"), 1),
      unit: bend.number("unit", 0),
      shift: bend.number("shift"),
    });
  }

  return Object.freeze({
    name: "network",
    fit: (sample: Sample, level: number): Threshold => fitLevels(sample, [level])[0],
    fitLevels,
    restore,
  });
}
