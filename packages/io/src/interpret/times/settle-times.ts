import type { ForecastTable } from "@tailcast/core";
import { DAY, HOUR, say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { FIRST_YEAR, FURTHEST_TIME, movedByLead, parseClock } from "../../spelling/calendar";
import { areDatesAlone } from "../../spelling/time";
import { quoted } from "../../spelling/wording";
import type { ColumnParser } from "../columns/column-parser";
import { isFormat1 } from "../memory/format-1";
import type { Roles } from "../roles/roles";
import { doubtLeadUnit, leadsByTimes } from "./lead-unit";
import { moveToUtc } from "./local-times";

/** What results call a valid time that was worked out from the issue time. */
export const VALID_TIME = "valid_time";

/** The first instant whose year ISO 8601 cannot write with four digits. */
const YEAR_10000 = Date.UTC(10_000, 0);

function datesFromParts(parser: ColumnParser, parts: readonly string[]): Float64Array {
  const [years, months, days] = parts.map((part) => parser.numbers(part));
  return years.map((year, row) => {
    const [month, day] = [months[row], days[row]];
    const time = Date.UTC(year, month - 1, day);
    const isWhole = Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day);
    if (
      isWhole &&
      year >= FIRST_YEAR &&
      month >= 1 &&
      month <= 12 &&
      day >= 1 &&
      time < Date.UTC(year, month)
    )
      return time;
    const problem = say`year ${year}, month ${month}, day ${day} is not a date; mend it, or give ${{ option: parser.option("time") }} another column`;
    throw parser.cellError(parts[2], row, problem);
  });
}

/** Adds to the dates, in place, the time of day in another column. Dates that have their own need no other. */
function addClock(parser: ColumnParser, name: string, dates: Float64Array): void {
  if (!dates.every((date) => date % DAY === 0)) return;
  const { names: words, codes } = parser.labels(name);
  const clock = words.map((word) => Math.round(parseClock(word) * HOUR));
  for (let row = 0; row < dates.length; row++) {
    dates[row] += clock[codes[row]];
    if (!Number.isNaN(dates[row])) continue;
    throw parser.cellError(
      name,
      row,
      `${quoted(words[codes[row]])} is not a time of day such as 6 or 06:00; mend it`,
    );
  }
}

/** The column of valid times, or the first of those that they are spread over. */
export function validColumn({ time, issueTime, dateParts }: Roles): string | undefined {
  return time ?? (issueTime === undefined ? dateParts?.[0] : undefined);
}

/** Whether a column of times, with the column of its hours if there is one, names days and no time of day. */
export function hasDatesAlone(
  parser: ColumnParser,
  { dateParts }: Roles,
  name: string,
  hour?: string,
): boolean {
  return hour === undefined && (name === dateParts?.[0] || areDatesAlone(parser.labels(name).names));
}

/** The valid time, the issue time and the ends of the period, each in UTC, as far as the table has them. */
export function parseTimes(
  parser: ColumnParser,
  roles: Roles,
  remarks: Remarks,
): Partial<Record<"time" | "issued" | "start" | "end", Float64Array>> {
  const parse = (name: string | undefined, role: "time" | "issueTime", hour?: string) => {
    if (name === undefined) return undefined;
    const times =
      name === roles.dateParts?.[0] ? datesFromParts(parser, roles.dateParts) : parser.times(name, role);
    if (hour !== undefined) addClock(parser, hour, times);
    // A date alone names a local day.
    if (!hasDatesAlone(parser, roles, name, hour)) moveToUtc(parser, { name, hour, times }, roles, remarks);
    return times;
  };
  const valid = validColumn(roles);
  return {
    time: parse(valid, "time", roles.hour),
    issued: parse(roles.issueTime, "issueTime", valid === undefined ? roles.hour : roles.issueHour),
    start: parse(roles.periodStart, "time"),
    end: parse(roles.periodEnd, "time"),
  };
}

/** The valid time and the lead. Any two of issue time, lead and valid time give the third. */
export function settleTimes(
  parser: ColumnParser,
  roles: Roles,
  { time: given, issued }: ReturnType<typeof parseTimes>,
  { model }: ReadOptions,
  remarks: Remarks,
): Pick<ForecastTable, "time" | "lead" | "keyNames"> {
  let time = given;
  let lead = roles.lead === undefined ? undefined : parser.leads(roles.lead);
  const issueName = roles.issueTime as string;
  let timeName = roles.dateParts ? "date" : roles.time;
  const spans = issued && time?.map((valid, row) => (valid - issued[row]) / HOUR);
  // A model of format 1 knows its leads by the numbers as they stand.
  const leadName = isFormat1(model) ? undefined : roles.lead;
  if (spans && !lead) {
    lead = spans;
    remarks.note("lead-from-times", "the lead is the valid time minus the issue time");
  } else if (spans && lead && leadName !== undefined) {
    lead = leadsByTimes(parser, leadName, { lead, spans }, remarks);
  } else if (issued && !time) {
    if (lead && leadName !== undefined)
      doubtLeadUnit(parser, leadName, lead, hasDatesAlone(parser, roles, issueName, roles.hour), remarks);
    time = lead ? movedByLead(issued, lead, 1) : issued;
    const row = time.findIndex((valid) => !(valid >= -FURTHEST_TIME && valid < YEAR_10000));
    const problem = `the valid time is ${time[row] < 0 ? "before any date" : "past the year 9999"}; give leads in hours`;
    if (row >= 0) throw parser.cellError(roles.lead ?? issueName, row, problem);
    timeName = lead ? VALID_TIME : issueName;
    if (!lead)
      remarks.note("issue-time-as-valid", "there is no lead, so the issue time stands for the valid time");
  }
  return { time, lead, keyNames: { time: timeName, station: roles.station, lead: roles.lead } };
}
