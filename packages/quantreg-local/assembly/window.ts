import { Doubles } from "./arrays";

/** A widened window reaches this much past its last neighbour, who would otherwise have no weight. */
const REACH = 1.05;

/** The distance from `centre` to its `count`-th nearest neighbour among the ascending `x`. */
function neighbourDistance(x: Doubles, centre: f64, count: i32): f64 {
  let low = 0;
  let high = x.length - count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (centre - x[middle] > x[middle + count] - centre) low = middle + 1;
    else high = middle;
  }
  return max(centre - x[low], x[low + count - 1] - centre);
}

/** The bandwidth at `centre`, widened if need be to hold `neighbours` of the ascending `x`. */
export function widened(x: Doubles, centre: f64, bandwidth: f64, neighbours: i32): f64 {
  if (neighbours < 1) return bandwidth;
  const farthest = neighbourDistance(x, centre, min(neighbours, x.length));
  // With too few points in all, the window grows on towards equal weights.
  return max(bandwidth, REACH * farthest * max(1.0, f64(neighbours) / f64(x.length)));
}

function countBelow(x: Doubles, centre: f64, distance: f64, orAt: boolean): i32 {
  let low = 0;
  let high = x.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const offset = x[middle] - centre;
    if (offset < distance || (orAt && offset === distance)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The points that have weight in one local fit, and their coordinate v = (x − middle) · perUnit in [−1, 1]. */
export class Window {
  centre: f64 = 0;
  bandwidth: f64 = 0;
  middle: f64 = 0;
  perUnit: f64 = 0;
  /** The window holds the places from `from` up to `to`; those from `split` on lie right of the centre. */
  from: i32 = 0;
  to: i32 = 0;
  split: i32 = 0;

  constructor(
    private readonly x: Doubles,
    /** The kernel is 1 + linear·|u| + square·u², itself squared if `isSquared`. */
    readonly linear: f64,
    readonly square: f64,
    readonly isSquared: boolean,
    /** Without a slope every v is 0, and the fit is a weighted quantile. */
    private readonly hasSlope: boolean,
  ) {}

  moveTo(centre: f64, bandwidth: f64): void {
    const x = this.x;
    const edgeHasWeight = this.linear + this.square === 0;
    this.centre = centre;
    this.bandwidth = bandwidth;
    this.from = countBelow(x, centre, -bandwidth, !edgeHasWeight);
    this.to = countBelow(x, centre, bandwidth, edgeHasWeight);
    this.split = this.linear === 0 ? this.from : countBelow(x, centre, 0, false);
    if (this.to === this.from) return;
    const half = (x[this.to - 1] - x[this.from]) / 2;
    this.middle = x[this.from] + half;
    this.perUnit = this.hasSlope && 1 / half < f64.MAX_VALUE ? 1 / half : 0;
  }
}
