import { tailChance } from "./side";
import { levelText } from "./table/column-names";

/** Smaller differences than this are rounding. */
const MOST_DECIMALS = 8;

/** A number with so many decimals, for people to read. It is never "-0.0", and "n/a" unless it is finite. */
export function decimalsText(value: number, decimals: number): string {
  return Number.isFinite(value) ? value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "") : "n/a";
}

/** A number to at most so many significant digits, for people to read. Its whole part is never rounded to tens. */
export function digitsText(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return "n/a";
  return String(Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** A skill, or a difference of two. That of a hopeless forecast needs no decimals. */
export function skillText(skill: number): string {
  return decimalsText(skill, Math.abs(skill) < 10 ? 3 : 0);
}

/** The interval of a skill, or of a difference of two. */
export function skillIntervalText(interval: readonly [number, number]): string {
  return interval.every(Number.isFinite) ? interval.map(skillText).join(" to ") : "unbounded";
}

/** A level for people to read: 0.99, or 51/52 and 1/52 where decimals would run on. */
export function levelLabel(level: number): string {
  const text = levelText(level);
  const parts = Math.round(1 / tailChance(level));
  const count = level < 0.5 ? 1 : parts - 1;
  return Number(text) !== level && count / parts === level ? `${count}/${parts}` : text;
}

/** A chance in percent. Rounding never makes it look impossible or certain. */
export function chanceText(chance: number): string {
  if (Number.isNaN(chance)) return "n/a";
  if (chance < 0.001) return "<0.1%";
  if (chance > 0.99) return ">99%";
  return `${Number((100 * chance).toFixed(chance < 0.01 ? 1 : 0))}%`;
}

/** A count with its noun, such as "1,200 rows". */
export function countText(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}

/** The first `most` of some items, and how many more there are. */
export function listText(items: readonly (string | number)[], most: number): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + more;
}

/** The decimals that give the least of some scores three significant digits, so that their column lines up. */
export function columnDecimals(scores: readonly number[]): number {
  const least = Math.min(...scores.filter((score) => score > 0), 100);
  return Math.min(MOST_DECIMALS, 2 - Math.floor(Math.log10(least)));
}
