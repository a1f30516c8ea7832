import { digitsText, levelLabel, tailChance } from "@tailcast/core/internal";

export function levelName(level: number): string {
  return `Level ${levelLabel(level)}`;
}

/** How seldom a level is passed, such as "1 in 200". */
export function oddsText(level: number): string {
  return level < 0.9 ? `${Math.round(100 * (1 - level))}%` : `1 in ${Math.round(1 / (1 - level))}`;
}

/** How seldom an observation lies beyond a quantile, on the level's own side. */
export function tailOddsText(level: number): string {
  return oddsText(1 - tailChance(level));
}

/** Ends a sentence on some rows with the days that they span, if those are known. */
export function periodText(period: readonly [string, string] | null | undefined): string {
  if (!period) return "";
  const [first, last] = period.map((time) => time.slice(0, 10));
  return first === last ? `, on ${first}` : `, from ${first} to ${last}`;
}

/** An axis label. Many files do not state their unit. */
export function withUnits(name: string, units = "data units"): string {
  return `${name} (${units})`;
}

/** A name that fits in a plot. */
export function shortName(name: string, length: number): string {
  const characters = [...name];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : name;
}

/** Some sentences as one text, without those that do not apply. */
export function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** A value beside the triangle that says it is beyond an axis. A hyphen there would pass for part of the triangle. */
export function offScaleText(value: number): string {
  return Number.isFinite(value) ? digitsText(value, 2).replace("-", "−") : "";
}
