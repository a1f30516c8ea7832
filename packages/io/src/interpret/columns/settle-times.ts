import type { ForecastTable } from "@tailcast/core";
import type { RawColumn } from "../../raw/raw-column";
import { cellError, type RawTable } from "../../raw/raw-table";
import { quoted } from "../../spelling/cells";
import { DAY, HOUR, type Remarks } from "../draft";
import type { Roles } from "../roles/roles";
import type { Settler } from "./column-parser";

/** Hours since midnight of 6, 06:00, 0600, 06Z or 6:00 PM, or NaN. The day may end at 24. */
export function parseClock(text: string): number {
  const [, hour, minute = "0", second = "0", half] =
    /^(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)? ?(?:([ap])m|z|h|utc)?$/i.exec(text) ?? [];
  const whole = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  const hours = whole + Number(minute) / 60 + Number(second) / 3600;
  return hours <= 24 ? hours : Number.NaN;
}

/** The hours in one unit of a lead column, as in lead_days or "step (min)". */
export function hoursEach(name: string): number {
  if (/(?:days?|[_ ([]d)[)\]]?$/i.test(name)) return 24;
  if (/min(?:ute)?s?[)\]]?$/i.test(name)) return 1 / 60;
  return /(?:seconds|[([]s)[)\]]?$/i.test(name) ? 1 / 3600 : 1;
}

function datesFromParts(raw: RawTable, settler: Settler, parts: readonly RawColumn[]): Float64Array {
  const [years, months, days] = parts.map((part) => settler.numbers(part));
  return years.map((year, row) => {
    const [month, day] = [months[row], days[row]];
    const time = Date.UTC(year, month - 1, day);
    const isWhole = Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day);
    if (isWhole && year >= 1000 && month >= 1 && month <= 12 && day >= 1 && time < Date.UTC(year, month))
      return time;
    const problem = `year ${year}, month ${month}, day ${day} is not a date; mend it, or give --time a column or "none"`;
    throw cellError(raw, parts[2], row, problem);
  });
}

/** The valid time and the lead. Any two of issue time, lead and valid time give the third. */
export function settleTimes(
  raw: RawTable,
  settler: Settler,
  roles: Roles,
  { notes }: Remarks,
): Pick<ForecastTable, "time" | "lead" | "keyNames"> {
  const column = (name: string): RawColumn => raw.columns.find((column) => column.name === name) as RawColumn;
  let time = roles.time === undefined ? undefined : settler.times(column(roles.time), "time");
  if (roles.dateParts) time = datesFromParts(raw, settler, roles.dateParts.map(column));
  const issued =
    roles.issueTime === undefined ? undefined : settler.times(column(roles.issueTime), "issue-time");
  let lead = roles.lead === undefined ? undefined : settler.leads(column(roles.lead), hoursEach(roles.lead));

  const dates = time ?? issued;
  // A date that has its own time of day needs no other.
  if (roles.hour !== undefined && dates?.every((date) => date % DAY === 0)) {
    const { names, codes } = settler.labels(column(roles.hour));
    const clock = names.map((name) => Math.round(parseClock(name) * HOUR));
    for (let row = 0; row < dates.length; row++) {
      dates[row] += clock[codes[row]];
      if (Number.isNaN(dates[row]))
        throw cellError(
          raw,
          column(roles.hour),
          row,
          `${quoted(names[codes[row]])} is not a time of day such as 6 or 06:00; mend it`,
        );
    }
  }

  let timeName = roles.time ?? (time && "date");
  if (issued && time && !lead) {
    const hours = time.map((valid, row) => (valid - issued[row]) / HOUR);
    const row = hours.findIndex((value) => value < 0);
    if (row >= 0)
      throw cellError(
        raw,
        column(roles.issueTime as string),
        row,
        'the forecast is issued after its valid time; mend it, or give --issue-time "none"',
      );
    lead = hours;
    notes.push("the lead is the valid time minus the issue time");
  } else if (issued && !time) {
    const hours = lead;
    time = hours ? issued.map((start, row) => start + Math.round(hours[row] * HOUR)) : issued;
    const row = time.findIndex((valid) => !(valid < Date.UTC(10_000, 0)));
    if (row >= 0)
      throw cellError(
        raw,
        column((roles.lead ?? roles.issueTime) as string),
        row,
        "the valid time is past the year 9999; give leads in hours",
      );
    timeName = hours ? "valid_time" : roles.issueTime;
    notes.push(
      hours
        ? `the valid time is ${quoted(roles.issueTime as string)} plus the lead; if that column is the valid time already, give it to --time`
        : "there is no lead, so the issue time stands for the valid time",
    );
  }
  return { time, lead, keyNames: { time: timeName, station: roles.station, lead: roles.lead } };
}
