import { DAY, HOUR } from "@tailcast/core/internal";
import type { StatedPeriod } from "../raw/raw-table";
import { MINUTE } from "../spelling/calendar";
import { statisticNamed } from "../spelling/statistic";

const UNIX = /^-?\d{9,10}$/;
/** A workbook's cell at midnight shows its date alone. */
const LOCAL = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?))?$/;
/** A spreadsheet's count of days from 30 December 1899. */
const SERIAL = /^\d{5}(?:\.\d+)?$/;
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
/** Any other spelling that ends in a time of day with no zone, as a spreadsheet may have saved it. */
const RESPELLED = /[T ]\d\d?:\d\d(?::\d\d)?(?: ?[AP]M)?$/i;

const DAILY_NAME = /_(sum|mean|max|min)(?![a-z])/;

// The variables that are no instants. Each covers the step before its time.
const SUMMED =
  /^(?:precipitation(?!_probability|_type)|rain|showers|snowfall(?!_height)|(?:et0_fao_)?evapotranspiration|sunshine_duration|runoff)/;
const GUSTS = /^wind_?gusts/;
const RADIATION = /^(?!.*_instant).*(?:radiation|irradiance)/;

/** Milliseconds on the local clock of a time at a location that is `offset` milliseconds ahead of UTC, or NaN. */
function localTime(time: string, offset: number): number {
  if (UNIX.test(time)) return 1000 * Number(time) + offset;
  if (SERIAL.test(time)) return SERIAL_EPOCH + MINUTE * Math.round((Number(time) * DAY) / MINUTE);
  const [, date, clock = "00:00"] = LOCAL.exec(time) ?? [];
  return date === undefined ? Number.NaN : Date.parse(`${date}T${clock}Z`);
}

/** The hours between the rows of a block, from its first times or else from its names. */
export function stepOf(times: readonly string[], names: readonly string[]): number {
  const instants = times.map((time) => localTime(time, 0));
  const steps = instants.map((instant, i) => (instant - instants[i - 1]) / HOUR).filter((step) => step > 0);
  const hasClock = times.some((time) => time.includes(":"));
  if (steps.length === 0) {
    const isDate = !hasClock && (!UNIX.test(times[0] ?? "") || names.some((name) => DAILY_NAME.test(name)));
    return isDate ? 24 : 1;
  }
  const step = Math.min(...steps);
  // The day on which the clocks go forward is an hour short.
  if (step < 23) return step;
  return hasClock ? 1 : 24 * Math.round(step / 24);
}

/** The local day that a daily time names, or null if it is none. */
export function localDay(time: string, offset: number): string | null {
  if (!UNIX.test(time)) return time;
  // One offset is given for all rows, so in another season a day starts an hour off midnight.
  return new Date(DAY * Math.round(localTime(time, offset) / DAY)).toJSON()?.slice(0, 10) ?? null;
}

/** A time within the day, spelled so that it is read in UTC, or null if it is none. Unix times are in UTC already. */
export function utcTime(time: string, offset: number): string | null {
  if (LOCAL.test(time) || SERIAL.test(time)) return new Date(localTime(time, offset) - offset).toJSON();
  if (!RESPELLED.test(time) || offset === 0) return time;
  const zone = new Date(MINUTE * Math.round(Math.abs(offset) / MINUTE)).toJSON()?.slice(11, 16);
  return zone ? `${time} ${offset < 0 ? "-" : "+"}${zone}` : null;
}

/** What a variable's values cover. A day is local, so its end is known only with the location's `offset`. */
export function periodOf(variable: string, step: number, offset?: number): StatedPeriod | undefined {
  if (step > 24) return undefined;
  if (step === 24) {
    const statistic = statisticNamed(DAILY_NAME.exec(variable)?.[1] ?? "");
    return { hours: 24, endsAfter: offset === undefined ? undefined : 24 - offset / HOUR, statistic };
  }
  if (SUMMED.test(variable)) return { hours: step, endsAfter: 0, statistic: "sum" };
  if (GUSTS.test(variable)) return { hours: step, endsAfter: 0, statistic: "max" };
  return RADIATION.test(variable)
    ? { hours: step, endsAfter: 0, statistic: "mean" }
    : { hours: 0, endsAfter: 0 };
}
