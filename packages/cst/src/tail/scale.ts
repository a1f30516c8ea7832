import type { Columns, Json } from "@tailcast/core";
import { pick, rowsWhere, savedFields } from "@tailcast/core/internal";
import { gpd } from "@tailcast/evt-tail";
import type { LinearPredictor } from "@tailcast/regression";
import {
  interceptTerm,
  type Likelihood,
  type LogLinear,
  linearPredictorOf,
  linearValues,
  meanAndSpread,
  posteriorMode,
  restoreLogLinear,
  type StandardTerm,
  scalesAt,
  selectTerms,
  standardTerms,
} from "@tailcast/regression/internal";

/** With fewer excesses than this, the scale is constant. */
const FEWEST_EXCESSES = 8;
/** The power's offset c as a share of the mean threshold: the scale of a forecast of nothing is not nothing. */
const OFFSET_SHARE = 0.1;
/** A prior on the power: rain's excesses grow about as the square root of their threshold. */
const POWER_PRIOR = { mean: 0.5, sd: 0.3 };
/** The prior sd of the change in log scale over one sd of a covariate. */
const SLOPE_PRIOR = 0.2;
/** A log-linear scale stays within a factor of about 50 of its median, which a stray x could otherwise overflow. */
const LOG_REACH = 4;
/** The fit assumes at least this shape. It then gives the right slopes for lighter tails too, and bounds an outlier's pull. */
const LEAST_SHAPE = 0.15;
/** That shape is estimated before the scale is known, so it is held near what is usual for weather. */
const SHAPE_PRIOR = { mean: 0.1, sd: 0.3 };

/**
 * How the scale depends on x. `power` is s = (c + r(x))^p with p in [0, 1], for amounts such as rain.
 * `log-linear` has log s linear in the covariates, or in r(x) if that fits much better.
 */
export type ScaleForm = "power" | "log-linear";

/** A fitted scale s(x), up to a factor that the tail takes. */
export interface Scale {
  readonly description: string;
  at(x: Columns, threshold: Float64Array): Float64Array;
  save(): Json;
}

export const CONSTANT_SCALE: Scale = {
  description: "constant",
  at: (_x, r) => r.map(() => 1),
  save: () => null,
};

function powerScale(offset: number, power: number): Scale {
  return {
    description: `the threshold to the power ${power.toFixed(2)}`,
    at: (_x, r) => r.map((value) => (1 + Math.max(0, value) / offset) ** power),
    save: () => ({ offset, power }),
  };
}

function logLinearScale(scale: LogLinear): Scale {
  return {
    description:
      scale.columns.length > 0
        ? `log-linear in ${scale.columns.length === 1 ? "one term" : `${scale.columns.length} terms`}`
        : "constant",
    at: (x, r) => scalesAt(scale, [...x, r]),
    save: () => ({ ...scale }),
  };
}

/** The generalized Pareto likelihood of the excesses in their log scale, at a fixed shape. It is convex. */
function paretoLikelihood(excesses: Float64Array): Likelihood {
  const shape = Math.max(LEAST_SHAPE, gpd({ prior: SHAPE_PRIOR }).fit(excesses).index);
  // Only the log scale has terms, so the other columns stay at zero.
  return ([, slopes, , , bends]) => {
    let loss = 0;
    for (let row = 0; row < excesses.length; row++) {
      const logScale = slopes[row];
      const z = excesses[row] * Math.exp(-logScale);
      loss += logScale + (1 + 1 / shape) * Math.log1p(shape * z);
      slopes[row] = 1 - ((1 + shape) * z) / (1 + shape * z);
      bends[row] = ((1 + shape) * z) / (1 + shape * z) ** 2;
    }
    return loss;
  };
}

/** The log scale of the excesses, relative to their median. */
function fitExcesses(
  excesses: Float64Array,
  terms: readonly StandardTerm[],
  candidates: readonly StandardTerm[] = [],
): LinearPredictor {
  const median = excesses.toSorted()[excesses.length >> 1];
  const likelihood = paretoLikelihood(excesses.map((excess) => excess / median));
  const base = posteriorMode(likelihood, [interceptTerm(1, excesses.length), ...terms], []);
  return linearPredictorOf(selectTerms(likelihood, base, candidates), 1, 0, 1);
}

/** Fits the scale of the positive residuals by generalized Pareto likelihood. */
export function fitScale(
  form: ScaleForm,
  x: Columns,
  threshold: Float64Array,
  residuals: Float64Array,
): Scale {
  const rows = rowsWhere(residuals.length, (row) => residuals[row] > 0);
  if (rows.length < FEWEST_EXCESSES) return CONSTANT_SCALE;
  const excesses = pick(residuals, rows);

  if (form === "power") {
    const offset = OFFSET_SHARE * meanAndSpread(threshold.map((value) => Math.max(0, value))).mean;
    if (offset === 0) return CONSTANT_SCALE;
    // The prior's mean is divided out, which leaves a prior about zero on the rest of the power.
    const logs = pick(threshold, rows).map((value) => Math.log1p(Math.max(0, value) / offset));
    const rest = excesses.map((excess, i) => excess * Math.exp(-POWER_PRIOR.mean * logs[i]));
    const terms = standardTerms([logs], 1, [{ column: 0, prior: POWER_PRIOR.sd }], 1);
    const [slope = 0] = fitExcesses(rest, terms).slopes;
    return powerScale(offset, Math.min(1, Math.max(0, POWER_PRIOR.mean + slope)));
  }

  const all = [...x, threshold];
  const features = all.map((column) => pick(column, rows));
  const terms = features.map((values, column) =>
    standardTerms(features, 1, [{ column, prior: SLOPE_PRIOR / meanAndSpread(values).spread }], 1),
  );
  // A single covariate is always in, held by its prior. Of several, each must earn its place.
  const forced = x.length === 1 ? 1 : 0;
  const slopes = fitExcesses(excesses, terms.slice(0, forced).flat(), terms.slice(forced).flat());
  // Only the rows with an excess say anything about the scale, so it is held within what it is on those.
  const logs = linearValues(slopes, features).sort();
  const centre = logs[logs.length >> 1];
  const range = [
    Math.max(-LOG_REACH, logs[0] - centre),
    Math.min(LOG_REACH, logs[logs.length - 1] - centre),
  ] as const;
  return logLinearScale({ ...slopes, intercept: slopes.intercept - centre, range });
}

export function restoreScale(saved: Json): Scale {
  if (saved === null) return CONSTANT_SCALE;
  const fields = savedFields(saved, "scale");
  return fields.has("power")
    ? powerScale(fields.number("offset", Number.MIN_VALUE), fields.number("power", 0, 1))
    : logLinearScale(restoreLogLinear(saved));
}
