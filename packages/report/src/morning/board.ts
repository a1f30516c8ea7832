import { type ForecastTable, type Mark, sortedQuantile } from "@tailcast/core";
import { markOf } from "@tailcast/core/internal";
import { withAbsentRows } from "./absent-rows";
import { type CurrentRows, currentRows } from "./current-rows";
import { type Forecasts, type Gauge, gaugesOf, hasForecast, marksAt, riskFinder } from "./gauges";
import { type Timeline, timelineOf } from "./timeline";

/** A day is due as many steps as the station at this quantile has, so that a few with finer steps make no gaps for all others. */
const USUAL_STEPS_LEVEL = 0.75;

/** One station's day. */
export interface StationDay {
  readonly rows: readonly number[];
  /** Whether it has all its steps, each with a forecast. */
  readonly isWhole: boolean;
}

/** One station's morning. */
export interface StationRisk {
  /** Absent if the table has no stations. */
  readonly name?: string;
  /** Any of its rows, by which its thresholds and its place are found. */
  readonly anyRow: number;
  /** Its current rows, in order of time. */
  readonly rows: readonly number[];
  /** The same, for each of the board's days. */
  readonly byDay: readonly StationDay[];
  /** Whether any of those days is not whole. */
  readonly hasGaps: boolean;
  /** The one of its rows with the greatest risk. Absent if none has a forecast and a threshold. */
  readonly peak?: number;
}

/** All that the parts of the morning page share. */
export interface Board {
  readonly table: ForecastTable;
  readonly forecasts: Forecasts;
  readonly units?: string;
  /** Set if the stations are the grid points of a region. */
  readonly isRegion: boolean;
  readonly timeline: Timeline;
  readonly current: CurrentRows;
  readonly gauges: readonly Gauge[];
  /** Every station of the table, and those that its latest run lacks, the most at risk first. */
  readonly stations: readonly StationRisk[];
  /** Those that the table lists: all, or of a region the one most at risk on each day. */
  readonly listed: readonly StationRisk[];
  /** The days that have a current row, ascending. */
  readonly days: readonly number[];
}

/** The row with the greatest value, of those that have one. */
export function highestOf(rows: Iterable<number>, valueAt: (row: number) => number): number | undefined {
  let highest: number | undefined;
  for (const row of rows)
    if (highest === undefined ? !Number.isNaN(valueAt(row)) : valueAt(row) > valueAt(highest)) highest = row;
  return highest;
}

/** The greatest value that any of the rows has, or with a `sign` of −1 the least; NaN if none has one. */
export function extremeValue(rows: Iterable<number>, values: Float64Array, sign: 1 | -1): number {
  const highest = highestOf(rows, (row) => sign * values[row]);
  return highest === undefined ? Number.NaN : values[highest];
}

/** What the page calls the places that are forecast. */
export function placeWord({ isRegion }: Board): string {
  return isRegion ? "grid point" : "station";
}

export function stationAt({ station }: ForecastTable, row: number): string | undefined {
  return station?.names[station.codes[row]];
}

/** A row's marks, with the one that only this page gives. */
export function marksShownAt({ forecasts, current }: Board, row: number): Mark[] {
  return [...marksAt(forecasts, row), ...(current.isOlderRun(row) ? [markOf("older-run")] : [])];
}

/** Why to doubt a row, or why it has no values. */
export function doubtsAt(board: Board, row: number): string[] {
  return marksShownAt(board, row).map(({ text }) => text);
}

/** The doubts of several rows, each once. */
export function doubtsAmong(board: Board, rows: readonly number[]): string[] {
  return [...new Set(rows.flatMap((row) => doubtsAt(board, row)))];
}

/** The stations that have some day's greatest risk, in their order. The first stands for a day on which nothing is known. */
function dailyPeaks(
  stations: readonly StationRisk[],
  days: readonly number[],
  riskAt: (row: number) => number,
): StationRisk[] {
  const riskOn =
    (d: number) =>
    (s: number): number => {
      const peak = highestOf(stations[s].byDay[d].rows, riskAt);
      return peak === undefined ? Number.NaN : riskAt(peak);
    };
  const chosen = new Set(days.map((_, d) => highestOf(stations.keys(), riskOn(d)) ?? 0));
  return stations.filter((_, s) => chosen.has(s));
}

export function boardOf(given: ForecastTable, prediction: Forecasts, units: string | undefined): Board {
  const { table, forecasts } = withAbsentRows(given, prediction);
  const timeline = timelineOf(table);
  const chosen = currentRows(table, timeline, forecasts);
  const current = { ...chosen, others: chosen.others.filter((row) => row < given.rows) };
  const gauges = gaugesOf(forecasts, units);
  const riskAt = riskFinder(gauges);
  const byCode = new Map<number, { anyRow: number; rows: number[] }>();
  const codeOf = (row: number): number => table.station?.codes[row] ?? 0;
  for (let row = 0; row < table.rows; row++)
    if (!byCode.has(codeOf(row))) byCode.set(codeOf(row), { anyRow: row, rows: [] });
  for (const row of current.rows) byCode.get(codeOf(row))?.rows.push(row);
  const dayOf = (row: number): number => Math.floor(timeline.positions[row]);
  const days = [...new Set(current.rows.map(dayOf))];
  const grid = Array.from(byCode.values(), ({ rows }) =>
    days.map((day) => rows.filter((row) => dayOf(row) === day)),
  );
  const dueSteps = days.map((_, d) =>
    Math.max(1, sortedQuantile(Int32Array.from(grid, (own) => own[d].length).sort(), USUAL_STEPS_LEVEL)),
  );
  const ranked = Array.from(byCode.values(), (own, s) => {
    const byDay = grid[s].map((rows, d) => ({
      rows,
      isWhole: rows.length >= dueSteps[d] && rows.every((row) => hasForecast({ forecasts }, row)),
    }));
    const peak = highestOf(own.rows, riskAt);
    const risk = peak === undefined ? Number.NEGATIVE_INFINITY : riskAt(peak);
    const hasGaps = byDay.some(({ isWhole }) => !isWhole);
    return { ...own, byDay, hasGaps, name: stationAt(table, own.anyRow), peak, risk };
  });
  const stations = ranked.sort((a, b) => +(a.risk < b.risk) - +(a.risk > b.risk));
  const isRegion = table.input?.region !== undefined;
  return {
    table,
    forecasts,
    units,
    isRegion,
    timeline,
    current,
    gauges,
    stations,
    listed: isRegion ? dailyPeaks(stations, days, riskAt) : stations,
    days,
  };
}
