import type { Distributions } from "../contracts";
import type { Numbers } from "../data";
import { type Expect, expectNumbers } from "./audit";

/** Ascending levels, from next to 0 to the last double below 1. */
export const LEVELS = [1e-9, 0.01, 0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 0.94, 0.95, 0.96, 0.99, 0.999, 1 - 1e-16];

/** The level at which calibration is judged. */
export const SANITY_LEVEL = 0.9;
/** About 10% should lie above. These bounds are over four standard errors away, so only gross faults fail. */
const LEAST_SHARE = 0.02;
const MOST_SHARE = 0.25;

/** Checks that about the right share of `y` lies above its quantiles at {@link SANITY_LEVEL}. */
export function expectCalibrated(expect: Expect, y: Float64Array, quantileAt: (row: number) => number): void {
  const share = y.filter((value, row) => value > quantileAt(row)).length / y.length;
  expect(
    share >= LEAST_SHARE && share <= MOST_SHARE,
    `leave roughly 10% of the data above level ${SANITY_LEVEL}, not ${Math.round(100 * share)}%`,
  );
}

/** Checks that quantiles at ascending levels are finite and never fall. */
export function expectRising(expect: Expect, quantiles: readonly number[]): void {
  expect(quantiles.every(Number.isFinite), "give finite quantiles");
  const falls = quantiles.some((value, i) => i > 0 && value < quantiles[i - 1]);
  expect(!falls, "give quantiles that never fall as the level rises");
}

/** Checks that `member` gave a chance for each row, and copies them. */
export function expectChances(expect: Expect, member: string, values: Numbers, length: number): number[] {
  const chances = expectNumbers(expect, member, values, length);
  expect(!chances.some((chance) => chance < 0 || chance > 1), `return chances from 0 to 1 from ${member}`);
  return chances;
}

/** Checks each row's distribution, and returns all the numbers that it read. */
export function expectDistributions(expect: Expect, distributions: Distributions, length: number): number[] {
  expect(distributions.length === length, "return one distribution per row");
  const rows = Array.from({ length }, (_, row) => LEVELS.map((level) => distributions.quantile(row, level)));
  for (const quantiles of rows) expectRising(expect, quantiles);
  const dry = distributions.dry ? expectChances(expect, "dry", distributions.dry, length) : [];
  return [...rows.flat(), ...dry];
}
