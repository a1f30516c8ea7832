import type { ForecastTable } from "@tailcast/core";
import { DAY, distinctFinite, HOUR, rangeOf, rowsWhere } from "@tailcast/core/internal";
import { type Forecasts, hasForecast, marksAt } from "./gauges";
import type { Timeline } from "./timeline";

/** Without lead times nothing tells when a forecast was issued, so the last days of the table are taken to be the coming ones. */
const LAST_DAYS = 10;

/** Why a row is not shown. `replaced`: another run's row stands for its station and time. */
export type Omission = "past" | "replaced" | "undated" | "start-of-run";

/** The rows that a morning is about. A file may also hold earlier runs, or a whole archive. */
export interface CurrentRows {
  /** In order of time. */
  readonly rows: readonly number[];
  /** All other rows of the table. */
  readonly others: Int32Array;
  readonly omissionOf: (row: number) => Omission;
  /** When the latest run was issued, if the table tells. */
  readonly issued?: number;
  /** When each row's run was. */
  readonly issues?: Float64Array;
  /** Whether a row stands in for one that a newer run lacks. */
  readonly isOlderRun: (row: number) => boolean;
}

/**
 * A newer run lacks a row if it has a step at that time, or if the station's latest run ends before it. Runs that are
 * closer together than their steps take turns, and there an earlier run's row is the newest that can be.
 */
function olderRunTest(
  { time, lead, station, rows }: ForecastTable,
  issues: Float64Array | undefined,
  forecasts: Forecasts,
): (row: number) => boolean {
  if (!time || !lead || !issues) return () => false;
  const [, latest] = rangeOf(issues);
  const [runs, leads] = [new Set(issues), distinctFinite(lead)];
  const ends = new Float64Array(station?.names.length ?? 1).fill(Number.NEGATIVE_INFINITY);
  const codeOf = (row: number): number => station?.codes[row] ?? 0;
  for (const row of rowsWhere(rows, (own) => issues[own] === latest && hasForecast({ forecasts }, own)))
    ends[codeOf(row)] = Math.max(ends[codeOf(row)], time[row]);
  return (row) =>
    issues[row] < latest &&
    (time[row] > ends[codeOf(row)] ||
      leads.some((hours) => hours < lead[row] && runs.has(time[row] - hours * HOUR)));
}

/** For each station and time from the latest run on, the rows of the newest run that has a forecast, or else of the newest. */
export function currentRows(
  table: ForecastTable,
  { positions, namesDays }: Timeline,
  forecasts: Forecasts,
): CurrentRows {
  const { time, lead, station } = table;
  const issues = time && lead && time.map((valid, row) => valid - lead[row] * HOUR);
  const issued = [rangeOf(issues ?? [])[1]].find(Number.isFinite);
  const days = distinctFinite(positions.map(Math.floor));
  const firstDay = !time && lead ? days[0] : (days.at(-LAST_DAYS) ?? days[0]);
  const isComing = (row: number): boolean => {
    if (issued === undefined || !time) return positions[row] >= firstDay;
    // A named day starts at its time, and is past only a day later.
    return issues?.[row] === issued || (namesDays ? time[row] >= issued + DAY : time[row] > issued);
  };
  const obstacleOf = (row: number): Omission | undefined => {
    if (!isComing(row)) return Number.isNaN(positions[row]) ? "undated" : "past";
    return marksAt(forecasts, row).some(({ code }) => code === "start-of-run") ? "start-of-run" : undefined;
  };

  const hasValues = (row: number): number => +hasForecast({ forecasts }, row);
  // Without times, a later row of the same lead is taken to be of a later run.
  const runOf = (row: number): number => (time ? (issues?.[row] ?? 0) : row);
  const chosen = new Map<string, number[]>();
  for (const row of rowsWhere(table.rows, (own) => !obstacleOf(own))) {
    const key = `${station?.codes[row]} ${time?.[row] ?? lead?.[row] ?? row}`;
    const held = chosen.get(key) ?? [];
    const advantage =
      held.length === 0 ? 1 : hasValues(row) - hasValues(held[0]) || runOf(row) - runOf(held[0]);
    if (advantage > 0) chosen.set(key, [row]);
    else if (advantage === 0) held.push(row);
  }
  const shown = new Set([...chosen.values()].flat());
  return {
    rows: [...shown].sort((a, b) => positions[a] - positions[b]),
    others: rowsWhere(table.rows, (row) => !shown.has(row)),
    omissionOf: (row) => obstacleOf(row) ?? "replaced",
    issued,
    issues,
    isOlderRun: olderRunTest(table, issues, forecasts),
  };
}
