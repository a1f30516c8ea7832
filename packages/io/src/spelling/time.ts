import { TailcastError } from "@tailcast/core";
import { DAY, rangeOf, say } from "@tailcast/core/internal";
import { type FieldOrder, instantOf, type WrittenTime, writtenTime } from "./calendar";
import { quoted } from "./wording";
import { splitZone } from "./zone";

const NUMBER = /^-?\d{1,19}(\.\d*)?(e\+?\d\d?)?$/i;
/** Spreadsheets count days from 30 December 1899. These serial numbers are the years 1941 to 2119. */
const SERIALS = { epoch: -25_569, least: 15_000, most: 80_000 };
/** Unix times up to the year 2286 in seconds; larger ones are in milli-, micro- or nanoseconds. */
const MOST_SECONDS = 1e10;
/** Eight digits or fewer are far more likely a mistyped date than a time in 1970. */
const LEAST_SECONDS = 1e8;
/** With two-digit years, taking the day for the year scatters a record over three decades: this much wider, or more. */
const SCATTER_RATIO = 1.2;

type Parse = (word: string) => number;

/** Milliseconds since 1970 of a time whose spelling tells the order of its fields, or NaN. With no zone it is in UTC. */
function parseTime(text: string): number {
  const written = writtenTime(text);
  return written?.orders.length === 1 ? instantOf(written, written.orders[0]) : Number.NaN;
}

/** A column of bare numbers holds packed dates such as 2012013106, Unix times, or a spreadsheet's day numbers. */
function numberParser(numbers: readonly string[]): Parse {
  const packed: Parse = (word) =>
    /^(18|19|20|21)\d{6}(\d\d){0,3}(\.0*)?$/.test(word) ? parseTime(word.split(".")[0]) : Number.NaN;
  const values = Float64Array.from(numbers, Number).sort();
  // The middle value decides, so that one bad cell is reported as that, and does not change how the rest are read.
  const middle = Math.abs(values[values.length >> 1]);
  if (numbers.filter((word) => !Number.isNaN(packed(word))).length > numbers.length / 2) return packed;
  if (middle >= SERIALS.least && middle <= SERIALS.most) {
    return (word) =>
      Number(word) >= SERIALS.least && Number(word) <= SERIALS.most
        ? 1000 * Math.round((Number(word) + SERIALS.epoch) * 86_400)
        : Number.NaN;
  }
  const perSecond = [1, 1e3, 1e6, 1e9].find(
    (each) => middle >= LEAST_SECONDS * each && middle < MOST_SECONDS * each,
  );
  return (word) =>
    perSecond && Math.abs(Number(word)) < MOST_SECONDS * perSecond
      ? Math.round(Number(word) / (perSecond / 1000))
      : Number.NaN;
}

/** The one order under which the most dates exist. */
function orderOf(open: readonly { word: string; written: WrittenTime }[]): FieldOrder {
  const readings = (["dmy", "mdy", "ymd"] as const).map((order) => {
    const instants = open.map(({ written }) =>
      written.orders.includes(order) ? instantOf(written, order) : Number.NaN,
    );
    const [first, last] = rangeOf(instants);
    return { order, instants, count: instants.filter(Number.isFinite).length, span: last - first };
  });
  const most = Math.max(...readings.map(({ count }) => count));
  const possible = readings.filter(({ count }) => count === most);
  const yearFirst = possible.find(({ order }) => order === "ymd");
  const yearLast = possible.filter((reading) => reading !== yearFirst);
  if (yearFirst && yearLast.every(({ span }) => span > SCATTER_RATIO * yearFirst.span)) return "ymd";
  const [one, other = one] = yearLast;
  const differing = one.instants.findIndex((instant, i) => !Object.is(instant, other.instants[i]));
  if (differing < 0) return one.order;
  throw new TailcastError(
    "BAD_DATA",
    say`${quoted(open[differing].word)} may have the day or the month first, and the other dates do not tell; give ${{ option: "dateOrder", value: "dmy" }} or ${{ option: "dateOrder", value: "mdy" }}`,
  );
}

function openDates(words: readonly string[]): { word: string; written: WrittenTime }[] {
  return words.flatMap((word) => {
    const written = writtenTime(splitZone(word).local);
    return written && written.orders.length > 1 ? [{ word, written }] : [];
  });
}

/** Whether the day or the month comes first, in a column with dates such as 01/02/2012. */
export function dateOrderOf(words: readonly string[]): "dmy" | "mdy" | undefined {
  const open = openDates(words);
  const order = open.length > 0 ? orderOf(open) : undefined;
  return order === "ymd" ? undefined : order;
}

/** Whether a column of times is written with no time of day. As numbers, those are whole serials and packed dates. */
export function areDatesAlone(words: readonly string[]): boolean {
  return words.every((word) =>
    NUMBER.test(word) ? /^(\d{5}|\d{8})(\.0*)?$/.test(word) : writtenTime(word)?.isDateAlone,
  );
}

/**
 * Returns the parser for a column of times: milliseconds since 1970 UTC, or NaN for a word that is none.
 * What a single cell leaves open, such as 01/02/2012, is settled by all of the column's `words`.
 */
export function timeParser(words: readonly string[], order?: "dmy" | "mdy"): Parse {
  const fromNumber = numberParser(words.filter((word) => NUMBER.test(word)));
  const open = openDates(words);
  const settled = order ?? (open.length > 0 ? orderOf(open) : "dmy");
  return (word) => {
    if (NUMBER.test(word)) return fromNumber(word);
    const { local, zone } = splitZone(word);
    const written = writtenTime(local);
    if (!written) return Number.NaN;
    const isOpen = written.orders.length > 1 || (order && /^\d\d?\.\d/.test(word));
    const instant = instantOf(written, isOpen ? settled : written.orders[0]);
    return zone ? zone(instant)[0] : instant;
  };
}

/** ISO 8601 texts in UTC, with the date alone when all are at midnight. NaN becomes empty. */
export function formatTimes(times: readonly number[]): string[] {
  const datesOnly = times.every((time) => Number.isNaN(time) || time % DAY === 0);
  return formatInstants(times).map((text) => (datesOnly ? text.replace(/T.*/, "") : text));
}

/** ISO 8601 texts in UTC, each with its time of day. NaN becomes empty. */
export function formatInstants(times: readonly number[]): string[] {
  return times.map((time) => (Number.isNaN(time) ? "" : new Date(time).toISOString().replace(".000", "")));
}
