import { Doubles, pairAt, scratchDoubles, setPair, sumOf } from "./arrays";
import { Selection } from "./selection";

/** A residual this small against the line's size is rounding, and its point is on the line. */
const ON_LINE = 1e-14;
/** A derivative this small against the total weight is rounding, and gives no descent. */
const FLAT = 1e-13;
/** Exact turns cannot cycle, but turns within rounding could. After this many, more counts as rounding. */
const PATIENCE = 64;

/**
 * A weighted quantile fit of the line `intercept + slope · v`, with v in [−1, 1].
 *
 * Only the points near the line are listed. The others are taken to stay on their side of it, so
 * their loss is linear in the line and they enter as two sums (Portnoy and Koenker 1997).
 *
 * The loss is convex and bends only where the line crosses a point. A line is therefore optimal when
 * no shift, and no turn about a point on it, gives a descent.
 */
export class LineProblem {
  intercept: f64 = 0;
  slope: f64 = 0;
  level: f64 = 0;
  /** How many points are listed in `v`, `y` and `weight`. */
  count: i32 = 0;
  /** Σ wψ and Σ wψv over the points that are not listed; ψ is level above the line and level − 1 below. */
  pull: f64 = 0;
  torque: f64 = 0;
  /** The weight of all points, listed or not: the scale of rounding errors. */
  totalWeight: f64 = 0;
  readonly v: Doubles;
  readonly y: Doubles;
  readonly weight: Doubles;
  private readonly residual: Doubles;
  private readonly selection: Selection;

  constructor(capacity: i32) {
    this.v = scratchDoubles(capacity);
    this.y = scratchDoubles(capacity);
    this.weight = scratchDoubles(capacity);
    this.residual = scratchDoubles(capacity);
    this.selection = new Selection(capacity);
  }

  clear(): void {
    this.count = 0;
    this.pull = 0;
    this.torque = 0;
    this.totalWeight = 0;
  }

  /** Moves the line to the optimum. False means that it ran past all listed points: list more. */
  descend(): boolean {
    const v = this.v;
    const y = this.y;
    const weight = this.weight;
    const residual = this.residual;
    const selection = this.selection;
    const count = this.count;
    const level = this.level;
    const keys = selection.keys;
    const weights = selection.weights;
    const ids = selection.ids;
    // Points are taken two at a time, so an odd last one gets a partner with no weight.
    v[count] = 0;
    y[count] = 0;
    weight[count] = 0;
    let slack: f64 = 1;
    let turn = 0;
    while (true) {
      turn++;
      if (turn % PATIENCE === 0) slack *= 10;
      const intercept = this.intercept;
      const slope = this.slope;
      const near = slack * ON_LINE * (abs(intercept) + abs(slope));
      const flat = slack * FLAT * this.totalWeight;
      let pulls = f64x2.splat(0);
      let torques = f64x2.splat(0);
      let onLine = 0;
      let onWeight: f64 = 0;
      let onMoment: f64 = 0;
      for (let i = 0; i < count; i += 2) {
        const at = pairAt(v, i);
        const r = f64x2.sub(
          f64x2.sub(pairAt(y, i), f64x2.splat(intercept)),
          f64x2.mul(f64x2.splat(slope), at),
        );
        const isOff = f64x2.gt(f64x2.abs(r), f64x2.splat(near));
        const side = v128.bitselect(f64x2.splat(level - 1), f64x2.splat(level), f64x2.lt(r, f64x2.splat(0)));
        const force = v128.and(f64x2.mul(pairAt(weight, i), side), isOff);
        pulls = f64x2.add(pulls, force);
        torques = f64x2.add(torques, f64x2.mul(force, at));
        setPair(residual, i, v128.and(r, isOff));
        if (i64x2.all_true(isOff)) continue;
        for (let j = i; j < min(i + 2, count); j++) {
          if (residual[j] !== 0) continue;
          keys[onLine] = v[j];
          weights[onLine] = weight[j];
          ids[onLine++] = j;
          onWeight += weight[j];
          onMoment += weight[j] * v[j];
        }
      }
      const pull = this.pull + sumOf(pulls);
      const torque = this.torque + sumOf(torques);

      // The derivatives of the loss as the line shifts.
      const up = (1 - level) * onWeight - pull;
      const down = level * onWeight + pull;
      let steepest = -flat;
      let pivot = -1;
      let direction: f64 = 0;
      // The derivative of a turn is convex in the pivot's v, and least at a weighted quantile of the
      // points on the line. So one selection tries them all, however many tie.
      for (let sign: f64 = 1; sign >= -1 && onLine > 0; sign -= 2) {
        const place = selection.select(onLine, sign > 0 ? up : down);
        const at = keys[place];
        let left: f64 = 0;
        for (let i = 0; i < place; i++) left += weights[i] * (at - keys[i]);
        const rightLessLeft = onMoment - onWeight * at;
        const derivative =
          left + (sign > 0 ? 1 - level : level) * rightLessLeft - sign * (torque - pull * at);
        if (derivative < steepest) {
          steepest = derivative;
          pivot = ids[place];
          direction = sign;
        }
      }
      if (pivot < 0) {
        steepest = min(up, down);
        if (onLine > 0 && steepest >= -flat) return true;
        direction = up <= down + flat ? 1 : -1;
      }
      if (!this.move(pivot, direction, -steepest - flat)) return false;
    }
  }

  /**
   * Turns the line about `pivot`, or shifts it if that is −1. Each point crossed flattens the descent,
   * so the best place to stop is a weighted quantile of the steps to the points.
   */
  private move(pivot: i32, direction: f64, descent: f64): boolean {
    const v = this.v;
    const y = this.y;
    const weight = this.weight;
    const residual = this.residual;
    const selection = this.selection;
    const count = this.count;
    const keys = selection.keys;
    const weights = selection.weights;
    const ids = selection.ids;
    const lever: f64 = pivot < 0 ? 0 : direction;
    const offset = pivot < 0 ? direction : -direction * v[pivot];
    let ahead = 0;
    let total: f64 = 0;
    for (let i = 0; i < count; i++) {
      const speed = lever * v[i] + offset;
      const step = residual[i] / speed;
      // Written always and kept by a count, since a branch here would be a coin toss.
      const isAhead = i32(step > 0) & i32(speed !== 0);
      const braking = weight[i] * abs(speed);
      keys[ahead] = step;
      weights[ahead] = braking;
      ids[ahead] = i;
      ahead += isAhead;
      total += f64(isAhead) * braking;
    }
    if (ahead === 0) return false;
    const stop = ids[selection.select(ahead, descent)];
    if (pivot >= 0) this.slope = (y[stop] - y[pivot]) / (v[stop] - v[pivot]);
    this.intercept = y[stop] - this.slope * v[stop];
    return total >= descent;
  }
}
