import { type ForecastTable, selectRows, sortedQuantile } from "@tailcast/core";
import { distinctFinite, distinctValues, hourOf, rowsWhere } from "@tailcast/core/internal";
import { addedCounts } from "../../cases/multi-model/multi-model";
import { type EnsembleSize, memberCounts } from "../../cases/resize-ensemble";
import type { Settings } from "../../options/settings";
import { addedMembers } from "../../table/added-ensembles";
import { type DaySpan, daySpansOf } from "./calendar";
import { type Climate, observedClimate } from "./climate";
import { type ForecastProfile, profileOf } from "./profile";

/** What a group's training rows covered. A list is empty if they had no such column. */
export interface Seen {
  /** In whole hours. */
  readonly leads: readonly number[];
  readonly stations: readonly string[];
  readonly days: readonly DaySpan[];
  /** The hours of the day of the valid times, in UTC. */
  readonly hours: readonly number[];
  /** `most` are present in the fullest row. */
  readonly members: EnsembleSize & { readonly most: number };
  /** Absent if no rain was ever forecast. */
  readonly forecasts?: ForecastProfile;
  /** The same for each added ensemble, by its name. */
  readonly added?: readonly (readonly [name: string, forecasts: ForecastProfile])[];
  /** Absent in a model of format 2. */
  readonly climate?: Climate;
}

function addedProfiles(
  train: ForecastTable,
  settings: Settings,
  zeroTolerance: number | undefined,
): Seen["added"] {
  return settings.addedEnsembles?.flatMap((name) => {
    const counts = addedCounts(train, name);
    const rows = rowsWhere(train.rows, (row) => counts[row] > 0);
    const own = selectRows(
      { rows: train.rows, time: train.time, station: train.station, members: addedMembers(train, name) },
      rows,
    );
    const profile = rows.length > 0 && profileOf(own, settings, zeroTolerance);
    return profile ? [[name, profile] as const] : [];
  });
}

export function seenIn(train: ForecastTable, settings: Settings, zeroTolerance: number | undefined): Seen {
  const { lead, station, time = new Float64Array(), members, rows } = train;
  const times = distinctValues(time);
  const counts = memberCounts(train).sort();
  return {
    leads: distinctFinite(lead?.map(Math.round) ?? []),
    stations: station ? [...new Set(station.codes)].map((code) => station.names[code]).sort() : [],
    days: daySpansOf(times),
    hours: distinctFinite(times.map(hourOf)),
    members: {
      usual: Math.ceil(sortedQuantile(counts, 0.5)),
      columns: members.length,
      most: counts[rows - 1],
      isMonotone: true,
    },
    forecasts: profileOf(train, settings, zeroTolerance),
    ...(settings.addedEnsembles && { added: addedProfiles(train, settings, zeroTolerance) }),
    climate: observedClimate(train),
  };
}

/** What all groups together saw. */
export type Coverage = Pick<Seen, "leads" | "stations" | "days" | "hours">;

/** Nothing for a model that keeps no record, as one of format 1 does not. */
export function coverageOf(groups: readonly { readonly seen?: Seen }[]): Coverage | undefined {
  const records = groups.flatMap(({ seen }) => seen ?? []);
  if (records.length === 0) return undefined;
  return {
    leads: distinctFinite(records.flatMap(({ leads }) => leads)),
    stations: [...new Set(records.flatMap(({ stations }) => stations))].sort(),
    days: records.flatMap(({ days }) => days),
    hours: distinctFinite(records.flatMap(({ hours }) => hours)),
  };
}
