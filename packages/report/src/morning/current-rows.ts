import type { ForecastTable } from "@tailcast/core";
import { DAY, distinctFinite, HOUR, rangeOf } from "@tailcast/core/internal";
import { type Forecasts, marksAt } from "./gauges";
import type { Timeline } from "./timeline";

/** Without lead times nothing tells when a forecast was issued, so the last days of the table are taken to be the coming ones. */
const LAST_DAYS = 10;

/** The rows that a morning is about. A file may also hold earlier runs, or a whole archive. */
export interface CurrentRows {
  /** In order of time. */
  readonly rows: readonly number[];
  /** The rows that are for earlier times, or for no known time. */
  readonly others: readonly number[];
  /** When the latest run was issued, if the table tells. */
  readonly issued?: number;
  readonly isOlderRun: (row: number) => boolean;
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

  const hasValues = (row: number): number => +!Number.isNaN(forecasts.quantiles[0].values[row]);
  // Without times, a later row of the same lead is taken to be of a later run.
  const runOf = (row: number): number => (time ? (issues?.[row] ?? 0) : row);
  const chosen = new Map<string, number[]>();
  const others: number[] = [];
  for (let row = 0; row < table.rows; row++) {
    if (!isComing(row)) others.push(row);
    if (!isComing(row) || marksAt(forecasts, row).some(({ code }) => code === "start-of-run")) continue;
    const key = `${station?.codes[row]} ${time?.[row] ?? lead?.[row] ?? row}`;
    const held = chosen.get(key) ?? [];
    const advantage =
      held.length === 0 ? 1 : hasValues(row) - hasValues(held[0]) || runOf(row) - runOf(held[0]);
    if (!time) others.push(...(advantage > 0 ? held : [row]));
    if (advantage > 0) chosen.set(key, [row]);
    else if (advantage === 0) held.push(row);
  }
  return {
    rows: [...chosen.values()].flat().sort((a, b) => positions[a] - positions[b]),
    others,
    issued,
    isOlderRun: (row) => issued !== undefined && (issues?.[row] ?? issued) < issued,
  };
}
