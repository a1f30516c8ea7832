import { rowsWhere } from "./order";

/** Which way an extreme lies, from a quantile or from a threshold. */
export type Side = "above" | "below";

/** The tail that a level is about. The median counts with the upper one. */
export function sideOf(level: number): Side {
  return level < 0.5 ? "below" : "above";
}

/** What turns a difference into a distance outwards. */
export function signOf(side: Side): 1 | -1 {
  return side === "above" ? 1 : -1;
}

/** The chance that an observation lies beyond a calibrated quantile, on the level's own side. */
export function tailChance(level: number): number {
  return sideOf(level) === "above" ? 1 - level : level;
}

/** The rows whose observation lies beyond its limit. A tie does not. */
export function rowsBeyond(side: Side, observed: Float64Array, limits: Float64Array): Int32Array {
  const sign = signOf(side);
  return rowsWhere(observed.length, (row) => sign * (observed[row] - limits[row]) > 0);
}
