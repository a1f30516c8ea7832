// The keys by which separate observations find their forecasts.
import type { Case } from "../follow";
import { changed, csv, RAIN, type Row, rain, TWO_STATIONS } from "../inputs";
import { byIssueTime, FORECASTS, later, moved, OBSERVED, scoring, series } from "../series";

interface Sides {
  readonly ours?: readonly Row[];
  readonly theirs?: readonly Row[];
  readonly ourNames?: Record<string, string>;
  readonly theirNames?: Record<string, string>;
}

/** Forecasts and observations in two files, each with its own names, which must score as one table of both. */
function joining(
  rows: readonly Row[],
  { ours = rows, theirs = rows, ourNames = {}, theirNames = {} }: Sides,
) {
  return {
    files: {
      "a.csv": csv(ours, { ...FORECASTS, ...ourNames }),
      "obs.csv": csv(theirs, { ...OBSERVED, ...theirNames }),
      "clean.csv": csv(rows),
    },
    ...scoring("--observations obs.csv"),
  };
}

const CHECK = /check --time, --station, --obs-time, --obs-station, --date-order and --shift-obs/;
const NO_TIME = /a.csv has no time to join the observations on; name the start of the run with/;
const withOldDates = changed(RAIN, ({ date }) => ({ when: date, date: later(date, -24_000) }));
const withOtherIds = changed(TWO_STATIONS, ({ station }) => ({ town: station, station: `${station}1` }));
/** The first twelve days of five months, whose dates may have the day or the month first. */
const EARLY_DAYS = rain({ days: 150 }).filter(({ date }) => Number(String(date).slice(8)) <= 12);
const dayFirst = ({ date }: Row): Row => ({ date: String(date).split("-").reverse().join("/") });
/** No two stations share a date, so their observations do not clash. */
const IN_TURN = changed(RAIN, (_, i) => i >= 30 && { station: "B" });
const SIX_HOURLY = series(40, 6);
const SAME_KEY =
  /their values differ; remove one, or name what tells them apart with --obs-station or --obs-time/;

export const CASES: Case[] = [
  { ...joining(RAIN, { ourNames: { date: "when" } }), message: NO_TIME, add: "--time when" },
  {
    ...joining(RAIN, { ours: byIssueTime(RAIN), ourNames: { date: "when" } }),
    message: NO_TIME,
    add: "--issue-time when",
  },
  {
    ...joining(series(60, 24), { ourNames: { date: "when" } }),
    message: /a.csv has no valid time to join the observations on; name its column with --time/,
    add: "--time when",
  },
  {
    ...joining(RAIN, { theirs: changed(RAIN, () => ({ sent: "2021-01-01" })), theirNames: { date: "when" } }),
    message: /obs.csv has no valid time to join the observations on; name its column with --obs-time/,
    add: "--obs-time when",
  },
  {
    ...joining(RAIN, { theirs: changed(RAIN, ({ obs }) => ({ obs: "", bucket: obs })) }),
    message: /every observation is missing; name another column with --obs/,
    add: "--obs bucket",
  },
  {
    ...joining(RAIN, { theirs: changed(RAIN, () => ({ wind: 3 })), theirNames: { obs: "bucket" } }),
    message: /it is not clear which column holds the values; give --obs one of (\w+)/,
    add: "--obs $1",
  },
  {
    ...joining(TWO_STATIONS, { ourNames: { station: "town" } }),
    message: /obs.csv has several stations, but a.csv names none; .* name that column with --station/,
    add: "--station town",
  },
  {
    ...joining(IN_TURN, { theirNames: { station: "town" } }),
    message: /a.csv has several stations, but obs.csv names none; .* name that column with --obs-station/,
    add: "--obs-station town",
  },
  { ...joining(RAIN, { ours: withOldDates }), message: CHECK, add: "--time when" },
  { ...joining(RAIN, { theirs: withOldDates }), message: CHECK, add: "--obs-time when" },
  { ...joining(TWO_STATIONS, { ours: withOtherIds }), message: CHECK, add: "--station town" },
  { ...joining(TWO_STATIONS, { theirs: withOtherIds }), message: CHECK, add: "--obs-station town" },
  {
    ...joining(EARLY_DAYS, { theirs: changed(EARLY_DAYS, dayFirst) }),
    ...scoring("--observations obs.csv --date-order mdy"),
    message: CHECK,
    add: "--date-order dmy",
  },
  { ...joining(SIX_HOURLY, { theirs: moved(SIX_HOURLY, 1) }), message: CHECK, add: "--shift-obs=-1h" },
  {
    ...joining(TWO_STATIONS, { theirs: changed(withOtherIds, () => ({ station: "North" })) }),
    message: SAME_KEY,
    add: "--obs-station town",
  },
  {
    ...joining(RAIN, { theirs: changed(withOldDates, () => ({ date: "2021-01-01" })) }),
    message: SAME_KEY,
    add: "--obs-time when",
  },
  {
    ...joining(RAIN, { theirs: changed(withOldDates, () => ({ date: "today" })) }),
    message: /"today" is not a time such as .*; mend it, or give --obs-time another column$/,
    add: "--obs-time when",
  },
  {
    files: {
      "a.csv": csv(TWO_STATIONS, { ...FORECASTS, station: "town" }),
      "obs.csv": csv(
        TWO_STATIONS.filter(({ station }) => station === "A"),
        OBSERVED,
      ),
      "clean.csv": csv(changed(TWO_STATIONS, ({ station }) => station === "B" && { obs: "" })),
    },
    ...scoring("--observations obs.csv"),
    message:
      /rows that differ only in (town) all get the same observation; if that names their station, give it to --station/,
    add: "--station $1",
  },
  {
    files: {
      "a.csv": csv(
        ["icon", "ifs"].flatMap((source) => changed(RAIN, () => ({ source }))),
        { ...FORECASTS, station: null },
      ),
      "obs.csv": csv(RAIN, OBSERVED),
    },
    command: "inspect a.csv --observations obs.csv --json",
    message: /rows that differ only in source .* or else give (--station none)/,
    add: "$1",
    values: { obs: { count: 2 * RAIN.length, max: Math.max(...RAIN.map(({ obs }) => obs)) } },
  },
];
