import {
  bootstrapBandwidth,
  crossValidationBandwidth,
  fixedCovariateBandwidth,
  yuJonesBandwidth,
} from "@tailcast/bandwidth";
import {
  type BandwidthSelector,
  checkChoice,
  type TailEstimator,
  type ThresholdEstimator,
} from "@tailcast/core";
import { type HillOptions, hill } from "@tailcast/evt-tail";
import { linearThreshold, localLinear } from "@tailcast/quantreg-local";
import type { ModelOptions } from "../settings";

/** The options that shape a method. */
export type MethodOptions = Pick<ModelOptions, "threshold" | "tail" | "thresholdLevel" | "bandwidth" | "k">;

const SELECTORS: Readonly<Record<string, (seed: number) => BandwidthSelector>> = {
  bootstrap: (seed) => bootstrapBandwidth({ seed }),
  "fixed-covariate": (seed) => fixedCovariateBandwidth({ seed }),
  "cross-validation": () => crossValidationBandwidth(),
  "yu-jones": () => yuJonesBandwidth(),
};

const THRESHOLDS: Readonly<Record<string, (options: MethodOptions, seed: number) => ThresholdEstimator>> = {
  "local-linear": (options, seed) => localLinear({ bandwidth: bandwidthOf(options, seed) }),
  linear: () => linearThreshold(),
};

const TAILS: Readonly<Record<string, (options: MethodOptions) => TailEstimator>> = {
  hill: ({ k }) => hill({ k: k as HillOptions["k"] }),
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
  seed: number,
): number | BandwidthSelector {
  return typeof bandwidth === "number" ? bandwidth : named(SELECTORS, bandwidth, "--bandwidth")(seed);
}

export function thresholdOf(options: MethodOptions, seed: number): ThresholdEstimator {
  const { threshold = "local-linear" } = options;
  return typeof threshold === "string"
    ? named(THRESHOLDS, threshold, "--threshold")(options, seed)
    : threshold;
}

export function tailOf(options: MethodOptions): TailEstimator {
  const { tail = "hill" } = options;
  return typeof tail === "string" ? named(TAILS, tail, "--tail")(options) : tail;
}
