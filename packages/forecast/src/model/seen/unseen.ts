import type { ForecastTable, Remark } from "@tailcast/core";
import {
  distinctFinite,
  distinctValues,
  hourOf,
  listText,
  note,
  pick,
  stationFinder,
} from "@tailcast/core/internal";
import type { GroupModel, Model } from "../model";
import { isNear } from "./calendar";
import type { Coverage } from "./seen";

/** More than this would not fit on a line. */
const MOST_NAMED = 4;

/** As many of some items as a note names. */
export function named(items: readonly (string | number)[]): string {
  return listText(items, MOST_NAMED);
}

/** The table with each station's id spelled as in training. */
export function withKnownStations(table: ForecastTable, coverage: Coverage | undefined): ForecastTable {
  if (!table.station || !coverage) return table;
  const find = stationFinder(coverage.stations);
  const names = table.station.names.map((id) => coverage.stations[find(id)] ?? id);
  return { ...table, station: { ...table.station, names } };
}

/** Tell whether a group's fit has station terms but none for a row, and whether it saw no date near a row's. */
export function unseenTests(
  { time, station }: ForecastTable,
  { fitted, seen }: GroupModel,
): Record<"isPooled" | "isUnseenMonth", (row: number) => boolean> {
  const withTerms = new Set(fitted.stations);
  const days = seen?.days ?? [];
  const unseenTimes = new Set(
    distinctValues(time ?? []).filter((at) => days.length > 0 && Number.isFinite(at) && !isNear(days, at)),
  );
  return {
    isPooled: (row) => withTerms.size > 0 && !(station && withTerms.has(station.names[station.codes[row]])),
    isUnseenMonth: (row) => !!time && unseenTimes.has(time[row]),
  };
}

/** Notes on the stations, hours and leads of the given rows that training never had. */
export function unseenNotes(
  { settings }: Model,
  { stations, hours, leads }: Coverage,
  { station, time, lead, input }: ForecastTable,
  rows: Int32Array,
): Remark[] {
  const remarks: Remark[] = [];
  function compare<Item extends string | number>(
    key: string,
    unit: string,
    seen: readonly Item[],
    given: readonly Item[],
  ): void {
    const known = new Set(seen);
    const others = given.filter((item) => !known.has(item));
    const text = `the model has not seen the ${key}${unit} ${named(others)}, only ${named(seen)}, so it may be biased there`;
    if (seen.length > 0 && others.length > 0) remarks.push(note("unseen", text, { key, others, seen }));
  }
  if (station && !input?.region)
    compare(
      "station",
      "",
      stations,
      distinctFinite(pick(station.codes, rows)).map((code) => station.names[code]),
    );
  if (time) compare("hour", " (UTC)", hours, distinctFinite(pick(time, rows).map(hourOf)));
  if (lead && !settings.by.includes("lead"))
    compare("lead", " (h)", leads, distinctFinite(pick(lead, rows).map(Math.round)));
  return remarks;
}
