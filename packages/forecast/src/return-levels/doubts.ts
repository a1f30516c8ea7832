import type { Remark } from "@tailcast/core";
import {
  countText,
  digitsText,
  listText,
  note,
  prefixed,
  say,
  timeOfYear,
  traitsOf,
  warning,
} from "@tailcast/core/internal";
import { groupedBy } from "../table/groups";
import type { ReturnLevelSettings } from "./options";
import { isYearly, type Series } from "./series";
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
  readonly isSeasonal: boolean;
  readonly remarks: readonly Remark[];
}

export function coverageOf(series: Series): Pick<Fitted, "coverage" | "isSeasonal"> {
  if (isYearly(series)) return { coverage: 1, isSeasonal: false };
  const { times, step } = series;
  const counts = new Int32Array(MONTHS);
  for (const time of times) counts[Math.floor(MONTHS * timeOfYear(time))]++;
  return {
    coverage: (times.length * step) / (times[times.length - 1] - times[0] + step),
    isSeasonal: Math.min(...counts) < LEAST_SHARE * Math.max(...counts),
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

function methodNotes(fitted: readonly Fitted[], settings: ReturnLevelSettings): Remark[] {
  const { variable, period } = settings;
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
  const done = traitsOf(variable).isSummed ? "summed" : "averaged";
  const gathered = say`the values are ${done} over ${period ?? 0} h, as suits ${{ option: "variable", value: variable }}`;
  return [
    note("return-level-fit", text, { station: first.station, threshold, events, years }),
    ...(period === undefined ? [] : [note("record-windows", gathered, { variable, hours: period })]),
  ];
}

function recordDoubts(fitted: readonly Fitted[], { years }: ReturnLevelSettings): Remark[] {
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
        `the record${ofStations(patchy)} lacks over half its values, or most of a season, so what was observed may not be like a year; give every value, the dry days too`,
        { stations: namesOf(patchy) },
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
    ...methodNotes(fitted, settings),
    ...recordDoubts(fitted, settings),
    ...fitNotes(fitted),
  ];
}
