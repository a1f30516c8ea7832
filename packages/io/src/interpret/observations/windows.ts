import type { Statistic } from "@tailcast/core";
import { allRows, Gatherer, HOUR } from "@tailcast/core/internal";

/** Spans that differ by less than this many milliseconds are equal: a step of ten minutes is no exact number of hours. */
const SLACK = 1000;

/** Observations, each over a span of time. */
export interface Spans {
  readonly values: Float64Array;
  readonly stations?: Int32Array;
  readonly ends: Float64Array;
  readonly hours: Float64Array;
}

/** Finds the observations in a window of time. One belongs to the window that holds its middle. */
export class Windows {
  /** The rows, by station and then by their middle. */
  private readonly order: Int32Array;
  private readonly middles: Float64Array;

  constructor(private readonly spans: Spans) {
    const { ends, hours } = spans;
    this.middles = ends.map((end, row) => end - (hours[row] * HOUR) / 2);
    this.order = allRows(ends.length)
      .filter((row) => hours[row] > 0)
      .sort((a, b) => this.stationOf(a) - this.stationOf(b) || this.middles[a] - this.middles[b]);
  }

  /** The statistic of the observations that together fill a window, or NaN if a part is missing. */
  total(station: number, end: number, length: number, statistic: Statistic): number {
    const { values, hours } = this.spans;
    const gatherer = new Gatherer(statistic);
    for (const row of this.within(station, end, length)) gatherer.add(values[row], hours[row]);
    if (!(Math.abs(gatherer.hours - length) * HOUR < SLACK)) return Number.NaN;
    // Tenths do not add up exactly in binary.
    return Number(gatherer.take().toPrecision(12));
  }

  /** The row of the observation of this length that shares most of a window, if that is over half; or -1. */
  nearest(station: number, end: number, length: number): number {
    const { ends, hours } = this.spans;
    let [best, gap] = [-1, (length * HOUR) / 2];
    for (const row of this.within(station, end, length)) {
      if (Math.abs(hours[row] - length) * HOUR >= SLACK || Math.abs(ends[row] - end) >= gap) continue;
      [best, gap] = [row, Math.abs(ends[row] - end)];
    }
    return best;
  }

  private stationOf(row: number): number {
    return this.spans.stations?.[row] ?? 0;
  }

  private within(station: number, end: number, length: number): Int32Array {
    return this.order.subarray(
      this.countBefore(station, end - length * HOUR),
      this.countBefore(station, end),
    );
  }

  private countBefore(station: number, time: number): number {
    let [low, high] = [0, this.order.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const row = this.order[middle];
      if ((this.stationOf(row) - station || this.middles[row] - time) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
