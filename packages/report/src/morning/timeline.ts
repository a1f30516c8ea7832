import type { ForecastTable } from "@tailcast/core";
import { DAY, HOUR } from "@tailcast/core/internal";

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** Where the rows of a table lie in time, and how that is said. */
export interface Timeline {
  /** For each row, in days. The whole part is its day. It is NaN for a row that has no place. */
  readonly positions: Float64Array;
  /** Set if the times name calendar days, so that hours mean nothing. */
  readonly namesDays: boolean;
  /** The heading of a day, in two short lines. */
  readonly dayName: (day: number) => readonly [string, string];
  /** Completes a sentence on a row, as "on Fri 3 Jan 2003" does. */
  readonly when: (row: number) => string;
}

function dayName(day: number): [string, string] {
  const date = new Date(day * DAY);
  return [WEEKDAYS[date.getUTCDay()], `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`];
}

export function dateText(time: number): string {
  return `${dayName(Math.floor(time / DAY)).join(" ")} ${new Date(time).getUTCFullYear()}`;
}

/** Such as 06 or 06:30. The midnight that ends the day of a row's position is 24. */
export function clockText(time: number, position: number): string {
  return time === (Math.floor(position) + 1) * DAY
    ? "24"
    : new Date(time).toISOString().slice(-13, -8).replace(":00", "");
}

export function instantText(time: number): string {
  return `${new Date(time).toISOString().slice(-13, -8)} UTC on ${dateText(time)}`;
}

/** A period counts for the day on which most of it falls, or most of its last 24 hours. */
function byTime(time: Float64Array, { period, input }: ForecastTable): Timeline {
  const namesDays = input?.namesDays ?? !time.some((own) => Math.abs(own % DAY) > 0);
  const hoursOf = (row: number): number => period?.[row] || 0;
  const span = (row: number): string => (hoursOf(row) > 0 ? `in the ${hoursOf(row)} h up to` : "at");
  return {
    positions: time.map((own, row) =>
      namesDays ? Math.floor(own / DAY) + 0.5 : (own - (Math.min(24, hoursOf(row)) * HOUR) / 2) / DAY,
    ),
    namesDays,
    dayName,
    when(row) {
      if (!namesDays) return `${span(row)} ${instantText(time[row])}`;
      return `${hoursOf(row) > 24 ? span(row) : "on"} ${dateText(time[row])}`;
    },
  };
}

/** A table without times goes by its lead times, and one without those by the order of each station's rows. */
export function timelineOf(table: ForecastTable): Timeline {
  const { time, lead, station, rows } = table;
  if (time) return byTime(time, table);
  if (lead) {
    return {
      // A lead of 24 hours ends the first day.
      positions: lead.map((hours) => Math.max(0, hours - 0.5) / 24),
      namesDays: false,
      dayName: (day) => ["Day", String(day + 1)],
      when: (row) => `${lead[row]} h ahead, in row ${row + 1}`,
    };
  }
  const counts = new Int32Array(station?.names.length ?? 1);
  return {
    positions: new Float64Array(rows).map((_, row) => counts[station?.codes[row] ?? 0]++ + 0.5),
    namesDays: true,
    dayName: (day) => ["Case", String(day + 1)],
    when: (row) => `in row ${row + 1}`,
  };
}
