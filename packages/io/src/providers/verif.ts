import { TailcastError } from "@tailcast/core";
import type { Row } from "../raw/row";
import { HOUR } from "../spelling/calendar";
import { parseDecimal } from "../spelling/cells";
import { quoted } from "../spelling/wording";
import type { Dialect } from "./dialect";

const MEMBER = /^e\d+$/;
const FORECAST = /^(?:fcst|e\d+|q[\d.]+)$/;

/** Midnight of a YYYYMMDD date in milliseconds, or NaN. */
function midnight(date: string): number {
  const iso = date.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  const time = Date.parse(`${iso}T00:00Z`);
  return new Date(time).toJSON()?.startsWith(iso) ? time : Number.NaN;
}

/**
 * The text form of the verif program. A forecast is issued at `date` plus the hours in `time` or
 * `hour`, or at `unixtime`, and holds `leadtime` hours later.
 */
export function verifDialect(
  file: string,
  names: readonly string[],
  preamble: readonly Row[],
): Dialect | undefined {
  const first = (...choices: string[]): string | undefined => choices.find((name) => names.includes(name));
  const comments = preamble.map(({ cells }) => cells.join(" ").trim());
  const [issueTime, lead] = [first("date", "unixtime"), first("leadtime", "offset")];
  const isMarked =
    comments.some((text) => /^#\s*variable:/.test(text)) || names.some((name) => FORECAST.test(name));
  if (issueTime === undefined || lead === undefined || !isMarked) return undefined;

  const hour = issueTime === "date" ? first("time", "hour") : undefined;
  const [issueAt, hourAt] = [names.indexOf(issueTime), names.indexOf(hour ?? "")];
  const unit = comments
    .map((text) => /^#\s*units:(.+)/.exec(text)?.[1].replaceAll("$", "").trim())
    .find(Boolean);
  const amounts = names.filter((name) => name === "obs" || FORECAST.test(name));
  const convert = (cells: string[], line: number): string[] => {
    const issued = cells[issueAt].trim();
    const hours = hour === undefined ? "" : cells.splice(hourAt, 1)[0].trim();
    const iso = new Date(
      hour === undefined ? 1000 * parseDecimal(issued) : midnight(issued) + HOUR * parseDecimal(hours),
    ).toJSON();
    if (iso === null) {
      throw new TailcastError(
        "BAD_DATA",
        `${file}, line ${line}: ${quoted(`${issued} ${hours}`.trim())} is no issue time; verif wants date as YYYYMMDD with time in hours, or unixtime in seconds`,
      );
    }
    cells[hour !== undefined && hourAt < issueAt ? issueAt - 1 : issueAt] = iso;
    return cells;
  };
  return {
    header: names.filter((name) => name !== hour),
    roles: {
      issueTime,
      lead,
      obs: first("obs"),
      station: first("location", "id"),
      members: names.filter((name) => MEMBER.test(name)),
    },
    units: new Map(unit ? amounts.map((name) => [name, unit]) : []),
    notes: [`${file} is verif text, so ${issueTime}${hour ? ` plus ${hour}` : ""} is the issue time`],
    convert: issueTime === "unixtime" || hour !== undefined ? convert : undefined,
  };
}
