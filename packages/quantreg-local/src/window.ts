import type { Kernel } from "./kernel";

/** A widened window reaches this much past its last neighbour, who would otherwise have no weight. */
const REACH = 1.05;

/** The distance from `centre` to its `count`-th nearest neighbour among the ascending `x`. */
function neighbourDistance(x: Float64Array, centre: number, count: number): number {
  let low = 0;
  let high = x.length - count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (centre - x[middle] > x[middle + count] - centre) low = middle + 1;
    else high = middle;
  }
  return Math.max(centre - x[low], x[low + count - 1] - centre);
}

/** The bandwidth at `centre`, widened if need be to hold `neighbours` of the ascending `x`. */
export function widened(x: Float64Array, centre: number, bandwidth: number, neighbours: number): number {
  if (neighbours < 1) return bandwidth;
  const farthest = neighbourDistance(x, centre, Math.min(neighbours, x.length));
  // With too few points in all, the window grows on towards equal weights.
  return Math.max(bandwidth, REACH * farthest * Math.max(1, neighbours / x.length));
}

function countBelow(x: Float64Array, centre: number, distance: number, orAt: boolean): number {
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
  centre = 0.5;
  bandwidth = 0.5;
  middle = 0.5;
  perUnit = 0.5;
  /** The window holds the places from `from` up to `to`; those from `split` on lie right of the centre. */
  from = 0;
  to = 0;
  split = 0;

  constructor(
    private readonly x: Float64Array,
    readonly kernel: Kernel,
    /** Without a slope every v is 0, and the fit is a weighted quantile. */
    private readonly hasSlope: boolean,
  ) {}

  moveTo(centre: number, bandwidth: number): void {
    const { x, kernel } = this;
    const edgeHasWeight = kernel.linear + kernel.square === 0;
    this.centre = centre;
    this.bandwidth = bandwidth;
    this.from = countBelow(x, centre, -bandwidth, !edgeHasWeight);
    this.to = countBelow(x, centre, bandwidth, edgeHasWeight);
    this.split = kernel.linear === 0 ? this.from : countBelow(x, centre, 0, false);
    if (this.to === this.from) return;
    const half = (x[this.to - 1] - x[this.from]) / 2;
    this.middle = x[this.from] + half;
    this.perUnit = this.hasSlope && Number.isFinite(1 / half) ? 1 / half : 0;
  }
}
