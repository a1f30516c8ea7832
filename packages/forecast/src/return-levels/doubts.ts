import type { Remark } from "@tailcast/core";
import {
  countText,
  DAY,
  DAYS_PER_YEAR,
  digitsText,
  GATHERING_WORDS,
  groupedBy,
  listText,
  note,
  prefixed,
  say,
  traitsOf,
  warning,
} from "@tailcast/core/internal";
import type { ReturnLevelSettings } from "./options";
import { isYearly, type Series, yearsOf } from "./series";
import type { StationLevels } from "./station-levels";

/** A return period is far beyond a record if it is over this many times as long. */
const FAR_BEYOND = 3;
/** A record is patchy if under this share of its span was observed, or one month under this share as often as another. */
const LEAST_SHARE = 0.5;
const MONTHS = 12;
const MOST_NAMED = 5;

/** One station's levels, with what its record shows beside them. */
export interface Fitted {
  readonly levels: StationLevels;
  /** The share of its span that was observed. */
  readonly coverage: number;
  /** The hours that its levels are amounts over, where that is known. */
  readonly hours?: number;
  readonly isSeasonal: boolean;
  readonly remarks: readonly Remark[];
}

/** How many of some times, which are in order, fall in each month of the year. */
function monthCounts(times: Float64Array): number[] {
  const counts = new Array<number>(MONTHS).fill(0);
  let [month, end] = [0, Number.NEGATIVE_INFINITY];
  for (const time of times) {
    if (time >= end) {
      const date = new Date(time);
      month = date.getUTCMonth();
      end = Date.UTC(date.getUTCFullYear(), month + 1);
    }
    counts[month]++;
  }
  return counts;
}

export function coverageOf(
  series: Series,
  { monthDays }: ReturnLevelSettings,
): Pick<Fitted, "coverage" | "isSeasonal"> {
  if (isYearly(series)) return { coverage: 1, isSeasonal: false };
  const { times, step } = series;
  const rates = monthCounts(times).flatMap((count, month) =>
    monthDays[month] > 0 ? count / monthDays[month] : [],
  );
  return {
    coverage: (yearsOf(series) * DAYS_PER_YEAR * DAY) / (times[times.length - 1] - times[0] + step),
    isSeasonal: Math.min(...rates) < LEAST_SHARE * Math.max(...rates),
  };
}

function namesOf(fitted: readonly Fitted[]): string[] {
  return fitted.flatMap(({ levels }) => levels.station ?? []);
}

/** Names some stations after "the record". */
function ofStations(fitted: readonly Fitted[]): string {
  const names = namesOf(fitted);
  return names.length > 0 ? ` of ${listText(names, MOST_NAMED)}` : "";
}

function methodNote(fitted: readonly Fitted[], settings: ReturnLevelSettings): Remark {
  const [{ levels: first }] = fitted;
  const { threshold, events, years, runLength } = first;
  const whose =
    first.station === undefined
      ? ""
      : `${fitted.length > 1 ? "each station has its own fit; " : ""}at ${first.station}, `;
  const text =
    threshold === undefined
      ? `${whose}a GEV is fitted to ${countText(events, "yearly extreme")}`
      : `${whose}a generalized Pareto tail is fitted to the peaks of ${countText(events, "event")} ${settings.side} the threshold ${digitsText(threshold, 6)} in ${digitsText(years)} observed years; ${runLength} h short of it end an event`;
  return note("return-level-fit", text, { station: first.station, threshold, events, years });
}

/** What period the levels are for, where that is known. */
function periodRemarks(
  { hours }: Fitted,
  { variable, statistic, period, isUnknown }: ReturnLevelSettings,
): Remark[] {
  if (hours === undefined) return [];
  const values = { variable, hours };
  if (period === undefined) {
    const text = say`the levels are amounts over the record's step of ${hours} h; for longer sums, give ${{ option: "period" }}`;
    return [note("record-windows", text, values)];
  }
  if (isUnknown && statistic === "mean") {
    const text = say`the values are averaged over ${period} h, as nothing shows that they are rain; give ${{ option: "variable" }}, and list any code such as -1 in ${{ option: "missing" }}`;
    return [warning("record-variable-unknown", text, values)];
  }
  const why =
    statistic === traitsOf(variable).statistic
      ? say`, as suits ${{ option: "variable", value: variable }}`
      : "";
  const text = say`${GATHERING_WORDS[statistic]} the values over ${period} h${why}`;
  return [note("record-windows", text, values)];
}

function recordDoubts(fitted: readonly Fitted[], { years, side, variable }: ReturnLevelSettings): Remark[] {
  const { floor } = traitsOf(variable);
  const dried = fitted.filter(
    ({ levels }) => side === "below" && levels.levels.some(({ amount }) => amount <= floor),
  );
  const longest = years[years.length - 1];
  const short = fitted.filter(({ levels }) => longest > FAR_BEYOND * levels.years);
  const patchy = fitted.filter(({ coverage, isSeasonal }) => isSeasonal || coverage < LEAST_SHARE);
  const gappy = fitted.filter(({ coverage }) => coverage < 0.99);
  const shortest = digitsText(
    short.reduce((least, { levels }) => Math.min(least, levels.years), longest),
    2,
  );
  return [
    gappy.length > 0 &&
      note(
        "record-gaps",
        `the record${ofStations(gappy)} has gaps, and its years are counted by the values that were observed`,
        { stations: namesOf(gappy) },
      ),
    patchy.length > 0 &&
      warning(
        "record-patchy",
        say`the record${ofStations(patchy)} lacks over half its values, or most of a season, so what was observed may not be like a year; give every value, zeros too, or if it is kept for part of the year, give ${{ option: "season" }}`,
        { stations: namesOf(patchy) },
      ),
    dried.length > 0 &&
      warning(
        "level-at-floor",
        `a low level${ofStations(dried)} is ${floor}, and the chance of less is always 0, so it cannot warn; set a small amount in its place`,
        { stations: namesOf(dried) },
      ),
    short.length > 0 &&
      warning(
        "period-beyond-record",
        say`a return period of ${longest} years is far beyond the record${ofStations(short)}, ${short.length > 1 ? "which has as little as" : "which has"} ${shortest} years; go by its interval, or give shorter ${{ option: "years" }}`,
        { years: longest, stations: namesOf(short) },
      ),
  ].filter((remark) => remark !== false);
}

/** What the estimators say, once for all the stations that share it. */
function fitNotes(fitted: readonly Fitted[]): Remark[] {
  const all = fitted.flatMap((own) => own.remarks.map((remark) => ({ own, remark })));
  return Array.from(groupedBy(all, ({ remark }) => remark.code).values(), (shared) => {
    const stations = shared.map(({ own }) => own);
    const [{ remark }] = shared;
    return {
      ...prefixed(`the fit${ofStations(stations)}: `, remark),
      values: { ...remark.values, stations: namesOf(stations) },
    };
  });
}

/** How the levels were made, and why to doubt them. */
export function remarksOn(
  fitted: readonly Fitted[],
  settings: ReturnLevelSettings,
  isDated: boolean,
): Remark[] {
  const undated = warning(
    "record-undated",
    say`the record has no times, so its values are taken to be of successive days; confirm it with ${{ option: "step", value: 24 }}`,
  );
  return [
    ...(isDated || settings.step !== undefined ? [] : [undated]),
    methodNote(fitted, settings),
    ...periodRemarks(fitted[0], settings),
    ...recordDoubts(fitted, settings),
    ...fitNotes(fitted),
  ];
}
