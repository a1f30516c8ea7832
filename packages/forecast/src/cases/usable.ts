import { type ForecastTable, type Mark, type Remark, TailcastError } from "@tailcast/core";
import { isFromMembers, markNamed, markOf, note, rowsWhere } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import type { Settings } from "../options/settings";
import { requireColumn, requireSpread } from "../table/columns";
import { lacksAllMembers } from "../table/members";
import { seasonTest } from "../table/season";

/** With fewer rows than this, nothing can be said about a tail. */
export const FEWEST_ROWS = 20;

/** Tells why a row cannot be used, or nothing if it can. */
export type Obstacle = (row: number) => Mark | undefined;

/** Why a row cannot be forecast. */
export function forecastObstacle(table: ForecastTable, settings: Settings): Obstacle {
  const { members, lead, marks } = table;
  const spread = settings.spread && { name: settings.spread, values: requireSpread(table, settings.spread) };
  const isColumn = members.length === 0 || !isFromMembers(settings.predictor);
  const needed = [
    ...(isColumn
      ? [{ name: settings.predictor, values: requireColumn(table, settings.predictor, "predictor") }]
      : []),
    ...(spread ? [spread] : []),
    ...settings.covariates.map((name) => ({ name, values: requireColumn(table, name, "covariates") })),
    ...(lead && settings.by.includes("lead") ? [{ name: "lead time", values: lead }] : []),
  ];
  return (row) => {
    const reason = marks?.names[marks.codes[row]];
    if (reason) return markNamed(reason, "bad-input");
    if (lacksAllMembers(table, row)) return markOf("no-members");
    if (spread && spread.values[row] < 0) return markOf("bad-input", `negative ${spread.name}`);
    const missing = needed.find(({ values }) => Number.isNaN(values[row]));
    return missing && markOf("bad-input", `no ${missing.name}`);
  };
}

/** How many rows there were, and how many were left out for each reason. The tallies of shards add up. */
export interface Tally {
  readonly rows: number;
  readonly leftOut: readonly (readonly [reason: string, count: number])[];
}

/** The rows that can be used, and a count of the others. */
export interface UsableRows {
  readonly rows: Int32Array;
  readonly tally: Tally;
}

function sift(table: ForecastTable, season: string | undefined, obstacle: Obstacle): UsableRows {
  const isInSeason = seasonTest(table, season);
  const reasonOf = (row: number): string | undefined => {
    if (!isInSeason(row)) return `a date outside ${season}`;
    return Number.isFinite(table.obs?.[row]) ? obstacle(row)?.text : "no observation";
  };
  const counts = new Map<string, number>();
  const rows = rowsWhere(table.rows, (row) => {
    const reason = reasonOf(row);
    if (reason) counts.set(reason, (counts.get(reason) ?? 0) + 1);
    return !reason;
  });
  return { rows, tally: { rows: table.rows, leftOut: [...counts] } };
}

/** The rows that can be learned from, and a count of the others. */
export function trainingRows(table: ForecastTable, settings: Settings, further?: Obstacle): UsableRows {
  const obstacle = forecastObstacle(table, settings);
  return sift(table, settings.season, (row) => further?.(row) ?? obstacle(row));
}

/** The number of usable rows in all, and a note that counts the others. Throws if there are too few. */
export function checkTallies(
  tallies: readonly Tally[],
  fewest = FEWEST_ROWS,
): { usable: number; notes: Remark[] } {
  const counts = new Map<string, number>();
  for (const [reason, count] of tallies.flatMap(({ leftOut }) => leftOut))
    counts.set(reason, (counts.get(reason) ?? 0) + count);
  const total = sum(tallies.map(({ rows }) => rows));
  const usable = total - sum([...counts.values()]);
  const byCount = [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1));
  const reasons = byCount.map(([reason, count]) => `${count} with ${reason}`);
  const text = `left out ${total - usable} of ${total} rows: ${reasons.join(", ")}`;
  const values = { rows: total - usable, total, reasons: Object.fromEntries(byCount) };
  const notes = counts.size > 0 ? [note("rows-left-out", text, values)] : [];
  if (usable >= fewest) return { usable, notes };
  const why = notes.length > 0 ? ` (${text})` : "";
  throw new TailcastError(
    "TOO_FEW_ROWS",
    `too few rows: ${usable} can be used${why}; give at least ${fewest}`,
  );
}

/** The rows in season that have an observation and no obstacle, and a note that counts the others. Throws if there are none. */
export function usableRows(
  table: ForecastTable,
  season: string | undefined,
  obstacle: Obstacle,
): { rows: Int32Array; notes: Remark[] } {
  const { rows, tally } = sift(table, season, obstacle);
  return { rows, notes: checkTallies([tally], 1).notes };
}
