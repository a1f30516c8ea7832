import type { AreaPart, Labels } from "@tailcast/core";
import { rowsWhere, stationFinder } from "@tailcast/core/internal";
import { RowIndex, timeKey } from "../cases/row-index";
import type { Settled } from "../columns/settle-columns";

/** An area's stations, by their codes in the table or -1, with weights that add up to 1. */
export interface Area {
  readonly name: string;
  readonly parts: readonly { readonly station: string; readonly code: number; readonly weight: number }[];
}

/** One area at one time and lead: the row of each of its stations, or -1. */
export interface Group {
  readonly area: number;
  readonly rows: readonly number[];
}

/** The areas, without the stations that have no weight in them. */
export function areasOf(parts: readonly AreaPart[], station: Labels): Area[] {
  const find = stationFinder(station.names);
  const weighted = parts
    .map(({ weight = 1, ...part }) => ({ ...part, weight }))
    .filter(({ weight }) => weight > 0);
  return [...new Set(weighted.map(({ area }) => area))].map((name) => {
    const own = weighted.filter(({ area }) => area === name);
    const total = own.reduce((sum, { weight }) => sum + weight, 0);
    return {
      name,
      parts: own.map((part) => ({
        station: part.station,
        code: find(part.station),
        weight: part.weight / total,
      })),
    };
  });
}

/** Whether a table's ids are those of the areas, and not of their stations. An area may be named after one of those. */
export function isOfAreas({ names }: Labels, areas: readonly Area[]): boolean {
  const find = stationFinder(areas.map(({ name }) => name));
  const isArea = (name: string): boolean => find(name) >= 0;
  const present = areas.flatMap(({ parts }) => parts.map(({ code }) => code >= 0));
  return present.includes(true) ? present.includes(false) && names.every(isArea) : names.some(isArea);
}

/** A group for each time and lead, in the order of the table, and each area that has a station there. */
export function groupsOf(
  { table }: Settled,
  time: Float64Array,
  station: Labels,
  areas: readonly Area[],
): Group[] {
  const when = timeKey(table, time);
  const { firsts } = new RowIndex(when, table.rows);
  const keys = [station.codes, ...when];
  const index = new RowIndex(keys, table.rows);
  const groups: Group[] = [];
  for (const first of rowsWhere(table.rows, (row) => firsts[row] === row)) {
    for (const [area, { parts }] of areas.entries()) {
      const rows = parts.map(({ code }) => index.find(keys, first, code - station.codes[first]));
      if (rows.some((row) => row >= 0)) groups.push({ area, rows });
    }
  }
  return groups;
}
