import { Doubles, scratchDoubles } from "./arrays";
import { Blocks, MOMENTS } from "./blocks";
import { LineProblem } from "./line-problem";
import { Window } from "./window";

/** Weighted points. */
export class Points {
  readonly x: Doubles;
  readonly y: Doubles;
  readonly weight: Doubles;

  constructor(count: i32) {
    this.x = scratchDoubles(count);
    this.y = scratchDoubles(count);
    this.weight = scratchDoubles(count);
  }
}

/** Fills a line problem from a window: points within `band` of its line are listed, and the rest summed. */
export class Gatherer {
  band: f64 = 0;
  /** The points that their block cannot place, collected so that one loop visits them all. */
  private readonly near: Points;

  constructor(
    private readonly points: Points,
    private readonly blocks: Blocks,
    private readonly window: Window,
    private readonly problem: LineProblem,
  ) {
    this.near = new Points(points.x.length);
  }

  /** Gathers the whole window but the place `omit`, which may be −1. */
  gather(omit: i32): void {
    const from = this.window.from;
    const split = this.window.split;
    const to = this.window.to;
    this.problem.clear();
    this.gatherSide(from, split, omit, -1);
    this.gatherSide(split, to, omit, 1);
  }

  /** Lists every `stride`-th point of the window, however far from the line. */
  gatherSample(stride: i32): void {
    this.problem.clear();
    this.band = f64.POSITIVE_INFINITY;
    for (let i = this.window.from; i < this.window.to; i += stride) this.visit(this.points, i, i + 1);
  }

  private gatherSide(from: i32, to: i32, omit: i32, side: f64): void {
    if (omit >= from && omit < to) {
      this.gatherRun(from, omit, side);
      this.gatherRun(omit + 1, to, side);
    } else if (from < to) this.gatherRun(from, to, side);
  }

  private gatherRun(from: i32, to: i32, side: f64): void {
    const size = this.blocks.size;
    const first = (from + size - 1) / size;
    const last = to / size;
    // The biweight kernel is quartic, which is beyond the blocks' moments.
    if (first >= last || this.window.isSquared || this.band === f64.POSITIVE_INFINITY) {
      this.visit(this.points, from, to);
      return;
    }
    this.visit(this.points, from, first * size);
    this.sumBlocks(first, last, side);
    this.visit(this.points, last * size, to);
  }

  private visit(points: Points, from: i32, to: i32): void {
    const x = points.x;
    const y = points.y;
    const weight = points.weight;
    const problem = this.problem;
    const band = this.band;
    const centre = this.window.centre;
    const middle = this.window.middle;
    const perUnit = this.window.perUnit;
    const bandwidth = this.window.bandwidth;
    const linear = this.window.linear;
    const square = this.window.square;
    const isSquared = this.window.isSquared;
    const intercept = problem.intercept;
    const slope = problem.slope;
    const level = problem.level;
    const listedV = problem.v;
    const listedY = problem.y;
    const listedWeight = problem.weight;
    const perBandwidth = 1 / bandwidth;
    let count = problem.count;
    let pull = problem.pull;
    let torque = problem.torque;
    let totalWeight = problem.totalWeight;
    for (let i = from; i < to; i++) {
      const u = abs(x[i] - centre) * perBandwidth;
      const kernel = 1 + u * (linear + u * square);
      const w = weight[i] * (isSquared ? kernel * kernel : kernel);
      const v = (x[i] - middle) * perUnit;
      const residual = y[i] - intercept - slope * v;
      // Written always and kept by a count, since a branch here would be a coin toss.
      const isListed = i32(abs(residual) <= band) & i32(w > 0);
      const force = f64(1 - isListed) * w * (level - f64(i32(residual < 0)));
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

  private sumBlocks(first: i32, last: i32, side: f64): void {
    const problem = this.problem;
    const blocks = this.blocks;
    const band = this.band;
    const x = blocks.x;
    const y = blocks.y;
    const weight = blocks.weight;
    const moments = blocks.moments;
    const cursor = blocks.cursor;
    const size = blocks.size;
    const nearX = this.near.x;
    const nearY = this.near.y;
    const nearWeight = this.near.weight;
    let near = 0;
    const centre = this.window.centre;
    const middle = this.window.middle;
    const perUnit = this.window.perUnit;
    const bandwidth = this.window.bandwidth;
    const intercept = problem.intercept;
    const slope = problem.slope;
    const level = problem.level;
    const square = this.window.square;
    const linear = side * this.window.linear;
    const perBandwidth = 1 / bandwidth;
    let pull: f64 = 0;
    let torque: f64 = 0;
    let totalWeight: f64 = 0;
    for (let block = first; block < last; block++) {
      const start = block * size;
      const end = start + size;
      const v = (blocks.centre[block] - middle) * perUnit;
      const vWidth = blocks.width[block] * perUnit;
      const line = intercept + slope * v;
      const reach = band + 0.5 * abs(slope) * vWidth;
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
        near += i32(weight[i] > 0);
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
