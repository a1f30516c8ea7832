import type { LineOptions } from "@observablehq/plot";
import { levelName } from "./format";

/** How one series is drawn. The dashes tell series apart without colour, as on paper. */
export interface LineStyle {
  readonly name: string;
  readonly colour: string;
  readonly dash?: string;
  /** Set for a series that stands behind the one that a plot is about. */
  readonly isFaint?: boolean;
}

/** Okabe and Ito's palette, less its yellow, which is faint on white. */
export const COLOURS = {
  orange: "#e69f00",
  sky: "#56b4e9",
  green: "#009e73",
  blue: "#0072b2",
  vermilion: "#d55e00",
  purple: "#cc79a7",
  black: "#000000",
  grey: "#767676",
} as const;

const BUILT_IN: readonly LineStyle[] = [
  { name: "auto", colour: COLOURS.blue },
  { name: "cst", colour: COLOURS.vermilion, dash: "7 3" },
  { name: "linear", colour: COLOURS.green, dash: "7 3 1 3" },
  { name: "ensemble", colour: COLOURS.orange, dash: "2 3" },
  { name: "scaled", colour: COLOURS.purple, dash: "12 3" },
  { name: "emos", colour: COLOURS.sky, dash: "4 4" },
  { name: "kernel", colour: COLOURS.black, dash: "1 4" },
  { name: "climatology", colour: COLOURS.grey },
];

/** A built-in method always has the same style. Others take the styles that are left, and then share. */
export function methodStyles(methods: readonly string[]): LineStyle[] {
  const spare = [...BUILT_IN.filter(({ name }) => !methods.includes(name)), ...BUILT_IN];
  let next = 0;
  return methods.map(
    (name) => BUILT_IN.find((style) => style.name === name) ?? { ...spare[next++ % spare.length], name },
  );
}

/** Styles for ascending levels. The highest is solid. */
export function levelStyles(levels: readonly number[]): LineStyle[] {
  return levels.map((level, j) => ({
    ...BUILT_IN[(levels.length - 1 - j) % BUILT_IN.length],
    name: levelName(level),
  }));
}

/** The styles, with all but the named one faint. */
export function emphasized(styles: readonly LineStyle[], name: string): LineStyle[] {
  return styles.map((style) => ({ ...style, isFaint: style.name !== name }));
}

export function strokeOf({ colour, dash, isFaint }: LineStyle): LineOptions {
  return { stroke: colour, strokeDasharray: dash, strokeWidth: isFaint ? 1 : 2 };
}
