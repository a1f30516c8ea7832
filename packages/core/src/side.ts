import { rowsWhere } from "./order";

/** Which way an extreme lies, from a quantile or from a threshold. */
export type Side = "above" | "below";

export const SIDES: readonly Side[] = ["above", "below"];

/** The tail that a level is about. The median counts with the upper one. */
export function sideOf(level: number): Side {
  return level < 0.5 ? "below" : "above";
}

/** The tail that some levels are about: the lower one only if they all are. */
export function sideOfLevels(levels: readonly number[]): Side {
  return levels.length > 0 && levels.every((level) => sideOf(level) === "below") ? "below" : "above";
}

/** What turns a difference into a distance outwards. A side that is not stated is above. */
export function signOf(side: Side = "above"): 1 | -1 {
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

/** Whether under one of so many observations is due beyond a level. Rounding first keeps 10 × (1 − 0.9) at 1. */
export function isBeyondRecord(count: number, level: number): boolean {
  return Number((count * tailChance(level)).toPrecision(9)) < 1;
}
