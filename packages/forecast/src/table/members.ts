import type { ForecastTable } from "@tailcast/core";
import { mean } from "simple-statistics";
import { findColumn } from "./columns";

/** Each row's top member, or else its single forecast. */
export function topOf(table: ForecastTable): Float64Array | undefined {
  if (table.members.length === 0) return findColumn(table, "fcst");
  const top = table.members[0].slice();
  for (const member of table.members)
    for (let row = 0; row < top.length; row++)
      if (member[row] > top[row] || Number.isNaN(top[row])) top[row] = member[row];
  return top;
}

/** How far the members reach from zero: upwards in the mean row, and downwards at most. */
export function memberReach({ members, rows }: ForecastTable): { typical: number; least: number } {
  const top = new Float64Array(rows);
  let least = 0;
  for (const member of members) {
    for (let row = 0; row < rows; row++) {
      if (member[row] > top[row]) top[row] = member[row];
      if (member[row] < least) least = member[row];
    }
  }
  return { typical: rows > 0 ? mean(Array.from(top)) : 0, least };
}

export function lacksAllMembers({ members }: ForecastTable, row: number): boolean {
  return members.length > 0 && members.every((member) => Number.isNaN(member[row]));
}
