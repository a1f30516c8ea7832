import type { ForecastTable, Place, Remark } from "@tailcast/core";
import {
  distinctFinite,
  HOUR,
  hourOf,
  rangeOf,
  rowsWhere,
  stationFinder,
  warning,
} from "@tailcast/core/internal";
import { groupsOf } from "../../table/groups";
import type { Model } from "../model";
import { named } from "../seen/unseen";
import type { DueFinder } from "./due";
import { runText, toWholeMinutes } from "./runs";

/** A forecast that the latest run should hold, and for which the table has no row. It has the keys that the table has. */
export interface AbsentForecast {
  readonly station?: string;
  readonly lead?: number;
  /** The valid time. */
  readonly time?: number;
  /** Where the station lies, if the training table told. */
  readonly place?: Place;
}

/** What the latest run lacks, and the warnings that say so. `runs` are those of the table's rows. */
export function absentFrom(
  model: Model,
  table: ForecastTable,
  runs: Float64Array,
  dueIn: DueFinder,
): { absent: AbsentForecast[]; remarks: Remark[] } {
  if (table.rows === 0) return { absent: [], remarks: [] };
  const [, run] = rangeOf(runs);
  const rows = rowsWhere(table.rows, (row) => runs[row] === run || !Number.isFinite(run));
  const isTimed = table.time !== undefined && Number.isFinite(run);
  const steps = dueIn(isTimed ? hourOf(run) : undefined);
  // A region is not meant to hold the model's stations.
  const hasStations = table.station !== undefined && !table.input?.region;
  const dueStations = hasStations ? [...new Set(steps.flatMap(({ stations }) => stations))] : [];
  const find = stationFinder(dueStations);
  const places = new Map(model.schedule?.places.map(({ id, ...place }) => [id, place]));

  // Undefined stands for any station or any lead.
  const keyOf = (station?: string, lead?: number): string =>
    JSON.stringify([station, lead && toWholeMinutes(lead * HOUR)]);
  const present = new Set<string>();
  for (const { key } of groupsOf(table, hasStations ? ["lead", "station"] : ["lead"], rows)) {
    const station = key.station && (dueStations[find(key.station)] ?? key.station);
    for (const own of [keyOf(station, key.lead), keyOf(station), keyOf(undefined, key.lead), keyOf()])
      present.add(own);
  }

  const shortestLead = table.lead ? rangeOf(table.lead)[0] : 0;
  const lacking = new Map<string, AbsentForecast>();
  for (const step of steps) {
    const lead = table.lead && step.lead;
    for (const station of hasStations && step.stations.length > 0 ? step.stations : [undefined]) {
      if (present.has(keyOf(station, lead))) continue;
      const time = isTimed ? run + (lead ?? shortestLead) * HOUR : undefined;
      lacking.set(keyOf(station, lead), { station, lead, time, place: places.get(station ?? "") });
    }
  }
  const [first, last] = table.input?.dates ?? [];
  const absent = [...lacking.values()].filter(
    ({ time }) => time === undefined || (time >= (first ?? time) && time <= (last ?? time)),
  );
  const name = runText(table, run);
  const hasRows = ({ station }: AbsentForecast): boolean => present.has(keyOf(station));
  const isLeadPresent = ({ lead }: AbsentForecast): boolean => present.has(keyOf(undefined, lead));
  const gaps = absent.filter(hasRows);
  return {
    absent,
    remarks: [
      ...leadWarnings(
        name,
        gaps.filter((gap) => !isLeadPresent(gap)),
        [],
      ),
      ...leadWarnings(name, gaps.filter(isLeadPresent), stationsOf(gaps.filter(isLeadPresent))),
      ...stationWarnings(name, stationsOf(absent.filter((gap) => !hasRows(gap)))),
    ],
  };
}

function stationsOf(absent: readonly AbsentForecast[]): string[] {
  return [...new Set(absent.flatMap(({ station }) => station ?? []))];
}

function leadWarnings(run: string, absent: readonly AbsentForecast[], stations: readonly string[]): Remark[] {
  const leads = distinctFinite(absent.flatMap(({ lead }) => lead ?? []));
  if (leads.length === 0) return [];
  const where = stations.length > 0 ? ` for ${named(stations)}` : "";
  const text = `${run} lacks the lead${leads.length > 1 ? "s" : ""} ${named(leads)} h${where}, so that risk is unknown; give the whole run`;
  return [warning("absent-lead", text, { leads, stations })];
}

function stationWarnings(run: string, stations: readonly string[]): Remark[] {
  if (stations.length === 0) return [];
  const text = `${run} has no row for ${named(stations)}, so the risk there is unknown; give the whole run`;
  return [warning("absent-station", text, { stations })];
}
