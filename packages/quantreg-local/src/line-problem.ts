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
  intercept = 0.5;
  slope = 0.5;
  level = 0.5;
  /** How many points are listed in `v`, `y` and `weight`. */
  count = 0;
  /** Σ wψ and Σ wψv over the points that are not listed; ψ is level above the line and level − 1 below. */
  pull = 0.5;
  torque = 0.5;
  /** The weight of all points, listed or not: the scale of rounding errors. */
  totalWeight = 0.5;
  readonly v: Float64Array;
  readonly y: Float64Array;
  readonly weight: Float64Array;
  private readonly residual: Float64Array;
  private readonly selection: Selection;

  constructor(capacity: number) {
    this.v = new Float64Array(capacity);
    this.y = new Float64Array(capacity);
    this.weight = new Float64Array(capacity);
    this.residual = new Float64Array(capacity);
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
    const { v, y, weight, residual, selection, count, level } = this;
    const { keys, weights, ids } = selection;
    let slack = 1;
    for (let turn = 1; ; turn++) {
      if (turn % PATIENCE === 0) slack *= 10;
      const { intercept, slope } = this;
      const near = slack * ON_LINE * (Math.abs(intercept) + Math.abs(slope));
      const flat = slack * FLAT * this.totalWeight;
      let { pull, torque } = this;
      let onLine = 0;
      let onWeight = 0;
      let onMoment = 0;
      for (let i = 0; i < count; i++) {
        const r = y[i] - intercept - slope * v[i];
        if (Math.abs(r) > near) {
          const force = weight[i] * (level - +(r < 0));
          pull += force;
          torque += force * v[i];
          residual[i] = r;
        } else {
          residual[i] = 0;
          keys[onLine] = v[i];
          weights[onLine] = weight[i];
          ids[onLine++] = i;
          onWeight += weight[i];
          onMoment += weight[i] * v[i];
        }
      }

      // The derivatives of the loss as the line shifts.
      const up = (1 - level) * onWeight - pull;
      const down = level * onWeight + pull;
      let steepest = -flat;
      let pivot = -1;
      let direction = 0;
      // The derivative of a turn is convex in the pivot's v, and least at a weighted quantile of the
      // points on the line. So one selection tries them all, however many tie.
      for (let sign = 1; sign >= -1 && onLine > 0; sign -= 2) {
        const place = selection.select(onLine, sign > 0 ? up : down);
        const at = keys[place];
        let left = 0;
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
        steepest = Math.min(up, down);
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
  private move(pivot: number, direction: number, descent: number): boolean {
    const { v, y, weight, residual, selection, count } = this;
    const { keys, weights, ids } = selection;
    const lever = pivot < 0 ? 0 : direction;
    const offset = pivot < 0 ? direction : -direction * v[pivot];
    let ahead = 0;
    let total = 0;
    for (let i = 0; i < count; i++) {
      const speed = lever * v[i] + offset;
      const step = residual[i] / speed;
      // Written always and kept by a count, since a branch here would be a coin toss.
      const isAhead = +(step > 0) & +(speed !== 0);
      const braking = weight[i] * Math.abs(speed);
      keys[ahead] = step;
      weights[ahead] = braking;
      ids[ahead] = i;
      ahead += isAhead;
      total += isAhead * braking;
    }
    if (ahead === 0) return false;
    const stop = ids[selection.select(ahead, descent)];
    if (pivot >= 0) this.slope = (y[stop] - y[pivot]) / (v[stop] - v[pivot]);
    this.intercept = y[stop] - this.slope * v[stop];
    return total >= descent;
  }
}
