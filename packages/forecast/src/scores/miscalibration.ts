import type { ForecastTable } from "@tailcast/core";
import { blankColumn, pick } from "@tailcast/core/internal";
import { miscalibratedGroups } from "@tailcast/verification";
import { type GroupKey, groupsOf } from "../table/groups";
import type { Scoring } from "./scores";

/** A station or a lead time at which a method's quantile is passed far too often or too seldom. */
export interface Miscalibration {
  readonly method: string;
  readonly level: number;
  readonly group: GroupKey;
  /** How many observations lay beyond the quantile: above it, or for a level under 0.5 below it. */
  readonly beyond: number;
  readonly expected: number;
}

/** Tests each method at each level, station and lead time. A group is listed once for each method, at its worst level. */
export function miscalibrationsOf(
  table: ForecastTable,
  scoring: Scoring,
  rows: Int32Array,
): Miscalibration[] {
  const { levels, forecasts } = scoring;
  const withLead = rows.filter((row) => !Number.isNaN(table.lead?.[row]));
  const partitions = [groupsOf(table, ["station"], rows), groupsOf(table, ["lead"], withLead)].filter(
    (groups) => groups.length > 1,
  );
  const tests = levels.length * partitions.flat().length;
  const found = partitions.flatMap((groups) => {
    const labels = blankColumn(table.rows);
    for (const [g, group] of groups.entries()) for (const row of group.rows) labels[row] = g;
    const own = rows.filter((row) => !Number.isNaN(labels[row]));
    const [y, days, places] = [scoring.observed, scoring.days, labels].map((column) => pick(column, own));
    return forecasts.flatMap(({ method, quantiles }) =>
      levels.flatMap((level, j) =>
        miscalibratedGroups(y, pick(quantiles[j], own), level, places, { days, tests }).map((count) => ({
          method,
          level,
          ...count,
          group: groups[count.group].key,
        })),
      ),
    );
  });
  found.sort((a, b) => +(b.beyond > b.expected) - +(a.beyond > a.expected) || b.evidence - a.evidence);
  return forecasts.flatMap(({ method }) => {
    const worst = new Map<GroupKey, Miscalibration>();
    for (const { evidence: _, ...entry } of found)
      if (entry.method === method && !worst.has(entry.group)) worst.set(entry.group, entry);
    return [...worst.values()];
  });
}
