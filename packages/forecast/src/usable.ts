import { rowsWhere, TailcastError } from "@tailcast/core";
import { columnFor, isFromMembers } from "./predictor";
import { seasonTest } from "./season";
import type { Settings } from "./settings";
import type { ForecastTable } from "./table";

/** With fewer rows than this, nothing can be said about a tail. */
const FEWEST_ROWS = 20;

/** Tells why a row cannot be used, or nothing if it can. */
export type Obstacle = (row: number) => string | undefined;

/** Why a row cannot be forecast. */
export function forecastObstacle(table: ForecastTable, settings: Settings): Obstacle {
  const { members, lead } = table;
  const isColumn = members.length === 0 || !isFromMembers(settings.predictor);
  const needed = [
    ...(isColumn
      ? [{ name: settings.predictor, values: columnFor(table, settings.predictor, "--predictor") }]
      : []),
    ...settings.covariates.map((name) => ({ name, values: columnFor(table, name, "--covariates") })),
    ...(lead && settings.by.includes("lead") ? [{ name: "lead time", values: lead }] : []),
  ];
  return (row) => {
    if (members.length > 0 && members.every((member) => Number.isNaN(member[row]))) return "no members";
    const missing = needed.find(({ values }) => Number.isNaN(values[row]));
    return missing && `no ${missing.name}`;
  };
}

/** The rows that can be learned from, and a note that counts the others by their reason. */
export function trainingRows(
  table: ForecastTable,
  settings: Settings,
  further?: Obstacle,
): { rows: Int32Array; notes: string[] } {
  const obstacle = forecastObstacle(table, settings);
  return usableRows(table, settings.season, (row) => further?.(row) ?? obstacle(row));
}

/** The rows in season that have an observation and no obstacle, and a note that counts the others. */
export function usableRows(
  table: ForecastTable,
  season: string | undefined,
  obstacle: Obstacle,
): { rows: Int32Array; notes: string[] } {
  const isInSeason = seasonTest(table, season);
  const reasonOf: Obstacle = (row) => {
    if (!isInSeason(row)) return `a date outside ${season}`;
    return Number.isFinite(table.obs?.[row]) ? obstacle(row) : "no observation";
  };
  const counts = new Map<string, number>();
  const rows = rowsWhere(table.rows, (row) => {
    const reason = reasonOf(row);
    if (reason) counts.set(reason, (counts.get(reason) ?? 0) + 1);
    return !reason;
  });
  const reasons = [...counts].map(([reason, count]) => `${count} with ${reason}`).join(", ");
  const notes =
    counts.size > 0 ? [`left out ${table.rows - rows.length} of ${table.rows} rows: ${reasons}`] : [];
  if (rows.length < FEWEST_ROWS) {
    const why = notes.length > 0 ? ` (${notes[0]})` : "";
    throw new TailcastError(
      "TOO_FEW_ROWS",
      `too few rows: ${rows.length} can be used${why}; give at least ${FEWEST_ROWS}`,
    );
  }
  return { rows, notes };
}
