import { TailcastError } from "@tailcast/core";
import { HOUR } from "@tailcast/core/internal";
import { timeDecoder, unitLength } from "@tailcast/io/internal";
import { textOf } from "../store/json";
import type { Store } from "../store/open-store";
import { openArray, type StoredArray, valuesOf } from "./stored-array";

/** What a dimension of each kind is called by dynamical.org, cfgrib, WeatherBench and CF. */
const NAMES = {
  run: ["init_time", "time", "forecast_reference_time", "reference_time", "issue_time"],
  lead: ["lead_time", "step", "prediction_timedelta", "forecast_period", "lead"],
  member: ["ensemble_member", "number", "realization", "member"],
  latitude: ["latitude", "lat"],
  longitude: ["longitude", "lon"],
};

export type Axis = keyof typeof NAMES;

/** What the dimensions of a field stand for. */
export interface Axes {
  /** The place of each among the field's dimensions. A single forecast has -1 for its members. */
  readonly order: Readonly<Record<Axis, number>>;
  /** When each run was issued. */
  readonly issues: Float64Array;
  /** In hours, ascending. */
  readonly leads: Float64Array;
  readonly members: number;
  readonly latitudes: Float64Array;
  readonly longitudes: Float64Array;
  /** For each run, the last lead that it is meant to have, and the last that it has so far; NaN where that is not stated. */
  readonly expected: Float64Array;
  readonly ingested: Float64Array;
}

function orderOf({ subject, dimensions, shape }: StoredArray): Axes["order"] {
  const entries = Object.entries(NAMES).map(([axis, names]) => {
    const place = dimensions.findIndex((name) => names.includes(name));
    if (place >= 0 || axis === "member") return [axis, place] as const;
    throw new TailcastError(
      "BAD_DATA",
      `${subject} has the dimensions ${dimensions.join(", ")}, and none called ${names.join(" or ")}; give an archive of forecasts on a grid of latitudes and longitudes`,
    );
  });
  const other = dimensions.find((_, i) => shape[i] !== 1 && !entries.some(([, place]) => place === i));
  if (other === undefined) return Object.fromEntries(entries) as Axes["order"];
  throw new TailcastError("BAD_DATA", `${subject} also runs along "${other}"; choose a field on one level`);
}

function hoursOf({ subject, attributes }: StoredArray, values: Float64Array): Float64Array {
  const units = textOf(attributes, "units");
  const length = unitLength(units);
  if (length > 0) return values.map((value) => (1000 * Math.round((value * length) / 1000)) / HOUR);
  throw new TailcastError(
    "BAD_DATA",
    `${subject}: "${units}" is no unit of time; give seconds, hours or days`,
  );
}

/** A chunk that is absent reads as the fill value, so a coordinate must be seen to have values of its own. */
async function coordinateOf(
  store: Store,
  field: StoredArray,
  place: number,
): Promise<[StoredArray, Float64Array]> {
  const name = field.dimensions[place];
  const array = await openArray(store, name);
  const values = array && (await valuesOf(array));
  if (
    values?.length === field.shape[place] &&
    values.every(Number.isFinite) &&
    new Set(values).size === values.length
  )
    return [array as StoredArray, values];
  throw new TailcastError(
    "BAD_DATA",
    `${store.objects.name}: the coordinate "${name}" is not found, lacks values or repeats one; if the store is being written, try again later`,
  );
}

/** The hours of each run in one of dynamical.org's two arrays of lengths. Of a length for each member, the least counts. */
async function lengthsOf(store: Store, name: string, run: string, runs: number): Promise<Float64Array> {
  const lengths = new Float64Array(runs).fill(Number.NaN);
  const array = await openArray(store, name);
  if (array?.dimensions[0] !== run) return lengths;
  const hours = hoursOf(array, await valuesOf(array));
  const each = hours.length / array.shape[0];
  return lengths.map((_, i) => {
    const stated = hours.subarray(i * each, (i + 1) * each).filter((length) => length >= 0);
    return stated.length > 0 ? Math.min(...stated) : Number.NaN;
  });
}

export async function axesOf(store: Store, field: StoredArray): Promise<Axes> {
  const order = orderOf(field);
  const [run, runs] = [field.dimensions[order.run], field.shape[order.run]];
  const [[time, times], [lead, steps], [, latitudes], [, longitudes], expected, ingested] = await Promise.all(
    [
      coordinateOf(store, field, order.run),
      coordinateOf(store, field, order.lead),
      coordinateOf(store, field, order.latitude),
      coordinateOf(store, field, order.longitude),
      lengthsOf(store, "expected_forecast_length", run, runs),
      lengthsOf(store, "ingested_forecast_length", run, runs),
    ],
  );
  const decode = timeDecoder(
    time.subject,
    textOf(time.attributes, "units"),
    textOf(time.attributes, "calendar"),
  );
  const [issues, leads] = [times.map(decode), hoursOf(lead, steps)];
  if (issues.some((issue) => !(issue > 0 && new Date(issue).getUTCFullYear() <= 9999)))
    throw new TailcastError("BAD_DATA", `${time.subject}: a run has no time after 1970; give each its own`);
  if (leads.some((hours, i) => hours < 0 || hours <= leads[i - 1]))
    throw new TailcastError("BAD_DATA", `${lead.subject}: the leads do not rise from 0; sort them`);
  const members = field.shape[order.member] ?? 1;
  return { order, issues, leads, members, latitudes, longitudes, expected, ingested };
}
