import {
  type ForecastTable,
  type Labels,
  type Remark,
  type Side,
  TailcastError,
  type WarningLevel,
} from "@tailcast/core";
import {
  chanceName,
  checkWarningLevels,
  distinctFinite,
  groupedBy,
  listText,
  note,
  say,
  stationFinder,
  warning,
} from "@tailcast/core/internal";

/** More stations than this would bury a message. */
const MOST_NAMED = 4;
/** Ten minutes are no exact number of hours. */
const PERIOD_SLACK = 0.01;

/** One warning level, with the amount of each row; NaN where its station lacks the level. */
export interface LevelAmounts {
  readonly label: string;
  readonly side: Side;
  readonly amounts: Float64Array;
}

/** The chances of passing one warning level, with a value per row. Both columns have NaN where a station lacks the level. */
export interface ThresholdChances {
  readonly label: string;
  /** Defaults to above. */
  readonly side?: Side;
  readonly amounts: Float64Array;
  readonly values: Float64Array;
}

function named(stations: readonly string[]): string {
  return listText(stations, MOST_NAMED);
}

function ownStation({ station }: WarningLevel): string | undefined {
  return station?.trim() === "*" ? undefined : station;
}

/** For each level that names a station, the place of that station among the table's, or −1. */
function placesOf(levels: readonly WarningLevel[], { station }: ForecastTable): (number | undefined)[] {
  const ids = levels.map(ownStation);
  if (station) {
    const find = stationFinder(station.names);
    return ids.map((id) => (id === undefined ? id : find(id)));
  }
  const distinct = [...new Set(ids.flatMap((id) => id ?? []))];
  if (distinct.length <= 1) return ids.map((id) => (id === undefined ? id : 0));
  throw new TailcastError(
    "BAD_DATA",
    say`${{ option: "thresholds" }} lists the stations ${named(distinct)}, but the forecasts name none; keep only the levels of their station`,
  );
}

/** The levels of one label and side, by their places in the list, and the amount that each station of a table has. */
interface Tier extends Omit<LevelAmounts, "amounts"> {
  readonly entries: readonly number[];
  readonly byStation: readonly number[];
}

function stationsOf({ station, rows }: ForecastTable): Labels {
  return station ?? { names: [""], codes: new Int32Array(rows) };
}

function tiersOf(levels: readonly WarningLevel[], table: ForecastTable): Tier[] {
  if (!Array.isArray(levels) || levels.length === 0)
    throw new TailcastError(
      "BAD_OPTION",
      "the thresholds must be a list of one or more { station, amount, label }",
    );
  checkWarningLevels(levels, "BAD_OPTION", (i) => `thresholds[${i}]`);
  const places = placesOf(levels, table);
  return Array.from(groupedBy(levels.keys(), (i) => chanceName(levels[i])).values(), (entries) => {
    const usual = entries.find((i) => places[i] === undefined);
    const byStation = stationsOf(table).names.map(() =>
      usual === undefined ? Number.NaN : levels[usual].amount,
    );
    for (const i of entries) {
      const place = places[i] ?? -1;
      if (place >= 0) byStation[place] = levels[i].amount;
    }
    const { label, side = "above" } = levels[entries[0]];
    return { label, side, entries, byStation };
  });
}

/** Finds each row's amount for each label and side, in the order in which those first appear. */
export function levelAmounts(levels: readonly WarningLevel[], table: ForecastTable): LevelAmounts[] {
  const { codes } = stationsOf(table);
  return tiersOf(levels, table).map(({ label, side, byStation }) => ({
    label,
    side,
    amounts: Float64Array.from(codes, (code) => byStation[code]),
  }));
}

/** The chance of a level for three days looks small in a forecast for one, which is a false all-clear. */
function periodWarnings(levels: readonly WarningLevel[], covered: readonly number[]): Remark[] {
  for (const { label, period } of levels) {
    if (!period) continue;
    const hours = covered.find((own) => Math.abs(own / period - 1) > PERIOD_SLACK);
    if (hours === undefined) continue;
    const text = say`the level "${label}" is an amount over ${period} h, but the forecasts seem to cover ${hours} h; give levels for their period, or if that is wrong, read the training data with ${{ option: "forecastPeriod", value: period }}`;
    return [warning("level-period-differs", text, { label, period, hours })];
  }
  return [];
}

/** Tells of stations that lack levels, and of levels that fit no station. Throws if none fits. `periods` are the hours that the forecasts cover. */
export function levelRemarks(
  levels: readonly WarningLevel[],
  table: ForecastTable,
  periods = distinctFinite(table.period ?? []),
): Remark[] {
  const tiers = tiersOf(levels, table);
  const places = placesOf(levels, table);
  const { names, codes } = stationsOf(table);
  const present = [...new Set(codes)];
  const without = present
    .filter((code) => tiers.every(({ byStation }) => Number.isNaN(byStation[code])))
    .map((code) => names[code]);
  const strangers = [
    ...new Set(levels.filter((_, i) => places[i] === -1).map(({ station }) => station as string)),
  ];
  if (without.length > 0 && without.length === present.length)
    throw new TailcastError(
      "BAD_DATA",
      say`${{ option: "thresholds" }} is for the stations ${named(strangers)}, but the forecasts are for ${named(without)}; use the same ids in both`,
    );
  const partial = tiers.flatMap(({ label, byStation }) => {
    const lacking = present.filter((code) => Number.isNaN(byStation[code])).map((code) => names[code]);
    const others = lacking.filter((name) => !without.includes(name));
    if (others.length === 0) return [];
    const text = `there is no level "${label}" for ${named(others)}, so its chance is empty there`;
    return note("level-lacking", text, { label, stations: others });
  });
  // A level that fits no station may be the one that another station lacks, under a misspelt id.
  const mayBeMisspelt = tiers.some(({ entries }) => {
    const own = new Set(entries.map((i) => places[i]));
    return own.has(-1) && present.some((code) => !own.has(code));
  });
  const unmatched = [
    `there are warning levels but no forecasts for ${named(strangers)}; check those ids`,
    { stations: strangers },
  ] as const;
  const unrated = warning(
    "stations-without-levels",
    say`${{ option: "thresholds" }} has no level for ${named(without)}, so no risk shows there; add them, or a row with * as its station`,
    { stations: without },
  );
  return [
    ...periodWarnings(levels, periods),
    ...partial,
    ...(without.length > 0 ? [unrated] : []),
    ...(strangers.length > 0
      ? [mayBeMisspelt ? warning("levels-misspelt", ...unmatched) : note("levels-unused", ...unmatched)]
      : []),
  ];
}
