import type { ForecastTable } from "@tailcast/core";
import { allRows, blankColumn, HOUR } from "@tailcast/core/internal";
import { distinctKeys } from "../../raw/labels";
import { movedByLead } from "../../spelling/calendar";
import type { NetcdfVariable } from "./hdf5-file";

/** A box of runs, leads and stations with this many cells for each row is too empty to be worth its room. */
const MOST_CELLS_PER_ROW = 20;

const TIME = { units: "seconds since 1970-01-01 00:00:00", calendar: "proleptic_gregorian" };
const ATTRIBUTES = {
  forecast_reference_time: {
    standard_name: "forecast_reference_time",
    long_name: "start of the run",
    ...TIME,
  },
  time: { standard_name: "time", long_name: "valid time", ...TIME },
  lead: { standard_name: "forecast_period", long_name: "lead time", units: "hours" },
  station: { long_name: "station", cf_role: "timeseries_id" },
};

/** Where the rows of a table go in a NetCDF file. */
export interface Layout {
  readonly lengths: ReadonlyMap<string, number>;
  /** For each row, its place in an array of all those dimensions. */
  readonly cells: Int32Array;
  readonly coordinates: readonly NetcdfVariable[];
  /** The start and the end of each period, along the further dimension `bounds`. */
  readonly bounds?: NetcdfVariable;
}

export function sizeOf({ lengths }: Layout): number {
  return [...lengths.values()].reduce((product, length) => product * length, 1);
}

/** A key of the table: its distinct values, and each row's place among them. */
interface Key {
  readonly name: keyof typeof ATTRIBUTES;
  readonly values: Float64Array | string[];
  readonly codes: Int32Array;
}

function numberKey(name: Key["name"], column: Float64Array): Key {
  const values = Float64Array.from(new Set(column)).sort();
  const places = new Map(Array.from(values, (value, i) => [value, i]));
  return { name, values, codes: Int32Array.from(column, (value) => places.get(value) as number) };
}

function seconds(times: Float64Array): Float64Array {
  return times.map((time) => time / 1000);
}

function keysOf({ time, lead, station, rows }: ForecastTable): Key[] {
  const keys: Key[] = [];
  if (time && lead) keys.push(numberKey("forecast_reference_time", seconds(movedByLead(time, lead, -1))));
  else if (time) keys.push(numberKey("time", seconds(time)));
  if (lead) keys.push(numberKey("lead", lead));
  if (station) {
    const { names: values, codes } = distinctKeys(rows, (row) => station.names[station.codes[row]]);
    keys.push({ name: "station", values, codes });
  }
  return keys;
}

/** A list of records, for a table that has no times, repeats a case, or would leave a box nearly empty. */
function asRecords({ rows }: ForecastTable, keys: readonly Key[]): Layout {
  const coordinates = keys.map(({ name, values, codes }) => ({
    name,
    dimensions: ["record"],
    values: Array.isArray(values)
      ? Array.from(codes, (code) => values[code])
      : Float64Array.from(codes, (code) => values[code]),
    attributes: { ...ATTRIBUTES[name], cf_role: undefined },
  }));
  return {
    lengths: new Map([["record", rows]]),
    cells: allRows(rows),
    coordinates,
  };
}

function asBox({ rows, time }: ForecastTable, keys: readonly Key[]): Layout | undefined {
  const size = keys.reduce((product, { values }) => product * values.length, 1);
  if (!time || size > MOST_CELLS_PER_ROW * rows) return undefined;
  const cells = new Int32Array(rows).map((_, row) =>
    keys.reduce((cell, { values, codes }) => cell * values.length + codes[row], 0),
  );
  if (new Set(cells).size < rows) return undefined;
  return {
    lengths: new Map(keys.map(({ name, values }) => [name, values.length])),
    cells,
    coordinates: keys.map(({ name, values }) => ({
      name,
      dimensions: [name],
      values,
      attributes: ATTRIBUTES[name],
    })),
  };
}

/** The valid time, where it is no dimension, and its bounds, where the rows' periods are known to end at it. */
function withValidTime(layout: Layout, { time }: ForecastTable, hours: Float64Array | undefined): Layout {
  if (!time) return layout;
  const dimensions = [...layout.lengths.keys()].filter((name) => name !== "station");
  const stations = layout.lengths.get("station") ?? 1;
  const size = sizeOf(layout) / stations;
  const [valid, bounds] = [size, 2 * size].map(blankColumn);
  for (const [row, cell] of layout.cells.entries()) {
    const at = Math.floor(cell / stations);
    valid[at] = time[row] / 1000;
    if (hours) bounds.set([(time[row] - Math.round(hours[row] * HOUR)) / 1000, valid[at]], 2 * at);
  }
  const attributes = { ...ATTRIBUTES.time, bounds: hours && "time_bounds" };
  const others = layout.coordinates.filter(({ name }) => name !== "time");
  return {
    ...layout,
    coordinates: [...others, { name: "time", dimensions, values: valid, attributes }],
    bounds: hours && { name: "time_bounds", dimensions: [...dimensions, "bounds"], values: bounds },
  };
}

/**
 * The run, the lead and the station as dimensions, as far as the table has them. `hours` give the bounds of its
 * times.
 */
export function layoutOf(table: ForecastTable, hours: Float64Array | undefined): Layout {
  const keys = keysOf(table);
  return withValidTime(asBox(table, keys) ?? asRecords(table, keys), table, hours);
}
