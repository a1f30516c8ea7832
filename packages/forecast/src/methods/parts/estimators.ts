import {
  type BootstrapOptions,
  bootstrapBandwidth,
  crossValidationBandwidth,
  fixedCovariateBandwidth,
  pilotBandwidth,
  yuJonesBandwidth,
} from "@tailcast/bandwidth";
import {
  type BandwidthSelector,
  DEFAULT_SEED,
  type DryDayEstimator,
  type MethodContext,
  TailcastError,
  type TailEstimator,
  type ThresholdEstimator,
} from "@tailcast/core";
import {
  checkChoice,
  checkLevel,
  guardPlugin,
  say,
  traitsOf,
  UNKNOWN_VARIABLE,
} from "@tailcast/core/internal";
import { network } from "@tailcast/cst";
import { gpd, type HillOptions, hill, moment, pwm, type ShapePrior } from "@tailcast/evt-tail";
import { logistic } from "@tailcast/pointmass";
import { linearThreshold, localLinear } from "@tailcast/quantreg-local";
import type { MethodOptions, Plugins } from "../../options/options";

/** A refit's bandwidth need only be of the right size. */
const REFIT_REPLICATES = 4;
/** The bandwidth `wide` is this multiple of the pilot, and its windows hold at least this many rows. */
const WIDE = { multiple: 2, neighbours: 300 };

/** The part of a fit's context that shapes its estimators. */
type Context = Pick<MethodContext, "seed" | "variable" | "isRefit">;

/** Serves where only the kind of an estimator matters, and not its tuning. */
const ANY_CONTEXT: Context = { seed: DEFAULT_SEED, variable: UNKNOWN_VARIABLE };

const resampling = ({ seed, isRefit }: Context): BootstrapOptions => ({
  seed,
  replicates: isRefit ? REFIT_REPLICATES : undefined,
});

const SELECTORS: Readonly<Record<string, (context: Context) => BandwidthSelector>> = {
  bootstrap: (context) => bootstrapBandwidth(resampling(context)),
  "fixed-covariate": (context) => fixedCovariateBandwidth(resampling(context)),
  "cross-validation": () => crossValidationBandwidth(),
  "yu-jones": () => yuJonesBandwidth(),
  wide: () => ({
    name: "wide",
    select: ({ x, level }) => ({ value: WIDE.multiple * pilotBandwidth(x, level) }),
  }),
};

const THRESHOLDS: Readonly<Record<string, (options: MethodOptions, context: Context) => ThresholdEstimator>> =
  {
    "local-linear": (options, context) =>
      localLinear({
        bandwidth: bandwidthOf(options, context),
        neighbours: options.bandwidth === "wide" ? WIDE.neighbours : undefined,
      }),
    linear: () => linearThreshold(),
    network: (_options, { seed }) => network({ seed }),
  };

function numericK({ k }: MethodOptions): number | undefined {
  if (k === "rule") return undefined;
  if (typeof k !== "string") return k;
  throw new TailcastError(
    "BAD_OPTION",
    say`${{ option: "k", value: k }} goes with Hill's tail; give a number, or where you chose this tail, use ${{ option: "tail", value: "hill" }}`,
  );
}

const TAILS: Readonly<Record<string, (options: MethodOptions, prior: ShapePrior) => TailEstimator>> = {
  hill: ({ k }) => hill({ k: k as HillOptions["k"] }),
  gpd: (options, prior) => gpd({ k: numericK(options), prior }),
  pwm: (options) => pwm({ k: numericK(options) }),
  moment: (options) => moment({ k: numericK(options) }),
};

const DRY_DAY_MODELS: Readonly<Record<string, () => DryDayEstimator>> = { logistic };

/** The built-in names that each of these options takes. */
export const ESTIMATOR_NAMES: Readonly<Record<keyof Plugins, readonly string[]>> = {
  threshold: Object.keys(THRESHOLDS),
  tail: Object.keys(TAILS),
  bandwidth: Object.keys(SELECTORS),
  dryDays: Object.keys(DRY_DAY_MODELS),
};

/** What messages call the plugin that each option takes. */
export const PLUGIN_KINDS = {
  method: "method",
  threshold: "threshold",
  tail: "tail",
  bandwidth: "bandwidth selector",
  dryDays: "dry-day model",
} as const;

function checkName(name: string, option: keyof Plugins): string {
  return checkChoice(name, ESTIMATOR_NAMES[option], { option });
}

export function bandwidthOf(
  { bandwidth = "bootstrap" }: MethodOptions,
  context: Context,
): number | BandwidthSelector {
  return typeof bandwidth === "string" ? SELECTORS[checkName(bandwidth, "bandwidth")](context) : bandwidth;
}

export function thresholdOf(options: MethodOptions, context: Context): ThresholdEstimator {
  const { threshold = "local-linear" } = options;
  return typeof threshold === "string"
    ? THRESHOLDS[checkName(threshold, "threshold")](options, context)
    : threshold;
}

export function tailOf(
  options: MethodOptions,
  { variable }: Context,
  prior = traitsOf(variable).shapePrior,
): TailEstimator {
  const { tail = "hill" } = options;
  return typeof tail === "string" ? TAILS[checkName(tail, "tail")](options, prior) : tail;
}

export function dryDaysOf({ dryDays = "logistic" }: MethodOptions): DryDayEstimator {
  return typeof dryDays === "string" ? DRY_DAY_MODELS[checkName(dryDays, "dryDays")]() : dryDays;
}

/** Whether the threshold is built from the option `bandwidth`. One that is passed ready-made has its own. */
export function hasBandwidth({ threshold = "local-linear" }: MethodOptions): boolean {
  return threshold === "local-linear";
}

export function isUnivariate(options: MethodOptions): boolean {
  return thresholdOf(options, ANY_CONTEXT).isUnivariate === true;
}

/** A bad option must fail at once, and not only in a group that is large enough to use it. */
export function checkMethodOptions(options: MethodOptions): MethodOptions {
  guardPlugin(PLUGIN_KINDS.threshold, thresholdOf(options, ANY_CONTEXT));
  guardPlugin(PLUGIN_KINDS.tail, tailOf(options, ANY_CONTEXT));
  guardPlugin(PLUGIN_KINDS.dryDays, dryDaysOf(options));
  if (typeof options.thresholdLevel === "number")
    checkLevel(options.thresholdLevel, { option: "thresholdLevel" });
  return options;
}
