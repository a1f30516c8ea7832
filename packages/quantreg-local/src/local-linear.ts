import type {
  BandwidthChoice,
  BandwidthSelector,
  CurveFitter,
  Sample,
  Threshold,
  ThresholdEstimator,
} from "@tailcast/core";
import {
  checkCount,
  checkLevel,
  checkPositive,
  guardPlugin,
  ignoredOptions,
  rangeOf,
  toSample,
  withRemarks,
} from "@tailcast/core/internal";
import { type KernelName, kernelNamed } from "./kernel";
import { knotCurve, onlyCovariate, restoreKnotCurve } from "./knot-curve";
import { knotsFor } from "./knots";
import { LocalSolver } from "./local-solver";

/** A window must expect this many points on the rare side of the line: 100 rows at level 0.95. */
const POINTS_BEYOND = 5;

/** How windows are weighted and widened. */
export interface WindowOptions {
  /** Defaults to Epanechnikov. */
  readonly kernel?: KernelName;
  /** Widens each window to hold this many rows. Defaults to 5 / min(level, 1 − level). */
  readonly neighbours?: number;
  /** 1 fits a line in each window, and is the default. 0 fits a constant: the kernel-weighted quantile. */
  readonly degree?: 0 | 1;
}

/** The settings of {@link localLinear}. */
export interface LocalLinearOptions extends WindowOptions {
  /** The half-width of the window in the units of x, or a selector from `@tailcast/bandwidth`. */
  readonly bandwidth: number | BandwidthSelector;
}

function neighboursAt(level: number, { neighbours }: WindowOptions): number {
  return neighbours === undefined
    ? Math.round(POINTS_BEYOND / Math.min(level, 1 - level))
    : checkCount(neighbours, "neighbours", 0);
}

function curvesOf(solver: LocalSolver, options: WindowOptions): ReturnType<CurveFitter> {
  return (request) => solver.solve(request, neighboursAt(request.level, options)).values;
}

/** The exact local linear fit as a {@link CurveFitter}, to hand to a bandwidth selector. */
export function localLinearFitter(options: WindowOptions = {}): CurveFitter {
  const kernel = kernelNamed(options.kernel);
  return (x, y) => {
    const sample = toSample(x, y);
    return curvesOf(new LocalSolver(sample.x[0], sample.y, kernel, options.degree !== 0), options);
  };
}

/**
 * The paper's threshold: local linear quantile regression on one covariate, solved exactly on knots and
 * interpolated between them. A window with too few rows for its level is widened to its nearest neighbours.
 */
export function localLinear(given: LocalLinearOptions): ThresholdEstimator {
  const options = { ...given };
  const { bandwidth } = options;
  const ignored = ignoredOptions("localLinear", options, ["bandwidth", "kernel", "neighbours", "degree"]);
  const kernel = kernelNamed(options.kernel);
  if (typeof bandwidth === "object") guardPlugin("bandwidth selector", bandwidth, "select");
  else checkPositive(bandwidth, "bandwidth");

  function choose(x: Float64Array, y: Float64Array, level: number, solver: LocalSolver): BandwidthChoice {
    if (typeof bandwidth === "number") return { value: bandwidth };
    const fitter: CurveFitter = (ownX, ownY) =>
      ownX === x && ownY === y ? curvesOf(solver, options) : localLinearFitter(options)(ownX, ownY);
    const guard = guardPlugin("bandwidth selector", bandwidth, "select");
    const choice = guard.run(() => bandwidth.select({ x, y, level, fitter }));
    guard.require(Number.isFinite(choice?.value) && choice.value > 0, "return a value above 0");
    return choice;
  }

  function fitLevels(sample: Sample, levels: readonly number[]): Threshold[] {
    const { x: columns, y } = toSample({ columns: sample.x }, sample.y);
    const x = onlyCovariate(columns);
    for (const level of levels) checkLevel(level);
    const solver = new LocalSolver(x, y, kernel, options.degree !== 0);
    const choice = withRemarks(choose(x, y, levels[0], solver), ignored);
    const range = rangeOf(x);
    return levels.map((level) => {
      const neighbours = neighboursAt(level, options);
      const at = knotsFor(range, (centre) => solver.bandwidthAt(centre, choice.value, neighbours));
      return knotCurve(at, solver.solve({ level, bandwidth: choice.value, at }, neighbours).values, choice);
    });
  }

  return Object.freeze({
    name: "local-linear",
    isUnivariate: true,
    fit: (sample: Sample, level: number): Threshold => fitLevels(sample, [level])[0],
    fitLevels,
    restore: restoreKnotCurve,
  });
}
