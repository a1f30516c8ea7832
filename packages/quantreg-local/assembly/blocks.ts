import { Doubles, doubles, Integers, integers, pairAt } from "./arrays";

/** Σw, Σwd, Σwd² and Σwd³: enough to sum a quadratic kernel times v. */
export const MOMENTS = 4;

/**
 * Points ascending in x, cut into blocks that are each sorted by y, with running moments.
 *
 * Within a block, the points well below a line are a prefix and those well above it a suffix. Their
 * kernel-weighted sums then follow from the running moments, without a visit to any of them.
 */
export class Blocks {
  /** Larger blocks mean fewer sums per window, but longer sorts and more loose points at its ends. */
  readonly size: i32;
  readonly x: Doubles;
  readonly y: Doubles;
  readonly weight: Doubles;
  /** Each block's centre and width. Moments are in d = (x − centre) / width, so they never cancel. */
  readonly centre: Doubles;
  readonly width: Doubles;
  /** For block b, entry b·(size + 1) + i holds the moments of its first i points. */
  readonly moments: Doubles;
  /** Where the last line cut each block: the next search starts there. */
  readonly cursor: Integers;
  private readonly places: Integers;

  constructor(x: Doubles, y: Doubles) {
    const size = x.length < 1000 ? 32 : x.length < 200_000 ? 48 : 96;
    const count = x.length / size;
    const points = count * size;
    this.size = size;
    this.x = doubles(points);
    this.y = doubles(points);
    this.weight = doubles(points);
    this.centre = doubles(count);
    this.width = doubles(count);
    this.moments = doubles(count * (size + 1) * MOMENTS);
    this.cursor = integers(count);
    this.places = integers(points);
    const ties = integers(size);
    for (let block = 0; block < count; block++) this.sortBlock(block, x, y, ties);
  }

  private sortBlock(block: i32, x: Doubles, y: Doubles, ties: Integers): void {
    const places = this.places;
    const size = this.size;
    const start = block * size;
    const end = start + size;
    // A point's place is the number of points below it. Counting them has no branch to mispredict, and beats sorting.
    for (let i = start; i < end; i++) {
      const own = f64x2.splat(y[i]);
      let lower = i64x2.splat(0);
      for (let j = start; j < end; j += 2) lower = i64x2.sub(lower, f64x2.lt(pairAt(y, j), own));
      const first = start + i32(i64x2.extract_lane(lower, 0) + i64x2.extract_lane(lower, 1));
      const place = first + ties[first - start]++;
      places[place] = i;
      this.x[place] = x[i];
      this.y[place] = y[i];
    }
    ties.fill(0);
    this.width[block] = x[end - 1] - x[start];
    this.centre[block] = x[start] + this.width[block] / 2;
    this.cursor[block] = start + (size >> 1);
  }

  /** Sums the moments anew for weights given in the order of x. */
  reweigh(weights: Doubles): void {
    const x = this.x;
    const weight = this.weight;
    const places = this.places;
    const moments = this.moments;
    const size = this.size;
    for (let block = 0; block < this.centre.length; block++) {
      const centre = this.centre[block];
      const perWidth: f64 = 1 / this.width[block] < f64.MAX_VALUE ? 1 / this.width[block] : 0;
      let m0: f64 = 0;
      let m1: f64 = 0;
      let m2: f64 = 0;
      let m3: f64 = 0;
      for (let i = block * size, end = i + size; i < end; i++) {
        const w = weights[places[i]];
        const d = (x[i] - centre) * perWidth;
        const at = (i + block + 1) * MOMENTS;
        weight[i] = w;
        m0 += w;
        m1 += w * d;
        m2 += w * d * d;
        m3 += w * d * d * d;
        moments[at] = m0;
        moments[at + 1] = m1;
        moments[at + 2] = m2;
        moments[at + 3] = m3;
      }
    }
  }
}
