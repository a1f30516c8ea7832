import { dot, type PlotOptions } from "@observablehq/plot";
import { shortName } from "./format";
import { type Domain, isOnScale, type Point } from "./marks";
import { OffScale, type PanelMark } from "./off-scale";

/** The characters of a name that fit beside a panel, and the width of one. */
const NAME_LENGTH = 16;
const CHARACTER_WIDTH = 7;

/** A y axis with a row for each name, whose values are the places of the names. */
export function namedRows(names: readonly string[]): Pick<PlotOptions, "y" | "marginLeft" | "marginTop"> {
  const labels = names.map((name) => shortName(name, NAME_LENGTH));
  return {
    marginTop: 10,
    marginLeft: 20 + CHARACTER_WIDTH * Math.max(...labels.map(({ length }) => length)),
    y: {
      type: "point",
      domain: [...names.keys()],
      label: null,
      ticks: undefined,
      grid: false,
      tickFormat: (i: number) => labels[i],
    },
  };
}

/** A dot for each of the named rows, or a triangle and the number where it lies beyond the x axis. */
export function rowDots(
  values: readonly (readonly [row: number, value: number])[],
  domain: Domain,
  colour: string,
): PanelMark {
  const points = values.map(([row, value]): Point => [value, row]);
  return [
    dot(
      points.filter(([value]) => isOnScale(domain, value)),
      { fill: colour, r: 4 },
    ),
    new OffScale(points, domain, colour, "x"),
  ];
}
