import { frame, type Markish, type PlotOptions, text } from "@observablehq/plot";
import { offScaleText } from "./format";
import type { Domain, Point } from "./marks";

/** In pixels: a line of triangles, the width of a triangle with its number, and the space that parts them from the axis. */
const ROOM = { y: 12, x: 46, gap: 8 };
/** Beyond this many points, numbers would hide each other. */
const MOST_NUMBERS = 8;
const TINT = "#f4f1ea";
/** The low and the high end of each axis, and which way is outwards in pixels. */
const SIDES = [
  { axis: "y", end: 0, anchor: "bottom", inset: "insetBottom", sign: "▼", outwards: 1 },
  { axis: "y", end: 1, anchor: "top", inset: "insetTop", sign: "▲", outwards: -1 },
  { axis: "x", end: 0, anchor: "left", inset: "insetLeft", sign: "◀", outwards: -1 },
  { axis: "x", end: 1, anchor: "right", inset: "insetRight", sign: "▶", outwards: 1 },
] as const;

type Side = (typeof SIDES)[number];

export const OFF_SCALE = "A triangle in the tinted margin marks a value beyond the axis.";

/** Points that may lie beyond an axis. Among a panel's marks, it gives each that does a triangle in a margin outside the scale. */
export class OffScale {
  constructor(
    readonly points: readonly Point[],
    readonly domain: Domain,
    readonly colour: string,
    readonly axis: "x" | "y" = "y",
  ) {}
}

export type PanelMark = Markish | OffScale | readonly PanelMark[];
export type PanelPlot = Omit<PlotOptions, "marks"> & { readonly marks?: readonly PanelMark[] };

function flatMarks(mark: PanelMark): (Markish | OffScale)[] {
  return Array.isArray(mark) ? mark.flatMap(flatMarks) : [mark as Markish | OffScale];
}

function valueOn({ axis }: Side, [x, y]: Point): number {
  return axis === "x" ? x : y;
}

function pointsBeyond({ points, domain }: OffScale, side: Side): Point[] {
  return points.filter((point) =>
    side.end === 0 ? valueOn(side, point) < domain[0] : valueOn(side, point) > domain[1],
  );
}

function seriesBeyond({ marks }: PanelPlot, side: Side): OffScale[] {
  return flatMarks(marks).filter(
    (mark): mark is OffScale =>
      mark instanceof OffScale && mark.axis === side.axis && pointsBeyond(mark, side).length > 0,
  );
}

/** Series share their places along the x axis, so each gets a line of its own above and below. Sideways they have their own rows. */
function triangles(series: OffScale, side: Side, place: number): Markish {
  const { axis, end, sign, outwards } = side;
  const beyond = pointsBeyond(series, side);
  const isCrowded = axis === "y" && beyond.length > 1 && series.points.length > MOST_NUMBERS;
  const offset = outwards * (ROOM.gap + ROOM[axis] * (axis === "y" ? place + 0.5 : 0.5));
  return text(beyond, {
    x: ([x]) => x,
    y: ([, y]) => y,
    [axis]: () => series.domain[end],
    [`d${axis}`]: offset,
    text: (point) => sign + (isCrowded ? "" : offScaleText(valueOn(side, point))),
    fill: series.colour,
    fontSize: 10,
  });
}

function marginMarks(all: readonly OffScale[], side: Side, depth: number): Markish {
  if (all.length === 0) return null;
  return [
    frame({
      anchor: side.anchor,
      stroke: TINT,
      strokeWidth: depth,
      strokeLinecap: "butt",
      [side.inset]: depth / 2,
    }),
    all.map((series, place) => triangles(series, side, place)),
  ];
}

/** The plots of a figure with their triangles. All get the same margins above and below, so that a row of them lines up. */
export function withMargins(plots: readonly PanelPlot[], usualHeight: number): PlotOptions[] {
  const lines = SIDES.map((side) =>
    plots.reduce((most, plot) => Math.max(most, seriesBeyond(plot, side).length), 0),
  );
  return plots.map((plot) => {
    const margins = SIDES.map((side, s) => {
      const series = seriesBeyond(plot, side);
      return {
        side,
        series,
        depth: ROOM[side.axis] * (side.axis === "y" ? lines[s] : Math.min(1, series.length)),
      };
    }).filter(({ depth }) => depth > 0);
    const insetsOf = (axis: Side["axis"]): Record<string, number> =>
      Object.fromEntries(
        margins
          .filter(({ side }) => side.axis === axis)
          .map(({ side, depth }) => [side.inset, depth + ROOM.gap]),
      );
    return {
      ...plot,
      height: Object.values(insetsOf("y")).reduce(
        (total, inset) => total + inset,
        plot.height ?? usualHeight,
      ),
      x: { ...plot.x, ...insetsOf("x") },
      y: { ...plot.y, ...insetsOf("y") },
      marks: [
        ...flatMarks(plot.marks).filter((mark): mark is Markish => !(mark instanceof OffScale)),
        ...margins.map(({ series, side, depth }) => marginMarks(series, side, depth)),
      ],
    };
  });
}
