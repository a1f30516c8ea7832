import { DAYS_PER_YEAR } from "@tailcast/core/internal";
import { InvalidArgumentError } from "commander";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const HOURS_IN: Readonly<Record<string, number>> = { h: 1, d: 24, w: 7 * 24, y: DAYS_PER_YEAR * 24 };

export function list(text: string): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.includes("")) throw new InvalidArgumentError("Give a list such as a,b with no empty item.");
  return items;
}

export function number(text: string): number {
  if (NUMBER.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError(`"${text}" is not a number.`);
}

export function numbers(text: string): number[] {
  return list(text).map(number);
}

export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

/** More threads than any machine has cores would only use up its memory. */
const MOST_JOBS = 1024;

export function jobs(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_JOBS}.`);
}

export function shard(text: string): { index: number; count: number } {
  const [, index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give I/N with I from 1 to N, such as 2/8.");
}

export function numberOrName(text: string): number | string {
  return NUMBER.test(text) ? number(text) : text;
}

/** A decimal or a fraction such as 51/52, strictly between 0 and 1. */
export function level(text: string): number {
  const parts = text.replace(/%$/, "").split("/");
  const value = parts.length === 2 ? number(parts[0]) / number(parts[1]) : number(parts.join("/"));
  const isPercentage = value < 100 && (value > 1 || (value > 0 && text.endsWith("%")));
  if (value > 0 && value < 1 && !isPercentage) return value;
  const hint = isPercentage ? `did you mean ${Number((value / 100).toPrecision(12))}?` : "try 0.99.";
  throw new InvalidArgumentError(`A level lies strictly between 0 and 1; ${hint}`);
}

export function levelOrAuto(text: string): number | "auto" {
  return text === "auto" ? text : level(text);
}

export function levels(text: string): number[] {
  return list(text).map(level);
}

export function groupColumns(text: string): string[] {
  return text === "none" ? [] : list(text);
}

/** Collects the values of a flag that is given several times. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** The hours in a signed span such as 1d or -24h. */
export function span(text: string): number {
  const [, count, unit] = /^([+-]?\d{1,6}(?:\.\d+)?) ?(d|days?|h|hours?)$/i.exec(text) ?? [];
  if (unit === undefined) throw new InvalidArgumentError("Give days or hours, such as 1d or -24h.");
  return Number(count) * (/^d/i.test(unit) ? 24 : 1);
}

/** The hours in a period such as 24h, 3d or 15min; 0 for an instant. */
export function period(text: string): number {
  if (/^(?:instant|0)$/i.test(text)) return 0;
  const [, count, unit] = /^(\d{1,6}(?:\.\d+)?) ?(d|days?|h|hours?|min|minutes?)$/i.exec(text) ?? [];
  if (unit === undefined)
    throw new InvalidArgumentError("Give a period such as 24h, 3d or 15min, or instant.");
  return /^m/i.test(unit) ? Number(count) / 60 : span(text);
}

/** The hours in a period that is no instant. */
export function window(text: string): number {
  const hours = /^instant$/i.test(text) ? 0 : period(text);
  if (hours > 0) return hours;
  throw new InvalidArgumentError("Give a period above 0, such as 24h or 3d.");
}

/** The hours in a span that may be of weeks or years, such as 90d or 2y. */
export function longSpan(text: string): number {
  const [, count, unit] = /^(\d{1,6}(?:\.\d+)?) ?(h|hours?|d|days?|w|weeks?|y|years?)$/i.exec(text) ?? [];
  const hours = Number(count) * HOURS_IN[unit?.[0].toLowerCase()];
  if (hours > 0) return hours;
  throw new InvalidArgumentError("Give a span above 0, such as 90d, 4w or 2y.");
}

/** Codes of warnings and marks. The flag may be given several times. */
export function codes(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list(text)];
}

/** A number of seconds above 0, such as 30 or 30s. */
export function seconds(text: string): number {
  const count = /^\d{1,4}(?:\.\d+)? ?s?$/.test(text) ? Number.parseFloat(text) : 0;
  if (count > 0) return count;
  throw new InvalidArgumentError("Give seconds above 0, such as 30.");
}
