import type { ForecastTable, Remark } from "@tailcast/core";
import { countText, distinctValues, warning } from "@tailcast/core/internal";
import { daysOf } from "../table/days";
import { type GroupKey, groupName } from "../table/groups";

/** With fewer days than this, a fit has missed a whole season, or has seen its one season too seldom. */
const ENOUGH_DAYS = 270;

/** The number of valid days that a table has rows for, if it has times. */
export function dayCount(table: ForecastTable): number | undefined {
  return table.time && distinctValues(daysOf(table)).length;
}

/** A warning if any group was fitted to a short archive. It names the shortest. */
export function shortArchiveWarnings(
  groups: readonly { readonly key: GroupKey; readonly days?: number }[],
): Remark[] {
  const short = groups.flatMap(({ key, days = ENOUGH_DAYS }) => (days < ENOUGH_DAYS ? [{ key, days }] : []));
  if (short.length === 0) return [];
  const { key, days } = short.reduce((least, group) => (group.days < least.days ? group : least));
  const where = groups.length > 1 ? ` for ${groupName(key)}` : "";
  const others =
    short.length > 1 ? `, and ${short.length} of ${groups.length} groups have under ${ENOUGH_DAYS}` : "";
  return [
    warning(
      "short-archive",
      `the archive is short: it has ${countText(days, "day")}${where}${others}, so extreme quantiles may be exceeded several times too often, most of all in other seasons; fit again once there is a year of data`,
      { days, groups: short.length },
    ),
  ];
}
