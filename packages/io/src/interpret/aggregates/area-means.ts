import { type AreaPart, type Labels, rowsWhere, stationFinder, TailcastError } from "@tailcast/core";
import { distinctKeys } from "../../raw/labels";
import { isBookkeeping } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import { checkSeries } from "../cases/repeats";
import { RowIndex, same, timeKey } from "../cases/row-index";
import type { Settled } from "../columns/settle-columns";
import { fileOf, keyOf, pickRows, type Remarks, withTable } from "../draft";
import { refuseQuantiles } from "./quantiles";

const MISSING_STATION = "missing station";

/** An area's stations, by their codes in the table or -1, with weights that add up to 1. */
interface Area {
  readonly name: string;
  readonly parts: readonly { readonly station: string; readonly code: number; readonly weight: number }[];
}

/** One area at one time and lead: the row of each of its stations, or -1. */
interface Group {
  readonly area: number;
  readonly rows: readonly number[];
}

function areasOf(parts: readonly AreaPart[], station: Labels): Area[] {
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
function isOfAreas({ names }: Labels, areas: readonly Area[]): boolean {
  const find = stationFinder(areas.map(({ name }) => name));
  const isArea = (name: string): boolean => find(name) >= 0;
  const present = areas.flatMap(({ parts }) => parts.map(({ code }) => code >= 0));
  return present.includes(true) ? present.includes(false) && names.every(isArea) : names.some(isArea);
}

/** A group for each time and lead, in the order of the table, and each area that has a station there. */
function groupsOf({ table }: Settled, time: Float64Array, station: Labels, areas: readonly Area[]): Group[] {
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

function checkEqualPeriods(
  cases: Settled,
  groups: readonly Group[],
  areas: readonly Area[],
  hours: Float64Array,
): void {
  for (const { area, rows } of groups) {
    const [first, ...others] = rows.filter((row) => row >= 0);
    const odd = others.find((row) => !same(hours[row], hours[first]));
    if (odd !== undefined)
      throw new TailcastError(
        "BAD_DATA",
        `${fileOf(cases)}: the stations of ${quoted(areas[area].name)} cover periods of different lengths, first at ${keyOf(cases.table, odd)}; bring them to one period`,
      );
  }
}

function reportStations(
  cases: Settled,
  station: Labels,
  areas: readonly Area[],
  { notes, warnings }: Remarks,
): void {
  const parts = areas.flatMap((area) => area.parts);
  const absent = [...new Set(parts.filter(({ code }) => code < 0).map((part) => part.station))];
  const spoiled = areas.filter((area) => area.parts.some(({ code }) => code < 0)).map(({ name }) => name);
  const used = new Set(parts.map(({ code }) => code));
  const unused = station.names.filter((_, code) => !used.has(code));
  const leftOut = unused.length > 0 ? `, and left out ${listed(unused)}, which no area has` : "";
  notes.push(
    `averaged the ${cases.content} over the areas ${listed(areas.map(({ name }) => name))}${leftOut}`,
  );
  if (absent.length > 0)
    warnings.push(
      `${fileOf(cases)} has no station ${listed(absent)}, so there are no ${cases.content} for ${listed(spoiled)}; add the station, or take it out of its area`,
    );
}

/**
 * Replaces stations by the weighted means over their areas. A value that one station lacks is missing for the area.
 * `hours` are the periods of the rows. A table whose stations are the areas already, or that has none, stays as it is.
 */
export function overAreas(
  cases: Settled,
  parts: readonly AreaPart[],
  hours: Float64Array,
  remarks: Remarks,
): { cases: Settled; rows?: Int32Array } {
  const { table, content } = cases;
  const { station, time, obs, members, numbers, texts, marks } = table;
  const hasOneArea = parts.every(({ area }) => area === parts[0].area);
  if (!station && hasOneArea && content === "observations") return { cases };
  if (!station || !time)
    throw new TailcastError(
      "BAD_DATA",
      `${fileOf(cases)} has no ${station ? "time" : "station"} by which to average it over areas; add such a column`,
    );
  const areas = areasOf(parts, station);
  if (isOfAreas(station, areas)) {
    remarks.notes.push(`the ${content} are those of the areas already`);
    return { cases };
  }
  if (areas.every((area) => area.parts.every(({ code }) => code < 0)))
    throw new TailcastError(
      "BAD_DATA",
      `${fileOf(cases)} has none of the areas' stations (${listed(parts.map((part) => part.station))}), only ${listed(station.names)}; spell them alike`,
    );
  refuseQuantiles(cases, "averaged over an area");
  checkSeries(withTable(cases, { numbers: new Map(), texts: new Map() }), time, [
    ...members,
    ...(obs ? [obs] : []),
  ]);
  const groups = groupsOf(cases, time, station, areas);
  checkEqualPeriods(cases, groups, areas, hours);
  reportStations(cases, station, areas, remarks);

  const mean = (values: Float64Array): Float64Array =>
    Float64Array.from(groups, ({ area, rows }) => {
      // Counted from the first station, so that equal values give exactly their value.
      const base = values[rows[0]] ?? Number.NaN;
      return areas[area].parts.reduce((sum, { weight }, k) => sum + weight * (values[rows[k]] - base), base);
    });
  const markOf = ({ rows }: Group): string =>
    rows.map((row) => (row < 0 ? MISSING_STATION : marks?.names[marks.codes[row]])).find(Boolean) ?? "";
  const labelsOf = (nameOf: (group: Group) => string): Labels => {
    const { keys, codes } = distinctKeys(groups.length, (i) => nameOf(groups[i]));
    return { names: keys, codes };
  };
  const isShared = ({ codes }: Labels): boolean =>
    groups.every(({ rows }) => new Set(rows.filter((row) => row >= 0).map((row) => codes[row])).size === 1);
  const firsts = Int32Array.from(groups, ({ rows }) => rows.find((row) => row >= 0) as number);
  const picked = pickRows(
    withTable(cases, { members: [], texts: new Map([...texts].filter(([, labels]) => isShared(labels))) }),
    firsts,
  );
  return {
    rows: firsts,
    cases: withTable(picked, {
      station: labelsOf(({ area }) => areas[area].name),
      obs: obs && mean(obs),
      members: members.map(mean),
      marks: labelsOf(markOf),
      numbers: new Map(
        Array.from(picked.table.numbers, ([name, values]) => [
          name,
          isBookkeeping(name) ? values : mean(numbers.get(name) as Float64Array),
        ]),
      ),
    }),
  };
}
