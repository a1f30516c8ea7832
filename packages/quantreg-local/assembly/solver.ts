import { Doubles, doubles, Integers, integers } from "./arrays";
import { Blocks } from "./blocks";
import { Gatherer, Points } from "./gather";
import { LineProblem } from "./line-problem";
import { Sorter } from "./sort";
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
/** After this many bands that were too narrow, the whole window is listed. */
const MOST_ATTEMPTS = 8;
/** The band follows about this many recent fits. */
const BAND_MEMORY: f64 = 4;

/** The points to fit at, the row to leave out at each or −1, and the fits. */
export class Request {
  readonly at: Sorter;
  readonly omit: Integers;
  readonly values: Doubles;
  readonly slopes: Doubles;
  readonly bandwidths: Doubles;

  constructor(capacity: i32) {
    this.at = new Sorter(capacity);
    this.omit = integers(capacity);
    this.values = doubles(capacity);
    this.slopes = doubles(capacity);
    this.bandwidths = doubles(capacity);
  }
}

/** Exact local linear quantile fits to one data set, which is sorted once for any level, bandwidth and weights. */
export class Solver {
  readonly points: Points;
  private readonly rows: Integers;
  /** For each row, its place among the sorted points. */
  private readonly places: Integers;
  private readonly blocks: Blocks;
  private readonly window: Window;
  private readonly problem: LineProblem;
  private readonly gatherer: Gatherer;
  private band: f64 = 0;

  constructor(x: Sorter, y: Doubles, linear: f64, square: f64, isSquared: boolean, hasSlope: boolean) {
    const count = y.length;
    const points = new Points(count);
    const places = integers(count);
    x.sort(count);
    for (let i = 0; i < count; i++) {
      points.x[i] = x.keys[i];
      points.y[i] = y[x.rows[i]];
      places[x.rows[i]] = i;
    }
    const blocks = new Blocks(points.x, points.y);
    const window = new Window(points.x, linear, square, isSquared, hasSlope);
    const problem = new LineProblem(count + 2);
    this.points = points;
    this.rows = x.rows;
    this.places = places;
    this.blocks = blocks;
    this.window = window;
    this.problem = problem;
    this.gatherer = new Gatherer(points, blocks, window, problem);
  }

  /** Takes a weight per row, in the rows' own order. */
  reweigh(weights: Doubles): void {
    const weight = this.points.weight;
    const rows = this.rows;
    for (let i = 0; i < rows.length; i++) weight[i] = weights[rows[i]];
    this.blocks.reweigh(weight);
  }

  /** Fits at `count` points. A window is widened to hold `neighbours` rows, and until it has weight; false if none has. */
  solve(request: Request, count: i32, level: f64, bandwidth: f64, neighbours: i32): boolean {
    const problem = this.problem;
    const window = this.window;
    const x = this.points.x;
    let value: f64 = 0;
    let slope: f64 = 0;
    problem.level = level;
    request.at.sort(count);
    for (let step = 0; step < count; step++) {
      const at = request.at.keys[step];
      const j = request.at.rows[step];
      const omit = request.omit[j] < 0 ? -1 : this.places[request.omit[j]];
      for (let held = neighbours; ; held = max(2, 2 * held)) {
        window.moveTo(at, widened(x, at, bandwidth, held));
        if (window.to > window.from) {
          if (step === 0) this.startCold();
          else this.startFrom(value + slope * (window.middle - request.at.keys[step - 1]), slope);
          if (this.solveWindow(omit)) break;
        }
        if (held > 2 * x.length) return false;
      }
      if (step === 0) this.band *= WARM_SHARE;
      slope = problem.slope * window.perUnit;
      value = problem.intercept + slope * (at - window.middle);
      request.values[j] = value;
      request.slopes[j] = slope;
      request.bandwidths[j] = window.bandwidth;
    }
    return true;
  }

  /** Fits one line to all the data at each level in `request.at`, as a value at 0 and a slope. The kernel must be uniform. */
  solveLines(request: Request, count: i32): void {
    const problem = this.problem;
    const window = this.window;
    window.moveTo(this.points.x[0], f64.POSITIVE_INFINITY);
    for (let j = 0; j < count; j++) {
      problem.level = request.at.keys[j];
      if (j === 0) this.startCold();
      this.solveWindow(-1);
      request.slopes[j] = problem.slope * window.perUnit;
      request.values[j] = problem.intercept - request.slopes[j] * window.middle;
    }
  }

  private startFrom(valueAtMiddle: f64, slope: f64): void {
    const problem = this.problem;
    const window = this.window;
    problem.intercept = valueAtMiddle;
    problem.slope = window.perUnit > 0 ? slope / window.perUnit : 0;
  }

  private startCold(): void {
    const problem = this.problem;
    const window = this.window;
    this.startFrom(0, 0);
    this.gatherer.gatherSample(1 + (window.to - window.from - 1) / COLD_SAMPLE);
    problem.descend();
    let distance: f64 = 0;
    for (let i = 0; i < problem.count; i++) {
      distance += abs(problem.y[i] - problem.intercept - problem.slope * problem.v[i]);
    }
    this.band = distance > 0 ? distance / f64(2 * problem.count) : 0;
  }

  /**
   * Solves for the points within a band about the starting line. If the answer stays inside the band, no
   * summed point has changed side, and it is the optimum of the whole window. If not, the band is moved
   * and widened. False means that the window has no weight.
   */
  private solveWindow(omit: i32): boolean {
    const problem = this.problem;
    const window = this.window;
    const gatherer = this.gatherer;
    const firstIntercept = problem.intercept;
    const firstSlope = problem.slope;
    let band = window.to - window.from > SMALL_WINDOW && this.band > 0 ? this.band : f64.POSITIVE_INFINITY;
    for (let attempt = 1; ; attempt++) {
      const intercept = problem.intercept;
      const slope = problem.slope;
      gatherer.band = band;
      gatherer.gather(omit);
      const isBounded = problem.descend();
      if (band === f64.POSITIVE_INFINITY) {
        if (problem.count === 0) return false;
        break;
      }
      const moved = abs(problem.intercept - intercept) + abs(problem.slope - slope);
      if (isBounded && moved <= band) break;
      const share: f64 = moved > band ? band / moved : 1;
      problem.intercept = intercept + share * (problem.intercept - intercept);
      problem.slope = slope + share * (problem.slope - slope);
      band = attempt < MOST_ATTEMPTS ? band * f64(attempt + 1) : f64.POSITIVE_INFINITY;
    }
    const wanted =
      BAND_PER_MOVE * (abs(problem.intercept - firstIntercept) + abs(problem.slope - firstSlope));
    if (wanted > this.band || problem.count > FEW_LISTED) this.band += (wanted - this.band) / BAND_MEMORY;
    return true;
  }
}
