import { type ForecastTable, type GroupColumn, TailcastError } from "@tailcast/core";
import {
  allRows,
  blankColumn,
  checkCount,
  distinctFinite,
  markOf,
  pick,
  say,
  scatter,
} from "@tailcast/core/internal";
import type { Obstacle } from "../cases/usable";
import { findColumn, findLabels } from "../table/columns";
import { extractRows, joinNumbers } from "../table/extract";
import { groupsOf, rowsOf } from "../table/groups";

/** With fewer calendar years than this, leaving one out would halve the training data. */
const FEWEST_YEARS = 3;
/** Each model then learns from four fifths of the rows. */
const DEFAULT_BLOCKS = 5;

/** Stations are dealt to this many folds. */
const STATION_FOLDS = 5;

/** `year`, `forward`, `stations`, a number of unbroken blocks of time, or the name of a column. */
export type FoldRule = number | string;
export const FORWARD = "forward";
const STATIONS = "stations";

/** Which rows are held out together. */
export interface Folds {
  /** A label per row of the table; only rows in use have a meaningful one. */
  readonly labels: Float64Array;
  readonly description: string;
}

/** The folds of one group. A row that cannot be used has the label NaN. */
export interface GroupFolds extends Folds {
  /** Where a column of text makes the folds, the text for each label. */
  readonly names?: readonly string[];
}

function foldColumn(table: ForecastTable, name: string): Float64Array {
  const labels = findLabels(table, name);
  const column = labels
    ? Float64Array.from(labels.codes, (code) => (labels.names[code] === "" ? Number.NaN : code))
    : findColumn(table, name);
  if (column) return column;
  throw new TailcastError(
    "BAD_DATA",
    say`${{ option: "folds" }} needs year, forward, stations, a number or a column, and there is no column "${name}"`,
  );
}

/** Whether whole stations are held out. A column that is named "stations" makes the folds as any other does. */
export function isStationRule(table: ForecastTable, rule: FoldRule | undefined): boolean {
  return rule === STATIONS && !table.texts.has(rule) && !table.numbers.has(rule);
}

export function isColumnRule(table: ForecastTable, rule: FoldRule | undefined): rule is string {
  return typeof rule === "string" && rule !== "year" && rule !== FORWARD && !isStationRule(table, rule);
}

/** Why a row belongs to no fold. */
export function foldObstacle(table: ForecastTable, rule: FoldRule | undefined): Obstacle {
  if (isStationRule(table, rule)) return () => undefined;
  const isColumn = isColumnRule(table, rule);
  const values = isColumn ? foldColumn(table, rule) : table.time;
  return (row) =>
    Number.isNaN(values?.[row]) ? markOf("bad-input", `no ${isColumn ? rule : "time"}`) : undefined;
}

/** Deals the stations to the folds in the order of their names, so that each fold has neighbours to learn from. */
function stationFolds({ station }: ForecastTable, rows: Int32Array): Folds {
  if (!station)
    throw new TailcastError(
      "BAD_DATA",
      say`${{ option: "folds", value: STATIONS }} needs a station column; give one as ${{ option: "station" }}`,
    );
  const { names, codes } = station;
  const sorted = [...new Set(Array.from(rows, (row) => names[codes[row]]))].sort();
  const foldOf = new Map(sorted.map((name, rank) => [name, 1 + (rank % STATION_FOLDS)]));
  const labels = Float64Array.from(codes, (code) => foldOf.get(names[code]) ?? Number.NaN);
  return { labels, description: "groups of stations" };
}

/** Equal runs of the distinct times; without times, equal runs of each station's rows at each lead. */
function blocks(table: ForecastTable, rows: Int32Array, count: number): Folds {
  const { time } = table;
  const labels = new Float64Array(table.rows);
  const blockOf = (place: number, places: number): number => 1 + Math.floor((place * count) / places);
  if (time) {
    const times = distinctFinite(pick(time, rows));
    const blockAt = new Map(times.map((instant, i) => [instant, blockOf(i, times.length)]));
    for (const row of rows) labels[row] = blockAt.get(time[row]) as number;
  } else {
    for (const series of groupsOf(table, ["lead", "station"], rows)) {
      for (let i = 0; i < series.rows.length; i++) labels[series.rows[i]] = blockOf(i, series.rows.length);
    }
  }
  return { labels, description: `blocks of ${time ? "time" : "rows"}` };
}

function byRule(table: ForecastTable, rows: Int32Array, rule: FoldRule | undefined): Folds {
  if (typeof rule === "number") return blocks(table, rows, checkCount(rule, { option: "folds" }, 2));
  if (isStationRule(table, rule)) return stationFolds(table, rows);
  if (isColumnRule(table, rule)) return { labels: foldColumn(table, rule), description: `values of ${rule}` };
  const years = table.time?.map((time) => new Date(time).getUTCFullYear());
  if (years && (rule === "year" || distinctFinite(pick(years, rows)).length >= FEWEST_YEARS)) {
    return { labels: years, description: "calendar years" };
  }
  if (rule === undefined) return blocks(table, rows, DEFAULT_BLOCKS);
  throw new TailcastError(
    "BAD_DATA",
    say`${{ option: "folds", value: "year" }} needs a time column; give one as ${{ option: "time" }}, or use ${{ option: "folds", value: 5 }}`,
  );
}

/** How rows are held out, in words. Throws if there is only one fold. */
function describeFolds(count: number, description: string): string {
  if (count >= 2) return `${count} ${description}`;
  throw new TailcastError(
    "TOO_FEW_ROWS",
    say`the ${description} make only one fold; give more data, or choose other ${{ option: "folds" }}`,
  );
}

/** Splits one group's table into folds: by default calendar years, or five blocks of time if there are under three. */
export function groupFolds(table: ForecastTable, rows: Int32Array, rule: FoldRule | undefined): GroupFolds {
  const folds = byRule(table, rows, rule);
  const labels = blankColumn(table.rows);
  for (const row of rows) labels[row] = folds.labels[row];
  const names = isColumnRule(table, rule) ? findLabels(table, rule)?.names : undefined;
  return { labels, description: folds.description, names };
}

/** The groups' fold labels end to end, with one number for each text, and the folds in words. */
export function joinFolds(groups: readonly GroupFolds[]): Folds {
  const numbers = new Map<string, number>();
  const kinds = new Map<string, Set<number>>();
  const columns = groups.map(({ labels, names, description }) =>
    labels.map((label) => {
      if (Number.isNaN(label)) return label;
      if (names && !numbers.has(names[label])) numbers.set(names[label], numbers.size);
      const number = names ? (numbers.get(names[label]) as number) : label;
      kinds.set(description, (kinds.get(description) ?? new Set<number>()).add(number));
      return number;
    }),
  );
  const several = [...kinds].filter(([, { size }]) => size > 1);
  const words = (several.length > 0 ? several : [...kinds]).map(([kind, { size }]) =>
    describeFolds(size, kind),
  );
  return { labels: joinNumbers(columns), description: words.join(" or ") };
}

/** Splits the rows of each group into folds of its own. */
export function foldsOf(
  table: ForecastTable,
  rows: Int32Array,
  rule: FoldRule | undefined,
  by: readonly GroupColumn[] = [],
): Folds {
  const groups = groupsOf(table, by, rows);
  const joined = joinFolds(
    groups.map((group) =>
      groupFolds(extractRows({ ...table, members: [] }, group.rows), allRows(group.rows.length), rule),
    ),
  );
  return { ...joined, labels: scatter(joined.labels, rowsOf(groups), blankColumn(table.rows)) };
}

/** The folds that were asked for; or else the default ones, if the rows make at least two. */
export function possibleFolds(
  table: ForecastTable,
  rows: Int32Array,
  rule: FoldRule | undefined,
  by: readonly GroupColumn[],
  isAsked: boolean,
): Folds | undefined {
  try {
    return foldsOf(table, rows, rule, by);
  } catch (error) {
    if (isAsked || !(error instanceof TailcastError) || error.code !== "TOO_FEW_ROWS") throw error;
    return undefined;
  }
}
