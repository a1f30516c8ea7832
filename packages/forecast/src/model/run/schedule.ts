import { type ForecastTable, type Station, sortedQuantile } from "@tailcast/core";
import {
  countAtMost,
  DAY,
  distinctFinite,
  groupedBy,
  HOUR,
  hourOf,
  pick,
  placeFinder,
  rangeOf,
  rowsWhere,
} from "@tailcast/core/internal";
import * as z from "zod/mini";
import { memberCounts } from "../../cases/resize-ensemble";
import { compareKeys, type GroupKey, groupsOf } from "../../table/groups";
import { stationSchema } from "../saved-input";
import { runsOf } from "./runs";

/** What this share of the training runs held is due. Real archives lack up to a tenth of a steady station's days. */
const DUE_SHARE = 0.8;
/** A newcomer's share is taken of at least this many runs, if there were as many. */
const FEWEST_RUNS = 30;
/** What was not forecast for this long when the training runs ended has been given up. */
const GIVEN_UP_AFTER = 30 * DAY;

/** A lead time that the runs of one hour should have. */
export interface DueStep {
  /** Of the issue time, in UTC. Absent if training had no times. */
  readonly hour?: number;
  /** Absent if training had no leads. */
  readonly lead?: number;
  /** Empty if training had no stations. */
  readonly stations: readonly string[];
  /** How many members each row should have. */
  readonly members: number;
}

/** What a run should hold, as the training runs did. */
export interface Schedule {
  readonly steps: readonly DueStep[];
  /** Where the due stations lie, if the training table told. */
  readonly places: readonly Station[];
}

/** One station and lead in the training runs of one hour, with or without an observation. */
interface Series extends GroupKey {
  readonly hour?: number;
  readonly runs: number;
  readonly first: number;
  readonly last: number;
  readonly members: number;
  readonly place?: Station;
}

/** What the runs of a table held. Each series lies in one shard, so the records of shards can be joined. */
export interface RunRecord {
  readonly runs: readonly number[];
  readonly series: readonly Series[];
}

export function runRecordOf(table: ForecastTable): RunRecord {
  const runs = runsOf(table);
  const counts = memberCounts(table);
  const placeAt = placeFinder(table);
  const placed = rowsWhere(table.rows, (row) => Number.isFinite(runs[row] + (table.lead?.[row] ?? 0)));
  const series = groupsOf(table, ["lead", "station"], placed).flatMap(({ key, rows }) => {
    const byHour = groupedBy(rows, (row) => table.time && hourOf(runs[row]));
    return Array.from(byHour, ([hour, own]): Series => {
      const issues = distinctFinite(pick(runs, own));
      const place = placeAt(own[own.length - 1]);
      return {
        ...key,
        hour,
        runs: issues.length,
        first: issues[0],
        last: issues[issues.length - 1],
        members: Math.floor(sortedQuantile(pick(counts, own).sort(), 1 - DUE_SHARE)),
        place: place && key.station !== undefined ? { id: key.station, ...place } : undefined,
      };
    });
  });
  return { runs: distinctFinite(runs), series };
}

export function fewestMembers(parts: readonly { readonly members: number }[]): number {
  return rangeOf(parts.map(({ members }) => members))[0];
}

/** `runs` are all those of the series' hour, ascending. An archive that ends at a valid time lacks its last long leads. */
function isDue({ runs: held, first, last, lead = 0 }: Series, runs: readonly number[]): boolean {
  const between = countAtMost(runs, last) - countAtMost(runs, first) + 1;
  const isGivenUp = last + lead * HOUR < runs[runs.length - 1] - GIVEN_UP_AFTER;
  return !isGivenUp && held >= DUE_SHARE * Math.max(between, Math.min(runs.length, FEWEST_RUNS));
}

/** The schedule of all training runs. A lead that no observation was learned from is not among `fittedLeads`, and not due. */
export function scheduleOf(records: readonly RunRecord[], fittedLeads: readonly number[]): Schedule {
  const runs = distinctFinite(records.flatMap((record) => record.runs));
  const runsByHour = groupedBy(runs, hourOf);
  const fitted = new Set(fittedLeads);
  const due = records
    .flatMap(({ series }) => series)
    .filter(({ lead }) => lead === undefined || fitted.has(Math.round(lead)))
    .filter((series) => isDue(series, runsByHour.get(series.hour ?? Number.NaN) ?? runs))
    .sort((a, b) => (a.hour ?? 0) - (b.hour ?? 0) || compareKeys(a, b));
  const steps = groupedBy(due, ({ hour, lead }) => `${hour} ${lead}`).values();
  const places = new Map(due.flatMap(({ place }) => (place ? [[place.id, place]] : [])));
  return {
    steps: Array.from(steps, (series) => ({
      hour: series[0].hour,
      lead: series[0].lead,
      stations: series.flatMap(({ station }) => station ?? []),
      members: fewestMembers(series),
    })),
    places: [...places.values()],
  };
}

/** How a model file holds a schedule. */
export function scheduleSchema(): z.ZodMiniType<Schedule> {
  const step = z.object({
    hour: z.optional(z.int()),
    lead: z.optional(z.number()),
    stations: z.array(z.string()),
    members: z.int().check(z.gte(0)),
  });
  return z.object({ steps: z.array(step), places: z.array(stationSchema()) });
}
