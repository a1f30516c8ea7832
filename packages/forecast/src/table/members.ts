import type { ForecastTable } from "@tailcast/core";
import { findColumn, meanOf } from "./columns";
import { type MemberRows, memberStrips } from "./member-rows";

/** Each row's top member, or else its single forecast. */
export function topOf(table: ForecastTable): Float64Array | undefined {
  if (table.members.length === 0) return findColumn(table, "fcst");
  const top = table.members[0].slice();
  for (const member of table.members)
    for (let row = 0; row < top.length; row++)
      if (member[row] > top[row] || Number.isNaN(top[row])) top[row] = member[row];
  return top;
}

/** Raises each row's top to a member's value, and returns the member's least value if that is below `least`. */
function extend(top: Float64Array, member: Float64Array, least: number): number {
  let lowest = least;
  for (let row = 0; row < member.length; row++) {
    if (member[row] > top[row]) top[row] = member[row];
    if (member[row] < lowest) lowest = member[row];
  }
  return lowest;
}

/** How far the members reach from zero: upwards in the mean row, and downwards at most. */
export function memberReach(table: MemberRows): { typical: number; least: number } {
  const top = new Float64Array(table.rows);
  let least = 0;
  for (const { from, strip } of memberStrips(table)) {
    const own = top.subarray(from);
    for (const member of strip) least = extend(own, member, least);
  }
  return { typical: table.rows > 0 ? meanOf(top) : 0, least };
}

export function lacksAllMembers({ members }: ForecastTable, row: number): boolean {
  return members.length > 0 && members.every((member) => Number.isNaN(member[row]));
}
