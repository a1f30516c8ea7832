import { dot, type Markish, type PlotOptions, text } from "@observablehq/plot";
import { offScaleText, shortName } from "./format";
import { clipTo, type Domain, isOnScale } from "./marks";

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
): Markish {
  const at = {
    y: ([row]: readonly number[]) => row,
    x: ([, value]: readonly number[]) => clipTo(domain)(value),
    fill: colour,
  };
  return [
    dot(
      values.filter(([, value]) => isOnScale(domain, value)),
      { ...at, r: 4 },
    ),
    text(
      values.filter(([, value]) => value < domain[0]),
      { ...at, text: ([, value]) => `◀ ${offScaleText(value)}`, textAnchor: "start" },
    ),
    text(
      values.filter(([, value]) => value > domain[1]),
      { ...at, text: ([, value]) => `${offScaleText(value)} ▶`, textAnchor: "end" },
    ),
  ];
}
