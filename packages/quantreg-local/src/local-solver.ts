import { type CurveRequest, pick, TailcastError } from "@tailcast/core";
import { Blocks } from "./blocks";
import { Gatherer } from "./gather";
import type { Kernel } from "./kernel";
import { LineProblem } from "./line-problem";
import { sortWithRows } from "./sort";
import { Window, widened } from "./window";

// These constants set the speed only: every fit is checked to be the optimum of its whole window.
/** A window this small is listed whole. */
const SMALL_WINDOW = 24;
/** The first line of a curve starts from a fit to about this many points of its window. */
const COLD_SAMPLE = 48;
/** The band is kept near this multiple of how far recent lines have moved. */
const BAND_PER_MOVE = 1.6;
/** A warm start is this much closer than a cold one, so the band shrinks at once after a curve's first fit. */
const WARM_SHARE = 0.15;
/** A band that lists fewer points than this is not narrowed further. */
const FEW_LISTED = 12;

/** Local linear fits: the value, slope and bandwidth used at each point asked for. */
export interface LocalFits {
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  readonly bandwidths: Float64Array;
}

/** Exact local linear quantile fits to one data set, which is sorted once for any level, bandwidth and weights. */
export class LocalSolver {
  /** The covariate, ascending. */
  readonly x: Float64Array;
  private readonly rows: Int32Array;
  private readonly weight: Float64Array;
  private readonly blocks: Blocks;
  private readonly window: Window;
  private readonly problem: LineProblem;
  private readonly gatherer: Gatherer;
  private places?: Int32Array;
  private weighedFor: Float64Array | undefined | null = null;
  private band = 0.5;

  constructor(x: Float64Array, y: Float64Array, kernel: Kernel, hasSlope = true) {
    const { keys, rows } = sortWithRows(x);
    const points = { x: keys, y: pick(y, rows), weight: new Float64Array(x.length) };
    this.x = keys;
    this.rows = rows;
    this.weight = points.weight;
    this.blocks = new Blocks(points.x, points.y);
    this.window = new Window(keys, kernel, hasSlope);
    this.problem = new LineProblem(x.length + 1);
    this.gatherer = new Gatherer(points, this.blocks, this.window, this.problem);
  }

  /** Fits at each point of `at`. A window is widened to hold `neighbours` points, and until it has any weight. */
  solve({ level, bandwidth, at, weights, omit }: CurveRequest, neighbours: number): LocalFits {
    const { problem, window, x } = this;
    const values = new Float64Array(at.length);
    const slopes = new Float64Array(at.length);
    const bandwidths = new Float64Array(at.length);
    this.reweigh(weights);
    problem.level = level;
    let previous = -1;
    for (const j of sortWithRows(at).rows) {
      for (let held = neighbours; ; held = Math.max(2, 2 * held)) {
        window.moveTo(at[j], widened(x, at[j], bandwidth, held));
        if (window.to > window.from) {
          if (previous < 0) this.startCold();
          else
            this.startFrom(
              values[previous] + slopes[previous] * (window.middle - at[previous]),
              slopes[previous],
            );
          if (this.solveWindow(omit ? this.placeOf(omit[j]) : -1)) break;
        }
        if (held > 2 * x.length)
          throw new TailcastError("TOO_FEW_ROWS", "no row has any weight; give more rows");
      }
      slopes[j] = problem.slope * window.perUnit;
      values[j] = problem.intercept + slopes[j] * (at[j] - window.middle);
      bandwidths[j] = window.bandwidth;
      if (previous < 0) this.band *= WARM_SHARE;
      previous = j;
    }
    return { values, slopes, bandwidths };
  }

  /** One line through all the data at each level, as an intercept and a slope. The kernel must be uniform. */
  solveLines(levels: readonly number[], weights: Float64Array): Float64Array[] {
    const { problem, window, x } = this;
    this.reweigh(weights);
    window.moveTo(x[0], Number.POSITIVE_INFINITY);
    return levels.map((level, j) => {
      problem.level = level;
      if (j === 0) this.startCold();
      this.solveWindow(-1);
      const slope = problem.slope * window.perUnit;
      return Float64Array.of(problem.intercept - slope * window.middle, slope);
    });
  }

  private reweigh(weights: Float64Array | undefined): void {
    if (weights === this.weighedFor) return;
    const { weight, rows } = this;
    if (weights) for (let i = 0; i < rows.length; i++) weight[i] = weights[rows[i]];
    else weight.fill(1);
    this.blocks.reweigh(weight);
    this.weighedFor = weights;
  }

  private placeOf(row: number): number {
    if (!this.places) {
      this.places = new Int32Array(this.rows.length);
      for (let i = 0; i < this.rows.length; i++) this.places[this.rows[i]] = i;
    }
    return this.places[row];
  }

  private startFrom(valueAtMiddle: number, slope: number): void {
    const { problem, window } = this;
    problem.intercept = valueAtMiddle;
    problem.slope = window.perUnit > 0 ? slope / window.perUnit : 0;
  }

  private startCold(): void {
    const { problem, window } = this;
    this.startFrom(0, 0);
    this.gatherer.gatherSample(Math.ceil((window.to - window.from) / COLD_SAMPLE));
    problem.descend();
    let distance = 0;
    for (let i = 0; i < problem.count; i++) {
      distance += Math.abs(problem.y[i] - problem.intercept - problem.slope * problem.v[i]);
    }
    this.band = distance > 0 ? distance / (2 * problem.count) : 0;
  }

  /**
   * Solves for the points within a band about the starting line. If the answer stays inside the band, no
   * summed point has changed side, and it is the optimum of the whole window. If not, the band is moved
   * and widened. False means that the window has no weight.
   */
  private solveWindow(omit: number): boolean {
    const { problem, window, gatherer } = this;
    const firstIntercept = problem.intercept;
    const firstSlope = problem.slope;
    let band = window.to - window.from > SMALL_WINDOW && this.band > 0 ? this.band : Number.POSITIVE_INFINITY;
    for (let attempt = 1; ; attempt++) {
      const { intercept, slope } = problem;
      gatherer.band = band;
      gatherer.gather(omit);
      const isBounded = problem.descend();
      if (band === Number.POSITIVE_INFINITY) {
        if (problem.count === 0) return false;
        break;
      }
      const moved = Math.abs(problem.intercept - intercept) + Math.abs(problem.slope - slope);
      if (isBounded && moved <= band) break;
      const share = moved > band ? band / moved : 1;
      problem.intercept = intercept + share * (problem.intercept - intercept);
      problem.slope = slope + share * (problem.slope - slope);
      band = attempt < 8 ? band * (attempt + 1) : Number.POSITIVE_INFINITY;
    }
    const wanted =
      BAND_PER_MOVE * (Math.abs(problem.intercept - firstIntercept) + Math.abs(problem.slope - firstSlope));
    if (wanted > this.band || problem.count > FEW_LISTED) this.band += (wanted - this.band) / 4;
    return true;
  }
}
