import type { ForecastTable } from "@tailcast/core";
import { DAY, FIRST_YEAR, HOUR, parseClock } from "../../spelling/calendar";
import { quoted } from "../../spelling/wording";
import type { Remarks } from "../draft";
import type { Roles } from "../roles/roles";
import type { ColumnParser } from "./column-parser";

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
    const problem = `year ${year}, month ${month}, day ${day} is not a date; mend it, or give \`time\` a column or "none"`;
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

/** The valid time and the lead. Any two of issue time, lead and valid time give the third. */
export function settleTimes(
  parser: ColumnParser,
  roles: Roles,
  { notes }: Remarks,
): Pick<ForecastTable, "time" | "lead" | "keyNames"> {
  let time = roles.time === undefined ? undefined : parser.times(roles.time, "time");
  if (roles.dateParts) time = datesFromParts(parser, roles.dateParts);
  const issued = roles.issueTime === undefined ? undefined : parser.times(roles.issueTime, "issueTime");
  let lead = roles.lead === undefined ? undefined : parser.leads(roles.lead);
  const dates = time ?? issued;
  if (roles.hour !== undefined && dates) addClock(parser, roles.hour, dates);

  const issueName = roles.issueTime as string;
  let timeName = roles.time ?? (time && "date");
  if (issued && time && !lead) {
    lead = time.map((valid, row) => (valid - issued[row]) / HOUR);
    const row = lead.findIndex((hours) => hours < 0);
    const problem = 'the forecast is issued after its valid time; mend it, or give `issueTime: "none"`';
    if (row >= 0) throw parser.cellError(issueName, row, problem);
    notes.push("the lead is the valid time minus the issue time");
  } else if (issued && !time) {
    time = lead?.map((hours, row) => issued[row] + Math.round(hours * HOUR)) ?? issued;
    const row = time.findIndex((valid) => !(valid < YEAR_10000));
    const problem = "the valid time is past the year 9999; give leads in hours";
    if (row >= 0) throw parser.cellError(roles.lead ?? issueName, row, problem);
    timeName = lead ? "valid_time" : issueName;
    notes.push(
      lead
        ? `the valid time is ${quoted(issueName)} plus the lead; if that column is the valid time already, give it to \`time\``
        : "there is no lead, so the issue time stands for the valid time",
    );
  }
  return { time, lead, keyNames: { time: timeName, station: roles.station, lead: roles.lead } };
}
