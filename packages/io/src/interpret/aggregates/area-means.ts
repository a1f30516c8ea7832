import { type AreaPart, type Labels, TailcastError } from "@tailcast/core";
import { markOf } from "@tailcast/core/internal";
import { distinctKeys } from "../../raw/labels";
import type { Remarks } from "../../raw/remarks";
import { isBookkeeping } from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import { checkSeries } from "../cases/repeats";
import { same } from "../cases/row-index";
import type { Settled } from "../columns/settle-columns";
import { fileOf, keyOf, pickRows, withTable } from "../draft";
import { type Area, areasOf, type Group, groupsOf, isOfAreas } from "./area-groups";
import { refuseQuantiles } from "./quantiles";

const MISSING_STATION = markOf("missing-station").text;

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

function reportStations(cases: Settled, station: Labels, areas: readonly Area[], remarks: Remarks): void {
  const parts = areas.flatMap((area) => area.parts);
  const absent = [...new Set(parts.filter(({ code }) => code < 0).map((part) => part.station))];
  const spoiled = areas.filter((area) => area.parts.some(({ code }) => code < 0)).map(({ name }) => name);
  const used = new Set(parts.map(({ code }) => code));
  const unused = station.names.filter((_, code) => !used.has(code));
  const leftOut = unused.length > 0 ? `, and left out ${listed(unused)}, which no area has` : "";
  remarks.note(
    "area-means",
    `averaged the ${cases.content} over the areas ${listed(areas.map(({ name }) => name))}${leftOut}`,
    { content: cases.content, unused },
  );
  if (absent.length === 0) return;
  const problem = `${fileOf(cases)} has no station ${listed(absent)}, so there are no ${cases.content} for ${listed(spoiled)}; add the station, or take it out of its area`;
  if (cases.content === "observations" && spoiled.length === areas.length)
    throw new TailcastError("BAD_DATA", problem);
  remarks.warn("area-incomplete", problem, { content: cases.content, stations: absent, areas: spoiled });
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
    remarks.note("areas-already", `the ${content} are those of the areas already`, { content });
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
  const markAt = ({ rows }: Group): string =>
    rows.map((row) => (row < 0 ? MISSING_STATION : marks?.names[marks.codes[row]])).find(Boolean) ?? "";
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
      station: distinctKeys(groups.length, (i) => areas[groups[i].area].name),
      obs: obs && mean(obs),
      members: members.map(mean),
      marks: distinctKeys(groups.length, (i) => markAt(groups[i])),
      numbers: new Map(
        Array.from(picked.table.numbers, ([name, values]) => [
          name,
          isBookkeeping(name) ? values : mean(numbers.get(name) as Float64Array),
        ]),
      ),
    }),
  };
}
