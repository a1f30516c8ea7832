import { type ForecastTable, type Remark, TailcastError, type WarningLevel } from "@tailcast/core";
import { blankColumn, checkWarningLevels, note, say, stationFinder, warning } from "@tailcast/core/internal";
import { named } from "../seen/unseen";

/** The chances of passing one warning level, with a value per row. Both columns have NaN where a station lacks the level. */
export interface ThresholdChances {
  readonly label: string;
  readonly amounts: Float64Array;
  readonly values: Float64Array;
}

/** Warning levels, set against the rows of a table. */
export interface MatchedLevels {
  /** With their chances still to be filled in. */
  readonly columns: readonly ThresholdChances[];
  readonly remarks: readonly Remark[];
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

/** Finds each row's amount for each label. Labels keep the order in which they first appear. */
export function matchLevels(levels: readonly WarningLevel[], table: ForecastTable): MatchedLevels {
  if (!Array.isArray(levels) || levels.length === 0)
    throw new TailcastError(
      "BAD_OPTION",
      "the thresholds must be a list of one or more { station, amount, label }",
    );
  checkWarningLevels(levels, "BAD_OPTION", (i) => `thresholds[${i}]`);
  const { names, codes } = table.station ?? { names: [""], codes: new Int32Array(table.rows) };
  const places = placesOf(levels, table);
  const labels = [...new Set(levels.map(({ label }) => label))];
  const byStation = labels.map((label) => {
    const usual = levels.find((level, i) => level.label === label && places[i] === undefined);
    const amounts = names.map(() => usual?.amount ?? Number.NaN);
    for (const [i, place = -1] of places.entries())
      if (levels[i].label === label && place >= 0) amounts[place] = levels[i].amount;
    return amounts;
  });

  const present = [...new Set(codes)];
  const without = present
    .filter((code) => byStation.every((amounts) => Number.isNaN(amounts[code])))
    .map((code) => names[code]);
  const strangers = [
    ...new Set(levels.filter((_, i) => places[i] === -1).map(({ station }) => station as string)),
  ];
  if (without.length > 0 && without.length === present.length)
    throw new TailcastError(
      "BAD_DATA",
      say`${{ option: "thresholds" }} is for the stations ${named(strangers)}, but the forecasts are for ${named(without)}; use the same ids in both`,
    );
  const partial = labels.flatMap((label, j) => {
    const lacking = present.filter((code) => Number.isNaN(byStation[j][code])).map((code) => names[code]);
    const others = lacking.filter((name) => !without.includes(name));
    if (others.length === 0) return [];
    const text = `there is no level "${label}" for ${named(others)}, so its chance is empty there`;
    return note("level-lacking", text, { label, stations: others });
  });
  // A level that fits no station may be the one that another station lacks, under a misspelt id.
  const mayBeMisspelt = labels.some((label) => {
    const own = new Set(places.filter((_, i) => levels[i].label === label));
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
  return {
    columns: labels.map((label, j) => ({
      label,
      amounts: Float64Array.from(codes, (code) => byStation[j][code]),
      values: blankColumn(table.rows),
    })),
    remarks: [
      ...partial,
      ...(without.length > 0 ? [unrated] : []),
      ...(strangers.length > 0
        ? [mayBeMisspelt ? warning("levels-misspelt", ...unmatched) : note("levels-unused", ...unmatched)]
        : []),
    ],
  };
}
