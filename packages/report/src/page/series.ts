import { dot, line } from "@observablehq/plot";
import { type LineStyle, strokeOf } from "./line-styles";
import { type Domain, isOnScale, type Point } from "./marks";
import { OffScale, type PanelMark } from "./off-scale";

/** Beyond this many points, dots would hide the dashes of a line. */
const MOST_DOTS = 15;

/** A line that breaks at each NaN and each value beyond the y axis, which gets a triangle. Lone points get a dot. */
export function seriesMarks(points: readonly Point[], domain: Domain, style: LineStyle): PanelMark {
  const shown = points.map(([x, y]): Point => [x, isOnScale(domain, y) ? y : Number.NaN]);
  const isLone = (i: number): boolean =>
    [shown[i - 1], shown[i + 1]].every((other) => !other || Number.isNaN(other[1]));
  return [
    line(shown, strokeOf(style)),
    dot(
      shown.filter((_, i) => shown.length <= MOST_DOTS || isLone(i)),
      { fill: style.colour, r: style.isFaint ? 1.5 : 2.8 },
    ),
    new OffScale(points, domain, style.colour),
  ];
}
