import type { Labels } from "@tailcast/core";
import { constantLabels } from "../../raw/labels";
import type { Remarks } from "../../raw/remarks";
import { listed, quoted } from "../../spelling/wording";
import { hasZone, parseZone, zoneInName } from "../../spelling/zone";
import type { ColumnParser } from "../columns/column-parser";
import type { Roles } from "../roles/roles";

/** Each row's zone: the one in the name of the time or its hour, or else that in the column of zones. */
function zonesOf(
  parser: ColumnParser,
  names: readonly string[],
  rows: number,
  { zone }: Roles,
): Labels | undefined {
  const inName = names.map(zoneInName).find(Boolean);
  if (inName !== undefined) return constantLabels(inName, rows);
  return zone === undefined ? undefined : parser.labels(zone);
}

/**
 * Moves a column's times to UTC, in place, where the table states their zone. Unix times and times with a zone of
 * their own stay as they are.
 */
export function moveToUtc(
  parser: ColumnParser,
  { name, hour, times }: { name: string; hour?: string; times: Float64Array },
  roles: Roles,
  remarks: Remarks,
): void {
  const zones = zonesOf(parser, [name, hour ?? []].flat(), times.length, roles);
  if (!zones) return;
  const parsed = zones.names.map(parseZone);
  const { names: words, codes } = parser.labels(name);
  const isLocal = words.map((word) => !hasZone(word));
  // In a series of observations, the second of two equal clock times is after the clocks went back.
  const isSeries = (roles.lead ?? roles.member ?? roles.issueTime) === undefined;
  const stations = roles.station === undefined ? undefined : parser.labels(roles.station).codes;
  const passed = new Set<string>();
  let moved = 0;
  for (const [row, local] of times.entries()) {
    const isUnix = [1, 1000].some((factor) => Number(words[codes[row]]) * factor === local);
    if (!isLocal[codes[row]] || isUnix) continue;
    const zone = parsed[zones.codes[row]];
    if (!zone) {
      const problem = `${quoted(zones.names[zones.codes[row]])} is no time zone that is known; write an offset such as +05:30, or a name such as Asia/Kolkata`;
      throw parser.cellError(roles.zone ?? name, row, problem);
    }
    const [first, second] = zone(local);
    times[row] = first;
    if (second !== undefined && isSeries) {
      const key = `${stations?.[row]} ${local}`;
      if (passed.has(key)) times[row] = second;
      passed.add(key);
    }
    if (times[row] !== local) moved++;
  }
  if (moved > 0)
    remarks.note("local-times", `moved the times in ${quoted(name)} from ${listed(zones.names)} to UTC`, {
      column: name,
      zones: zones.names,
    });
}
