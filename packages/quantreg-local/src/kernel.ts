import { checkChoice } from "@tailcast/core/internal";

/** The weight of a point at a distance of u bandwidths: 1 − u², (1 − u²)², 1 − |u| or 1, for |u| ≤ 1. */
export type KernelName = "epanechnikov" | "biweight" | "triangular" | "uniform";

/** A kernel as the polynomial 1 + linear·|u| + square·u², itself squared if `isSquared`. */
export interface Kernel {
  readonly linear: number;
  readonly square: number;
  readonly isSquared: boolean;
}

const KERNELS: Readonly<Record<KernelName, Kernel>> = {
  epanechnikov: { linear: 0, square: -1, isSquared: false },
  biweight: { linear: 0, square: -1, isSquared: true },
  triangular: { linear: -1, square: 0, isSquared: false },
  uniform: { linear: 0, square: 0, isSquared: false },
};

export function kernelNamed(name: KernelName = "epanechnikov"): Kernel {
  return KERNELS[checkChoice(name, Object.keys(KERNELS) as KernelName[], "kernel")];
}
