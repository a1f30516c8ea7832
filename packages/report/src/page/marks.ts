import { dot, line, type Markish, text } from "@observablehq/plot";
import { offScaleText } from "./format";
import { COLOURS, type LineStyle, strokeOf } from "./line-styles";

/** The two ends of an axis. */
export type Domain = readonly [number, number];
export type Point = readonly [x: number, y: number];

/** A step that is this many times as long as those beside it is a gap in the data. */
const GAP = 1.5;
/** Beyond this many points, dots would hide the dashes of a line, and numbers would hide each other. */
const MOST_DOTS = 15;
const MOST_NUMBERS = 8;
/** In pixels. */
const LINE_HEIGHT = 12;

export const OFF_SCALE = "A triangle marks a value beyond the axis.";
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

/** Triangles at the edge for the points beyond the y axis, with their values where there is room. Each `tier` is a line further in. */
export function offScaleMarks(points: readonly Point[], domain: Domain, colour: string, tier = 0): Markish {
  const beyond = points.filter(([, y]) => y < domain[0] || y > domain[1]);
  const label = (y: number): string =>
    beyond.length > 1 && points.length > MOST_NUMBERS ? "" : offScaleText(y);
  return (["▼", "▲"] as const).map((sign, end) =>
    text(
      beyond.filter(([, y]) => y > domain[1] === (end === 1)),
      {
        x: ([x]) => x,
        y: () => domain[end],
        text: ([, y]) => sign + label(y),
        dy: (end === 1 ? 1 : -1) * LINE_HEIGHT * (tier + 0.5),
        fill: colour,
        fontSize: 10,
      },
    ),
  );
}

/** A line that breaks at each NaN and each value beyond the y axis, which gets a triangle. Lone points get a dot. */
export function seriesMarks(points: readonly Point[], domain: Domain, style: LineStyle, tier = 0): Markish {
  const shown = points.map(([x, y]): Point => [x, isOnScale(domain, y) ? y : Number.NaN]);
  const isLone = (i: number): boolean =>
    [shown[i - 1], shown[i + 1]].every((other) => !other || Number.isNaN(other[1]));
  return [
    line(shown, strokeOf(style)),
    dot(
      shown.filter((_, i) => shown.length <= MOST_DOTS || isLone(i)),
      { fill: style.colour, r: style.isFaint ? 1.5 : 2.8 },
    ),
    offScaleMarks(points, domain, style.colour, tier),
  ];
}
