import { type ErrorCode, TailcastError } from "../error";
import { SIDES, type Side } from "../side";
import { stationKey } from "./station-ids";

/** An amount beyond which a station is warned. */
export interface WarningLevel {
  /** Without one, or with `*`, it holds for every station that has no amount of its own for this label. */
  readonly station?: string;
  readonly amount: number;
  /** What the level is called, such as `orange`. */
  readonly label: string;
  /** Whether the warning is of more than the amount, which is the default, or of less. */
  readonly side?: Side;
  /** The hours over which the amount is summed or averaged. Forecasts over another period then get a warning. */
  readonly period?: number;
}

function problemOf(level: WarningLevel, earlier: Set<string>): string | undefined {
  const { station = "*", amount, label, side = "above", period = 0 } = level ?? {};
  if (typeof station !== "string" || station.trim() === "")
    return "the station has no id; give it one as text, or * for all";
  if (typeof label !== "string" || label.trim() === "") return "the level has no label; give it one as text";
  if (!Number.isFinite(amount)) return `the amount ${amount} is no finite number; mend it`;
  if (!SIDES.includes(side)) return `the side "${side}" is not known; give above or below`;
  if (!(period >= 0)) return `the period ${period} is no number of hours; mend it`;
  const key = JSON.stringify([stationKey(station), label, side]);
  if (earlier.has(key))
    return `station "${station}" has the level "${label}" twice; keep one, or give each its own label`;
  earlier.add(key);
  return undefined;
}

/** Refuses levels that are not whole, or that say two things. `placeOf` names an entry in messages. */
export function checkWarningLevels(
  levels: readonly WarningLevel[],
  code: ErrorCode,
  placeOf: (i: number) => string,
): void {
  const earlier = new Set<string>();
  for (const [i, level] of levels.entries()) {
    const problem = problemOf(level, earlier);
    if (problem) throw new TailcastError(code, `${placeOf(i)}: ${problem}`);
  }
}
