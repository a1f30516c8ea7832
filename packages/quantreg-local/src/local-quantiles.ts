import { type Noted, type Numbers, TailcastError } from "@tailcast/core";
import {
  checkCount,
  checkLengths,
  checkLevel,
  checkPositive,
  ignoredOptions,
  note,
  noted,
  toNumbers,
  toWeights,
} from "@tailcast/core/internal";
import { type KernelName, kernelNamed } from "./kernel";
import { type LocalFits, LocalSolver } from "./local-solver";

/** The data and settings of {@link localQuantiles}. */
export interface LocalQuantilesOptions {
  readonly x: Numbers;
  readonly y: Numbers;
  readonly level: number;
  /** The half-width of the window, in the units of x. */
  readonly bandwidth: number;
  /** Where to fit, in any order. */
  readonly at: Numbers;
  /** Defaults to Epanechnikov. */
  readonly kernel?: KernelName;
  /** A weight per row, such as bootstrap counts. */
  readonly weights?: Numbers;
  /** Widens each window to hold this many rows. By default only an empty window is widened. */
  readonly neighbours?: number;
}

/** The result of {@link localQuantiles}. */
export interface LocalQuantiles extends LocalFits, Required<Noted> {}

/**
 * Local linear quantile regression (Yu and Jones 1998). At each point x₀ of `at`, it returns the exact
 * (α, β) that minimise Σ wᵢ K((xᵢ − x₀)/h) ρτ(yᵢ − α − β(xᵢ − x₀)): equation 2.3 of the paper.
 * Where several lines share the least loss, it returns one of them.
 *
 * @throws `BAD_LEVEL`, `BAD_OPTION` or `BAD_DATA` for arguments that are out of range or not finite.
 */
export function localQuantiles(options: LocalQuantilesOptions): LocalQuantiles {
  const x = toNumbers(options.x, "x");
  const y = toNumbers(options.y, "y");
  checkLengths({ x, y });
  if (y.length === 0) throw new TailcastError("TOO_FEW_ROWS", "x and y are empty; give at least one row");
  const request = {
    level: checkLevel(options.level),
    bandwidth: checkPositive(options.bandwidth, "bandwidth"),
    at: toNumbers(options.at, "at"),
    weights: options.weights && toWeights(options.weights, y.length),
  };
  const neighbours = checkCount(options.neighbours ?? 0, "neighbours", 0);
  const fits = new LocalSolver(x, y, kernelNamed(options.kernel)).solve(request, neighbours);
  const wider = fits.bandwidths.filter((used) => used > request.bandwidth).length;
  const remarks = ignoredOptions("localQuantiles", options, [
    "x",
    "y",
    "level",
    "bandwidth",
    "at",
    "kernel",
    "weights",
    "neighbours",
  ]);
  if (wider > 0)
    remarks.push(
      note("windows-widened", `${wider} of ${request.at.length} windows held too few rows and were widened`, {
        windows: wider,
      }),
    );
  return { ...fits, ...noted(remarks) };
}
