import type { ForecastTable } from "@tailcast/core";
import { blankColumn, countAtMost, pick, rowsWhere } from "@tailcast/core/internal";
import type { Settings } from "../../options/settings";
import { ensembleMeans, findColumn } from "../../table/columns";
import { joinLabels } from "../../table/extract";
import { groupsOf } from "../../table/groups";

/** The rows of one lead time and station, in order of valid time. */
export interface Series {
  readonly rows: Int32Array;
  readonly time: Float64Array;
  /** The mean of the members, or else the predictor. */
  readonly forecast: Float64Array;
}

/** A table's series, by lead time and then by station. A table without stations has the one station "". */
export type SeriesIndex = ReadonlyMap<number, ReadonlyMap<string, Series>>;

/** The mean of the members that are present, or else the predictor; NaN in a row that has neither. */
function centralForecasts(table: ForecastTable, { predictor }: Settings): Float64Array {
  if (table.members.length === 0) return findColumn(table, predictor) ?? blankColumn(table.rows);
  return ensembleMeans(table);
}

/** Sorts the rows that have a valid time and a lead into series. A shard's series also hold those around it. */
export function seriesOf(whole: ForecastTable, settings: Settings): SeriesIndex {
  const index = new Map<number, Map<string, Series>>();
  for (const table of [whole.surroundings?.table ?? [], whole].flat()) {
    const { time, lead, station } = table;
    if (!time || !lead) continue;
    const forecasts = centralForecasts(table, settings);
    const placed = rowsWhere(table.rows, (row) => !Number.isNaN(time[row] + lead[row]));
    // Two codes may stand for one name.
    const keys = { lead, station: station && joinLabels([station]) };
    for (const { key, rows } of groupsOf(keys, ["lead", "station"], placed)) {
      if (rows.some((row, i) => i > 0 && time[row] < time[rows[i - 1]]))
        rows.sort((a, b) => time[a] - time[b] || a - b);
      const byStation = index.get(key.lead as number) ?? new Map<string, Series>();
      byStation.set(key.station ?? "", { rows, time: pick(time, rows), forecast: pick(forecasts, rows) });
      index.set(key.lead as number, byStation);
    }
  }
  return index;
}

/** The place in a series of its last row that is valid at or before a time, or −1. */
export function placeUpTo({ time }: Series, limit: number): number {
  return countAtMost(time, limit) - 1;
}

/** A series' forecast for a valid time, or NaN. */
export function forecastAt(series: Series | undefined, time: number): number {
  if (!series) return Number.NaN;
  const place = placeUpTo(series, time);
  return series.time[place] === time ? series.forecast[place] : Number.NaN;
}
