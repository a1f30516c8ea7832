import { type Blocks, MOMENTS } from "./blocks";
import type { LineProblem } from "./line-problem";
import type { Window } from "./window";

/** Weighted points. */
export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly weight: Float64Array;
}

/** Fills a line problem from a window: points within `band` of its line are listed, and the rest summed. */
export class Gatherer {
  band = 0.5;
  /** The points that their block cannot place, collected so that one loop visits them all. */
  private readonly near: Points;

  constructor(
    private readonly points: Points,
    private readonly blocks: Blocks,
    private readonly window: Window,
    private readonly problem: LineProblem,
  ) {
    const { length } = points.x;
    this.near = {
      x: new Float64Array(length),
      y: new Float64Array(length),
      weight: new Float64Array(length),
    };
  }

  /** Gathers the whole window but the place `omit`, which may be −1. */
  gather(omit: number): void {
    const { from, split, to } = this.window;
    this.problem.clear();
    this.gatherSide(from, split, omit, -1);
    this.gatherSide(split, to, omit, 1);
  }

  /** Lists every `stride`-th point of the window, however far from the line. */
  gatherSample(stride: number): void {
    this.problem.clear();
    this.band = Number.POSITIVE_INFINITY;
    for (let i = this.window.from; i < this.window.to; i += stride) this.visit(this.points, i, i + 1);
  }

  private gatherSide(from: number, to: number, omit: number, side: number): void {
    if (omit >= from && omit < to) {
      this.gatherRun(from, omit, side);
      this.gatherRun(omit + 1, to, side);
    } else if (from < to) this.gatherRun(from, to, side);
  }

  private gatherRun(from: number, to: number, side: number): void {
    const { size } = this.blocks;
    const first = Math.ceil(from / size);
    const last = Math.floor(to / size);
    // The biweight kernel is quartic, which is beyond the blocks' moments.
    if (first >= last || this.window.kernel.isSquared || this.band === Number.POSITIVE_INFINITY) {
      this.visit(this.points, from, to);
      return;
    }
    this.visit(this.points, from, first * size);
    this.sumBlocks(first, last, side);
    this.visit(this.points, last * size, to);
  }

  private visit({ x, y, weight }: Points, from: number, to: number): void {
    const { problem, band } = this;
    const { centre, middle, perUnit, bandwidth } = this.window;
    const { linear, square, isSquared } = this.window.kernel;
    const { intercept, slope, level, v: listedV, y: listedY, weight: listedWeight } = problem;
    const perBandwidth = 1 / bandwidth;
    let { count, pull, torque, totalWeight } = problem;
    for (let i = from; i < to; i++) {
      const u = Math.abs(x[i] - centre) * perBandwidth;
      const kernel = 1 + u * (linear + u * square);
      const w = weight[i] * (isSquared ? kernel * kernel : kernel);
      const v = (x[i] - middle) * perUnit;
      const residual = y[i] - intercept - slope * v;
      // Written always and kept by a count, since a branch here would be a coin toss.
      const isListed = +(Math.abs(residual) <= band) & +(w > 0);
      const force = (1 - isListed) * w * (level - +(residual < 0));
      listedV[count] = v;
      listedY[count] = y[i];
      listedWeight[count] = w;
      count += isListed;
      pull += force;
      torque += force * v;
      totalWeight += w;
    }
    problem.count = count;
    problem.pull = pull;
    problem.torque = torque;
    problem.totalWeight = totalWeight;
  }

  private sumBlocks(first: number, last: number, side: number): void {
    const { problem, blocks, band } = this;
    const { x, y, weight, moments, cursor, size } = blocks;
    const { x: nearX, y: nearY, weight: nearWeight } = this.near;
    let near = 0;
    const { centre, middle, perUnit, bandwidth, kernel } = this.window;
    const { intercept, slope, level } = problem;
    const { square } = kernel;
    const linear = side * kernel.linear;
    const perBandwidth = 1 / bandwidth;
    let pull = 0;
    let torque = 0;
    let totalWeight = 0;
    for (let block = first; block < last; block++) {
      const start = block * size;
      const end = start + size;
      const v = (blocks.centre[block] - middle) * perUnit;
      const vWidth = blocks.width[block] * perUnit;
      const line = intercept + slope * v;
      const reach = band + 0.5 * Math.abs(slope) * vWidth;
      // Points before `low` are below the band all along the block, and points from `high` on are above it.
      let low = cursor[block];
      while (low > start && y[low - 1] >= line - reach) low--;
      while (low < end && y[low] < line - reach) low++;
      let high = low;
      while (high < end && y[high] <= line + reach) high++;
      cursor[block] = low;
      for (let i = low; i < high; i++) {
        nearX[near] = x[i];
        nearY[near] = y[i];
        nearWeight[near] = weight[i];
        near += +(weight[i] > 0);
      }

      const below = (low + block) * MOMENTS;
      const notAbove = (high + block) * MOMENTS;
      const all = (end + block) * MOMENTS;
      const m0 = level * (moments[all] - moments[notAbove]) + (level - 1) * moments[below];
      const m1 = level * (moments[all + 1] - moments[notAbove + 1]) + (level - 1) * moments[below + 1];
      const m2 = level * (moments[all + 2] - moments[notAbove + 2]) + (level - 1) * moments[below + 2];
      const m3 = level * (moments[all + 3] - moments[notAbove + 3]) + (level - 1) * moments[below + 3];
      // The kernel as k0 + k1·d + k2·d² in the block's own coordinate.
      const u = (blocks.centre[block] - centre) * perBandwidth;
      const uWidth = blocks.width[block] * perBandwidth;
      const k0 = 1 + u * (linear + u * square);
      const k1 = (linear + 2 * square * u) * uWidth;
      const k2 = square * uWidth * uWidth;
      const force = k0 * m0 + k1 * m1 + k2 * m2;
      pull += force;
      torque += force * v + vWidth * (k0 * m1 + k1 * m2 + k2 * m3);
      totalWeight += moments[all];
    }
    problem.pull += pull;
    problem.torque += torque;
    problem.totalWeight += totalWeight;
    this.visit(this.near, 0, near);
  }
}
