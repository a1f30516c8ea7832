import type { ForecastTable, GroupColumn } from "@tailcast/core";
import { sum } from "simple-statistics";

/** Which rows a model or a score is for. `{}` is all of them. */
export interface GroupKey {
  readonly lead?: number;
  readonly station?: string;
}

/** The rows that share a key. */
export interface Group {
  readonly key: GroupKey;
  readonly rows: Int32Array;
}

/** Whether a score is for all rows together. */
export function isTotal({ group }: { readonly group: GroupKey }): boolean {
  return Object.keys(group).length === 0;
}

/** A key in words, such as `lead 24 h, station S01`. */
export function groupName({ lead, station }: GroupKey): string {
  const parts = [lead !== undefined && `lead ${lead} h`, station !== undefined && `station ${station}`];
  return parts.filter(Boolean).join(", ") || "all rows";
}

/** Orders by lead, then by station's code points, which no locale can change. */
export function compareKeys(a: GroupKey, b: GroupKey): number {
  return (a.lead ?? 0) - (b.lead ?? 0) || compareNames(a.station, b.station);
}

/** Orders names by their code units, which is the same on every machine. */
export function compareNames(first = "", second = ""): number {
  return +(first > second) - +(first < second);
}

/** Splits the rows by the given columns, in the order of their keys. Rows keep their order within a group. */
export function groupsOf(
  table: Pick<ForecastTable, "lead" | "station">,
  by: readonly GroupColumn[],
  rows: Int32Array,
): Group[] {
  const lead = by.includes("lead") ? table.lead : undefined;
  const station = by.includes("station") ? table.station : undefined;
  const byLead = new Map<number, Map<number, number[]>>();
  for (const row of rows) {
    const byStation = byLead.get(lead?.[row] ?? 0) ?? new Map<number, number[]>();
    if (byStation.size === 0) byLead.set(lead?.[row] ?? 0, byStation);
    const members = byStation.get(station?.codes[row] ?? 0);
    if (members) members.push(row);
    else byStation.set(station?.codes[row] ?? 0, [row]);
  }
  return [...byLead]
    .flatMap(([hours, byStation]) =>
      [...byStation].map(([code, members]) => ({
        key: { ...(lead && { lead: hours }), ...(station && { station: station.names[code] }) },
        rows: new Int32Array(members),
      })),
    )
    .sort((a, b) => compareKeys(a.key, b.key));
}

/** The first and the last group: the shortest and the longest lead time, between which the others lie. */
export function endGroups<Item>(groups: readonly Item[]): Item[] {
  return groups.filter((_, g) => g === 0 || g === groups.length - 1);
}

/** The rows of some groups, end to end. */
export function rowsOf(groups: readonly Group[]): Int32Array {
  const joined = new Int32Array(sum(groups.map(({ rows }) => rows.length)));
  let start = 0;
  for (const { rows } of groups) {
    joined.set(rows, start);
    start += rows.length;
  }
  return joined;
}
