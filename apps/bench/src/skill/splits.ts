import type { ForecastTable } from "@tailcast/core";
import { distinctFinite, HOUR, pick, rangeOf, rowsWhere } from "@tailcast/core/internal";
import { forwardSplits, type Split } from "@tailcast/verification";

/** Stations are held out in this many groups, by their place in the order of names. */
const STATION_GROUPS = 4;
/** The share of the dates that a study of places learns from. */
const EARLIER_SHARE = 0.6;
/** A forecast is given the rows within this many hours more than the longest lead, so that it has its rows nearby. */
const MARGIN_HOURS = 48;

/** The last four of six blocks of dates, each with what was valid before its first issue time. */
export function laterBlocks({ time, lead }: ForecastTable): Split[] {
  const valid = time as Float64Array;
  return forwardSplits(valid, { issued: valid.map((own, row) => own - (lead?.[row] ?? 0) * HOUR) });
}

function laterDates(table: ForecastTable, isTrained: (row: number) => boolean, isTested = isTrained): Split {
  const time = table.time as Float64Array;
  const times = distinctFinite(time);
  const first = times[Math.floor(EARLIER_SHARE * times.length)];
  return {
    train: rowsWhere(table.rows, (row) => time[row] < first && isTrained(row)),
    test: rowsWhere(table.rows, (row) => time[row] >= first && isTested(row)),
  };
}

/** The later dates of each quarter of the stations, with the earlier dates of the other stations. */
export function unseenStations(table: ForecastTable): Split[] {
  const { names, codes } = table.station as NonNullable<ForecastTable["station"]>;
  const sorted = names.toSorted();
  const groups = names.map((name) => sorted.indexOf(name) % STATION_GROUPS);
  return Array.from({ length: STATION_GROUPS }, (_, group) =>
    laterDates(
      table,
      (row) => groups[codes[row]] !== group,
      (row) => groups[codes[row]] === group,
    ),
  );
}

/** The same dates, with every station's own gauge to learn from. */
export function seenStations(table: ForecastTable): Split[] {
  return [laterDates(table, () => true)];
}

/** The rows that `predict` is given for a split's test rows: those of the same stations, around the same times. */
export function rowsAround({ rows, time, lead, station }: ForecastTable, test: Int32Array): Int32Array {
  const valid = time as Float64Array;
  const reach = (rangeOf(lead ?? [0])[1] + MARGIN_HOURS) * HOUR;
  const [first, last] = rangeOf(pick(valid, test));
  const stations = new Set(Array.from(test, (row) => station?.codes[row]));
  return rowsWhere(
    rows,
    (row) => valid[row] >= first - reach && valid[row] <= last + reach && stations.has(station?.codes[row]),
  );
}
