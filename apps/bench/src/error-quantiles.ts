import { probit } from "simple-statistics";

/** The quantile function of a generalized Pareto distribution with scale 1. */
export function pareto(shape: number): (level: number) => number {
  return (level) => ((1 - level) ** -shape - 1) / shape;
}

/** Student's t with four degrees of freedom, whose quantile has a closed form (Shaw 2006). */
export function t4(level: number): number {
  const root = Math.sqrt(4 * level * (1 - level));
  return Math.sign(level - 0.5) * 2 * Math.sqrt(Math.max(0, Math.cos(Math.acos(root) / 3) / root - 1));
}

/** Quantile functions of errors with tails of each kind. */
export const TAILS = {
  "heavy: GPD 0.25": pareto(0.25),
  "heavy: t4": t4,
  "light: exponential": (level: number): number => -Math.log(1 - level),
  "light: normal": probit,
  "bounded: GPD −0.3": pareto(-0.3),
  "bounded: uniform": (level: number): number => level,
};
