import {
  type BootstrapOptions,
  bootstrapBandwidth,
  crossValidationBandwidth,
  fixedCovariateBandwidth,
  yuJonesBandwidth,
} from "@tailcast/bandwidth";
import {
  type BandwidthSelector,
  checkChoice,
  type MethodContext,
  TailcastError,
  type TailEstimator,
  type ThresholdEstimator,
  type Variable,
} from "@tailcast/core";
import { gpd, type HillOptions, hill, moment, pwm, type ShapePrior } from "@tailcast/evt-tail";
import { linearThreshold, localLinear } from "@tailcast/quantreg-local";
import type { ModelOptions } from "../../options/settings";

/** The options that shape a method. */
export type MethodOptions = Pick<ModelOptions, "threshold" | "tail" | "thresholdLevel" | "bandwidth" | "k">;

/** A refit's bandwidth need only be of the right size. */
const REFIT_REPLICATES = 4;

/**
 * What each variable's tail is like before any data: rain's is somewhat heavy, wind's about exponential, and
 * temperature's bounded. Another variable may have any.
 */
const SHAPE_PRIORS: Readonly<Record<Variable, ShapePrior>> = {
  precipitation: { mean: 0.1, sd: 0.15 },
  wind: { mean: -0.05, sd: 0.15 },
  temperature: { mean: -0.1, sd: 0.15 },
  other: { mean: 0.1, sd: 0.5 },
};

/** The part of a fit's context that shapes its estimators. */
type Context = Pick<MethodContext, "seed" | "variable" | "isRefit">;

const resampling = ({ seed, isRefit }: Context): BootstrapOptions => ({
  seed,
  replicates: isRefit ? REFIT_REPLICATES : undefined,
});

const SELECTORS: Readonly<Record<string, (context: Context) => BandwidthSelector>> = {
  bootstrap: (context) => bootstrapBandwidth(resampling(context)),
  "fixed-covariate": (context) => fixedCovariateBandwidth(resampling(context)),
  "cross-validation": () => crossValidationBandwidth(),
  "yu-jones": () => yuJonesBandwidth(),
};

const THRESHOLDS: Readonly<Record<string, (options: MethodOptions, context: Context) => ThresholdEstimator>> =
  {
    "local-linear": (options, context) => localLinear({ bandwidth: bandwidthOf(options, context) }),
    linear: () => linearThreshold(),
  };

function numericK({ k }: MethodOptions): number | undefined {
  if (typeof k !== "string") return k;
  throw new TailcastError("BAD_OPTION", `--k ${k} goes with Hill's tail; give a number, or pass --tail hill`);
}

const TAILS: Readonly<Record<string, (options: MethodOptions, context: Context) => TailEstimator>> = {
  hill: ({ k }) => hill({ k: k as HillOptions["k"] }),
  gpd: (options, { variable }) => gpd({ k: numericK(options), prior: SHAPE_PRIORS[variable] }),
  pwm: (options) => pwm({ k: numericK(options) }),
  moment: (options) => moment({ k: numericK(options) }),
};

/** The names that `threshold` and `tail` take. */
export const ESTIMATOR_NAMES: Readonly<Record<"threshold" | "tail", readonly string[]>> = {
  threshold: Object.keys(THRESHOLDS),
  tail: Object.keys(TAILS),
};

export function named<Entry>(entries: Readonly<Record<string, Entry>>, name: string, flag: string): Entry {
  return entries[checkChoice(name, Object.keys(entries), flag)];
}

export function bandwidthOf(
  { bandwidth = "bootstrap" }: MethodOptions,
  context: Context,
): number | BandwidthSelector {
  return typeof bandwidth === "number" ? bandwidth : named(SELECTORS, bandwidth, "--bandwidth")(context);
}

export function thresholdOf(options: MethodOptions, context: Context): ThresholdEstimator {
  const { threshold = "local-linear" } = options;
  return typeof threshold === "string"
    ? named(THRESHOLDS, threshold, "--threshold")(options, context)
    : threshold;
}

export function tailOf(options: MethodOptions, context: Context): TailEstimator {
  const { tail = "hill" } = options;
  return typeof tail === "string" ? named(TAILS, tail, "--tail")(options, context) : tail;
}
