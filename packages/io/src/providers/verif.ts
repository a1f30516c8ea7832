import { TailcastError } from "@tailcast/core";
import { HOUR } from "@tailcast/core/internal";
import { type Row, SPACES } from "../raw/row";
import { parseDecimal } from "../spelling/cells";
import { quoted } from "../spelling/wording";
import type { Dialect, ProvidedTable, Provider } from "./provider";

const MEMBER = /^e\d+$/;
const FORECAST = /^(?:fcst|e\d+|q[\d.]+)$/;
const ISSUE_TIMES = ["date", "unixtime"];
const LEADS = ["leadtime", "offset"];

/** It is made from the observation, so as a covariate it would give the answer away. */
const PIT = "pit";

/** Midnight of a YYYYMMDD date in milliseconds, or NaN. */
function midnight(date: string): number {
  const iso = date.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  const time = Date.parse(`${iso}T00:00Z`);
  return new Date(time).toJSON()?.startsWith(iso) ? time : Number.NaN;
}

function textsOf(rows: readonly Row[]): string[] {
  return rows.map(({ cells }) => cells.join(" ").trim());
}

/** The names of the stations that Tailcast had to number when it wrote the file, by their numbers. */
function stationNames(preamble: readonly Row[]): Map<string, string> {
  return new Map(
    textsOf(preamble).flatMap((text) => {
      const [, number, name] = /^# location (\d+) is (.+)$/.exec(text) ?? [];
      return name === undefined ? [] : [[number, name] as const];
    }),
  );
}

function dialect({ file, place, names, preamble, remarks }: ProvidedTable): Dialect {
  const first = (...choices: string[]): string | undefined => choices.find((name) => names.includes(name));
  const issueTime = first(...ISSUE_TIMES) as string;
  const hour = issueTime === "date" ? first("time", "hour") : undefined;
  const [issueAt, hourAt] = [names.indexOf(issueTime), names.indexOf(hour ?? "")];
  const unit = textsOf(preamble)
    .map((text) => /^#\s*units:(.+)/.exec(text)?.[1].replaceAll("$", "").trim())
    .find(Boolean);
  const amounts = names.filter((name) => name === "obs" || FORECAST.test(name));
  const isKept = names.map((name) => name !== hour && name !== PIT);
  const [stations, stationAt] = [stationNames(preamble), names.indexOf("location")];
  const issuedAt = (cells: readonly string[], line: number): string => {
    const issued = cells[issueAt].trim();
    const hours = hour === undefined ? "" : cells[hourAt].trim();
    const iso = new Date(
      hour === undefined ? 1000 * parseDecimal(issued) : midnight(issued) + HOUR * parseDecimal(hours),
    ).toJSON();
    if (iso !== null) return iso;
    throw new TailcastError(
      "BAD_DATA",
      `${place(line)}: ${quoted(`${issued} ${hours}`.trim())} is no issue time; verif wants date as YYYYMMDD with time in hours, or unixtime in seconds`,
    );
  };
  const issue = hour ? `${issueTime} plus ${hour}` : issueTime;
  remarks.note("provider-format", `${file} is verif text, so ${issue} is the issue time`, {
    provider: "verif",
  });
  if (names.includes(PIT))
    remarks.note("columns-not-read", `${PIT} of ${file} was left out, as it is made from the observation`, {
      columns: [PIT],
    });
  return {
    header: names.filter((_, j) => isKept[j]),
    roles: {
      issueTime,
      lead: first(...LEADS),
      obs: first("obs"),
      station: first("location", "id"),
      members: names.filter((name) => MEMBER.test(name)),
    },
    units: new Map(unit ? amounts.map((name) => [name, unit]) : []),
    convert(cells, line) {
      if (issueTime === "unixtime" || hour !== undefined) cells[issueAt] = issuedAt(cells, line);
      if (stationAt >= 0) cells[stationAt] = stations.get(cells[stationAt]) ?? cells[stationAt];
      return [cells.filter((_, j) => isKept[j])];
    },
  };
}

/**
 * The text form of the verif program. A forecast is issued at `date` plus the hours in `time` or
 * `hour`, or at `unixtime`, and holds `leadtime` hours later.
 */
export const verif: Provider = {
  recognise({ head, heading, delimiter }) {
    const { index, names } = heading;
    if (delimiter !== SPACES && delimiter !== "\t") return undefined;
    const hasTimes = [ISSUE_TIMES, LEADS].every((choices) => choices.some((name) => names.includes(name)));
    const isMarked =
      textsOf(head.slice(0, index)).some((text) => /^#\s*variable:/.test(text)) ||
      names.some((name) => FORECAST.test(name));
    return hasTimes && isMarked ? heading : undefined;
  },
  dialect,
};
