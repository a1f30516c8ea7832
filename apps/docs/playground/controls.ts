import type { Choices, Overview } from "./messages";

/** A method on offer. `tailShare` is the share of rows that k may reach, about what its threshold leaves of rain. */
interface MethodChoice {
  readonly label: string;
  readonly hasBandwidth?: boolean;
  readonly tailShare?: number;
}

export const METHODS: Readonly<Record<string, MethodChoice>> = {
  auto: { label: "auto", hasBandwidth: true, tailShare: 0.06 },
  scaled: { label: "scaled", hasBandwidth: true, tailShare: 0.06 },
  cst: { label: "cst (the paper)", hasBandwidth: true, tailShare: 0.015 },
  kernel: { label: "kernel", hasBandwidth: true },
  linear: { label: "linear" },
  emos: { label: "emos" },
};
export const LEVELS: readonly number[] = [0.01, 0.05, 0.9, 0.95, 0.98, 0.99, 0.995, 0.999];

/** The narrowest bandwidth as a share of the predictor's range, which is the widest. */
const NARROWEST = 0.01;
/** Fewer residuals than this say next to nothing about a tail. */
const LEAST_K = 10;

/** A slider runs from 0 to 100, so that it keeps its place when the data or the method change its range. */
export interface Slider {
  position: number;
  isAutomatic: boolean;
}

/** The state of the form. */
export interface Controls extends Omit<Choices, "bandwidth" | "k"> {
  readonly bandwidth: Slider;
  readonly k: Slider;
}

function onLogScale({ position }: Slider, least: number, most: number): number {
  return least * (most / least) ** (position / 100);
}

/** Turns the sliders' positions into values that suit the table. */
export function choicesOf({ bandwidth, k, ...rest }: Controls, overview: Overview): Choices {
  const { hasBandwidth, tailShare } = METHODS[rest.method];
  const span = overview.predictors.find(({ name }) => name === rest.predictor)?.span ?? 1;
  const rows = overview.obs.count / Math.max(1, overview.leads.length);
  return {
    ...rest,
    bandwidth:
      hasBandwidth && !bandwidth.isAutomatic
        ? Number(onLogScale(bandwidth, NARROWEST * span, span).toPrecision(3))
        : undefined,
    k:
      tailShare && !k.isAutomatic
        ? Math.round(onLogScale(k, LEAST_K, Math.max(2 * LEAST_K, tailShare * rows)))
        : undefined,
  };
}
