import { COLOURS } from "./line-styles";

/** The two ends of an axis. */
export type Domain = readonly [number, number];
export type Point = readonly [x: number, y: number];

/** A step that is this many times as long as those beside it is a gap in the data. */
const GAP = 1.5;

/** Where calibrated forecasts should lie. */
export const BAND = { fill: COLOURS.grey, fillOpacity: 0.2 };

/** Holds a value, even an infinite one, within an axis. */
export function clipTo([low, high]: Domain): (value: number) => number {
  return (value) => Math.max(low, Math.min(high, value));
}

export function isOnScale([low, high]: Domain, value: number): boolean {
  return value >= low && value <= high;
}

/** The points, by rising x, with one that breaks a line in each gap. */
export function withBreaks(points: readonly Point[]): Point[] {
  const step = (i: number): number => (points[i] && points[i - 1] ? points[i][0] - points[i - 1][0] : 0);
  return points.flatMap((point, i): Point[] => {
    const usual = Math.max(step(i - 1), step(i + 1));
    return usual > 0 && step(i) > GAP * usual ? [[point[0], Number.NaN], point] : [point];
  });
}
