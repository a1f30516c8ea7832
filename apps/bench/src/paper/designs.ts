import { createRandom, deriveSeed } from "@tailcast/core";
import { pareto } from "../error-quantiles";

/** The paper's errors: each one's quantile function and extreme value index. */
export const ERRORS = {
  gpd: { index: 0.25, quantile: pareto(0.25) },
  t1: { index: 1, quantile: (level: number): number => Math.tan(Math.PI * (level - 0.5)) },
};
const CURVES = {
  r1: (x: number): number => x,
  r2: Math.exp,
  r3: (x: number): number => Math.sin(2 * Math.PI * x) * (1 - Math.exp(x)),
};
const SCALES = { constant: (): number => 1, varying: (x: number): number => (4 + x) / 4 };

/** The levels of the paper's tables. */
export const LEVELS = [0.99, 0.995];

/** Y = r(X) + σ(X)·ε with X uniform on [−1, 1]. With a level, it is one cell of the paper's tables. */
export interface Design {
  readonly errors: keyof typeof ERRORS;
  readonly n: number;
  readonly r: keyof typeof CURVES;
  readonly sigma: keyof typeof SCALES;
}

export const DESIGNS: readonly Design[] = (["gpd", "t1"] as const).flatMap((errors) =>
  [500, 2500].flatMap((n) =>
    (["r1", "r2", "r3"] as const).flatMap((r) =>
      (["constant", "varying"] as const).map((sigma) => ({ errors, n, r, sigma })),
    ),
  ),
);

/** The designs that differ only in their curve r. */
export const FAMILIES = DESIGNS.filter(({ r }) => r === "r1").map(({ errors, n, sigma }) => ({
  errors,
  n,
  sigma,
  designs: DESIGNS.filter((other) => other.errors === errors && other.n === n && other.sigma === sigma),
}));

export function trueQuantile({ errors, r, sigma }: Design, level: number, x: number): number {
  return CURVES[r](x) + SCALES[sigma](x) * ERRORS[errors].quantile(level);
}

/** One sample. Its seed depends on the design and its number alone, so every method sees the same samples. */
export function drawSample(design: Design, replication: number): { x: Float64Array; y: Float64Array } {
  const random = createRandom(deriveSeed(1, design.errors, design.n, design.r, design.sigma, replication));
  const x = Float64Array.from({ length: design.n }, () => 2 * random() - 1);
  return { x, y: x.map((value) => trueQuantile(design, random(), value)) };
}
