import type { ForecastTable, Nearby } from "@tailcast/core";
import { blankColumn, DAY, distinctValues, HOUR, neighbouringLeads, pick } from "@tailcast/core/internal";
import type { Settings } from "../../options/settings";
import { forecastAt, placeUpTo, type Series, type SeriesIndex, seriesOf } from "./series";

/** An observation is the latest one only if it is at most this much older than the issue time. */
const OLDEST = DAY;

/** The lead times at which a group finds the forecasts around its rows. */
export type NearbyLeads = { readonly [Key in "before" | "after" | "previousRun"]?: number };

/**
 * What is known around some rows. For a value of another valid time, `sources` has the row of the same series that
 * it comes from, or the next one in that direction; −1 if there is none.
 */
export interface LinkedNearby {
  readonly nearby: Nearby;
  readonly sources: Readonly<Record<"before" | "after" | "last", Int32Array>>;
}

/** Looks up what was known around the rows of a table when they were issued. */
export interface NearbyFinder {
  /** The leads to use for some rows of one lead time. */
  leadsFor(lead: number, rows: Int32Array): NearbyLeads;
  find(lead: number, leads: NearbyLeads, rows: Int32Array): LinkedNearby;
}

/** What no row has is one blank column under several names, and it stays one. */
export function mapNearby(nearby: Nearby, change: (column: Float64Array) => Float64Array): Nearby {
  const distinct = new Set<Float64Array>(Object.values(nearby));
  const changed = new Map(Array.from(distinct, (column) => [column, change(column)]));
  const of = (column: Float64Array): Float64Array => changed.get(column) as Float64Array;
  return {
    before: of(nearby.before),
    after: of(nearby.after),
    previousRun: of(nearby.previousRun),
    lastObserved: of(nearby.lastObserved),
    lastForecast: of(nearby.lastForecast),
  };
}

export function selectNearby(nearby: Nearby, rows: Int32Array): Nearby {
  return mapNearby(nearby, (column) => pick(column, rows));
}

/** What is known around rows at a place without a gauge. */
export function withoutObservations(nearby: Nearby): Nearby {
  const absent = blankColumn(nearby.lastObserved.length);
  return { ...nearby, lastObserved: absent, lastForecast: absent };
}

/** With a `zeroTolerance`, forecasts up to it count as zero, as members do. */
export function withoutNoise(nearby: Nearby, zeroTolerance: number | undefined): Nearby {
  if (zeroTolerance === undefined) return nearby;
  const clean = (values: Float64Array): Float64Array =>
    values.some((value) => value <= zeroTolerance && !Object.is(value, 0))
      ? values.map((value) => (value <= zeroTolerance ? 0 : value))
      : values;
  return { ...mapNearby(nearby, clean), lastObserved: nearby.lastObserved };
}

/** The same, with each source counted by its place in `places`, which has one for each row of the table. */
export function withSourcesAt({ nearby, sources }: LinkedNearby, places: Int32Array): LinkedNearby {
  const placed = (rows: Int32Array): Int32Array => rows.map((row) => (row < 0 ? row : places[row]));
  return {
    nearby,
    sources: { before: placed(sources.before), after: placed(sources.after), last: placed(sources.last) },
  };
}

/** What is known around the given rows, without anything that comes from the times of rows that are held out. */
export function withoutHeldOut(
  { nearby, sources }: LinkedNearby,
  rows: Int32Array,
  isHeldOut: (source: number) => boolean,
): Nearby {
  const kept = selectNearby(nearby, rows);
  function hide(values: Float64Array, from: Int32Array): void {
    for (let i = 0; i < rows.length; i++)
      if (!Number.isNaN(values[i]) && from[rows[i]] >= 0 && isHeldOut(from[rows[i]])) values[i] = Number.NaN;
  }
  hide(kept.before, sources.before);
  hide(kept.after, sources.after);
  hide(kept.lastObserved, sources.last);
  hide(kept.lastForecast, sources.last);
  return kept;
}

/**
 * The place of the last row of a series that was observed by the time that a row was issued, or −1. It always ends
 * before the row's own period starts, also where the lead is 0 or is counted to the start of that period.
 */
function lastKnown(own: Series, time: number, hoursBack: number): number {
  const known = time - Math.max(1, hoursBack * HOUR);
  const place = placeUpTo(own, known);
  return own.time[place] >= known - OLDEST ? place : -1;
}

/** There is nothing to find without valid times, or where a group may hold several lead times. */
export function nearbyFinder(table: ForecastTable, settings: Settings): NearbyFinder | undefined {
  const { time, station, obs, period } = table;
  if (!time || !table.lead || !settings.by.includes("lead")) return undefined;
  const allLeads = table.surroundings?.leads ?? distinctValues(table.lead).filter(Number.isFinite);
  let index: SeriesIndex | undefined;
  const indexed = (): SeriesIndex => (index ??= seriesOf(table, settings));
  const seriesAt = (lead: number | undefined, row: number): Series | undefined =>
    lead === undefined
      ? undefined
      : indexed()
          .get(lead)
          ?.get(station?.names[station.codes[row]] ?? "");

  function leadsFor(lead: number, rows: Int32Array): NearbyLeads {
    const { before, after, runs } = neighbouringLeads(allLeads, lead);
    const previousRun = runs.find((other) =>
      rows.some((row) => !Number.isNaN(forecastAt(seriesAt(other, row), (time as Float64Array)[row]))),
    );
    return { before, after, previousRun };
  }

  function find(lead: number, leads: NearbyLeads, rows: Int32Array): LinkedNearby {
    const [absent, lastObserved, lastForecast] = [0, 1, 2].map(() => blankColumn(rows.length));
    const [before, after, previousRun] = [leads.before, leads.after, leads.previousRun].map((other) =>
      other === undefined ? absent : absent.slice(),
    );
    const none = (): Int32Array => new Int32Array(rows.length).fill(-1);
    const sources = { before: none(), after: none(), last: none() };
    rows.forEach((row, i) => {
      const valid = (time as Float64Array)[row];
      const own = seriesAt(lead, row);
      if (!own || Number.isNaN(valid) || table.lead?.[row] !== lead) return;
      const earlier = valid + Math.round(((leads.before ?? lead) - lead) * HOUR);
      const later = valid + Math.round(((leads.after ?? lead) - lead) * HOUR);
      before[i] = forecastAt(seriesAt(leads.before, row), earlier);
      after[i] = forecastAt(seriesAt(leads.after, row), later);
      previousRun[i] = forecastAt(seriesAt(leads.previousRun, row), valid);
      sources.before[i] = own.rows[placeUpTo(own, earlier)] ?? -1;
      sources.after[i] = own.rows[placeUpTo(own, later - 1) + 1] ?? -1;
      const last = lastKnown(own, valid, Math.max(lead, period?.[row] || 0));
      if (last < 0 || !obs || !Number.isFinite(obs[own.rows[last]])) return;
      sources.last[i] = own.rows[last];
      lastObserved[i] = obs[own.rows[last]];
      lastForecast[i] = own.forecast[last];
    });
    return { nearby: { before, after, previousRun, lastObserved, lastForecast }, sources };
  }

  return { leadsFor, find };
}
