import { insertionSort } from "./sort";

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
  readonly size: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly weight: Float64Array;
  /** Each block's centre and width. Moments are in d = (x − centre) / width, so they never cancel. */
  readonly centre: Float64Array;
  readonly width: Float64Array;
  /** For block b, entry b·(size + 1) + i holds the moments of its first i points. */
  readonly moments: Float64Array;
  /** Where the last line cut each block: the next search starts there. */
  readonly cursor: Int32Array;
  private readonly places: Int32Array;

  constructor(x: Float64Array, y: Float64Array) {
    const size = x.length < 1000 ? 32 : x.length < 200_000 ? 48 : 96;
    const count = Math.floor(x.length / size);
    const points = count * size;
    this.size = size;
    this.x = new Float64Array(points);
    this.y = y.slice(0, points);
    this.weight = new Float64Array(points);
    this.centre = new Float64Array(count);
    this.width = new Float64Array(count);
    this.moments = new Float64Array(count * (size + 1) * MOMENTS);
    this.cursor = new Int32Array(count);
    this.places = new Int32Array(points);
    for (let block = 0; block < count; block++) this.sortBlock(block, x);
  }

  private sortBlock(block: number, x: Float64Array): void {
    const { places, size } = this;
    const start = block * size;
    const end = start + size;
    for (let i = start; i < end; i++) places[i] = i;
    insertionSort(this.y, places, start, end);
    for (let i = start; i < end; i++) this.x[i] = x[places[i]];
    this.width[block] = x[end - 1] - x[start];
    this.centre[block] = x[start] + this.width[block] / 2;
    this.cursor[block] = start + (size >> 1);
  }

  /** Sums the moments anew for weights given in the order of x. */
  reweigh(weights: Float64Array): void {
    const { x, weight, places, moments, size } = this;
    for (let block = 0; block < this.centre.length; block++) {
      const centre = this.centre[block];
      const perWidth = Number.isFinite(1 / this.width[block]) ? 1 / this.width[block] : 0;
      let m0 = 0;
      let m1 = 0;
      let m2 = 0;
      let m3 = 0;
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
