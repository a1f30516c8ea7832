import { type ForecastTable, type TableLike, TailcastError } from "@tailcast/core";
import {
  blankColumn,
  CF_METHODS,
  checkTable,
  eventNamed,
  eventText,
  momentColumns,
  parseUnit,
} from "@tailcast/core/internal";
import { OUR_SOURCE } from "../../formats/netcdf/dataset";
import { isCoordinate, isForecast, squeezed } from "../../spelling/column-names";
import { formatOrigins, ORIGINS_KEY } from "../../spelling/origins";
import { labelColumns, otherColumns } from "../key-columns";
import { namedApart, type OutputColumn } from "../output";
import { type PredictionLike, resultColumns } from "../prediction-columns";
import { obsColumns, periodColumns } from "../table-columns";
import { onGrid } from "./grid-layout";
import { hdf5Bytes, type NetcdfVariable } from "./hdf5-file";
import { type Layout, layoutOf, sizeOf } from "./layout";
import { placeVariables } from "./places";

const MEMBER = "realization";

/** The units that UDUNITS, and so CF, spells otherwise than we do. It would read mph as a thousandth of a phot. */
const CF_UNITS: Readonly<Record<string, string>> = {
  kt: "knot",
  mph: "mile/hour",
  cfs: "ft3/s",
  kcfs: "1000 ft3/s",
};

type Attributes = NetcdfVariable["attributes"];

/** A column, with what is said of it. */
interface Described extends OutputColumn {
  readonly attributes?: Attributes;
}

/** What the attributes of values in the table's unit share. Quantiles are of what is observed. */
function quantity(
  { units, statistic, input }: ForecastTable,
  long_name: string,
  isObserved = false,
): Attributes {
  const own = (isObserved && input?.obsStatistic) || statistic;
  return {
    long_name,
    units: units && (CF_UNITS[units] ?? units),
    cell_methods: own && `time: ${CF_METHODS[own]}`,
  };
}

function spread(layout: Layout, { values }: OutputColumn): Float64Array | string[] {
  const isText = "codes" in values || typeof values[0] === "string";
  const cells: { [cell: number]: number | string } = isText
    ? new Array<string>(sizeOf(layout)).fill("")
    : blankColumn(sizeOf(layout));
  for (const [row, cell] of layout.cells.entries())
    cells[cell] = "codes" in values ? values.names[values.codes[row]] : values[row];
  return cells as Float64Array | string[];
}

function describeOther(table: ForecastTable, column: OutputColumn): Described {
  const moments = table.members.length === 0 ? momentColumns([...table.numbers.keys()]) : undefined;
  if (isForecast(column.name) || column.name === moments?.mean)
    return { ...column, attributes: quantity(table, column.name) };
  const axis = isCoordinate(column.name) ? squeezed(column.name).slice(0, 3) : "";
  return { ...column, attributes: { units: { lat: "degrees_north", lon: "degrees_east" }[axis] } };
}

/** The variable `forecast` and the numbers of its members. */
function memberVariables(table: ForecastTable, layout: Layout, coordinates: string): NetcdfVariable[] {
  const { members } = table;
  const values = blankColumn(sizeOf(layout) * members.length);
  for (const [j, member] of members.entries())
    for (const [row, cell] of layout.cells.entries()) values[cell * members.length + j] = member[row];
  const attributes = { ...quantity(table, "ensemble forecast"), coordinates };
  const numbers = new Int32Array(members.length).map((_, j) => j + 1);
  return [
    { name: MEMBER, dimensions: [MEMBER], values: numbers, attributes: { standard_name: MEMBER } },
    { name: "forecast", dimensions: [...layout.lengths.keys(), MEMBER], values, attributes },
  ];
}

/** The periods of the rows, if each is known to end at its valid time. */
function boundedHours(table: ForecastTable): Float64Array | undefined {
  const isBounded = periodColumns(table).length > 0 && !table.input?.namesDays;
  return isBounded && table.period?.every((hours) => hours > 0) ? table.period : undefined;
}

/** CF needs to know what values over a period are. A depth that was read as a sum is one. */
function withStatistic(table: ForecastTable): ForecastTable {
  const isSum = parseUnit(table.units ?? "").kind === "depth" && (table.input?.statistic ?? "sum") === "sum";
  return table.statistic || !isSum || !boundedHours(table) ? table : { ...table, statistic: "sum" };
}

/** A file of the table's keys, members, observations and periods, and of the `results` and `others`. */
function fileBytes(
  table: ForecastTable,
  title: string,
  results: Described[],
  others: OutputColumn[],
): Promise<Uint8Array> {
  if (table.rows === 0)
    throw new TailcastError("BAD_DATA", "there is nothing to write; give a table with rows");
  const atStations = layoutOf(table, boundedHours(table));
  const grid = onGrid(atStations, table);
  const layout = grid ?? atStations;
  const places = placeVariables(table, layout);
  const dimensions = [...layout.lengths.keys()];
  const coordinates = [...layout.coordinates, ...places]
    .map(({ name }) => name)
    .filter((name) => !dimensions.includes(name))
    .join(" ");
  const lengths = new Map(layout.lengths);
  const variables = [...layout.coordinates, ...places];
  if (layout.bounds) {
    lengths.set("bounds", 2);
    variables.push(layout.bounds);
  }
  if (table.members.length > 0) {
    lengths.set(MEMBER, table.members.length);
    variables.push(...memberVariables(table, layout, coordinates));
  }
  const periods = layout.bounds ? [] : periodColumns(table);
  const own: Described[] = [
    ...results,
    ...obsColumns(table).map((column) => ({ ...column, attributes: quantity(table, "observation", true) })),
    ...periods.map((column) => ({ ...column, attributes: { long_name: "hours that each value covers" } })),
  ];
  const described = namedApart(
    others.filter(({ name }) => !places.some((place) => place.name === name)),
    [...own, ...variables],
  ).map((other) => describeOther(table, other));
  for (const column of [...own, ...described]) {
    const attributes = { ...column.attributes, coordinates };
    variables.push({ name: column.name, dimensions, values: spread(layout, column), attributes });
  }
  const featureType = lengths.has("record") ? "point" : "timeSeries";
  const attributes = {
    Conventions: "CF-1.8",
    title,
    source: OUR_SOURCE,
    featureType: !grid && table.time && (table.station || places.length > 0) ? featureType : "",
    [ORIGINS_KEY]: formatOrigins(table.input?.origins),
  };
  return hdf5Bytes({ attributes, lengths, variables });
}

/** A table as a CF NetCDF 4 file, with the members in the variable `forecast`. */
export function tableNetcdf(given: TableLike): Promise<Uint8Array> {
  const table = withStatistic(checkTable(given));
  return fileBytes(table, "Ensemble forecasts", [], otherColumns(table));
}

function describeResult(table: ForecastTable, { name }: OutputColumn): Attributes {
  const [, level, end] = /^q([\d.e-]+)(?:_(\w+))?$/.exec(name) ?? [];
  if (level)
    return quantity(
      table,
      `${end ? `${end} end of the interval of the ` : ""}quantile at level ${level}`,
      true,
    );
  if (name === "note") return { long_name: "why to doubt the forecast, or why it is missing" };
  const event = eventNamed(name);
  if (event?.label === undefined)
    return { long_name: `chance of ${event ? eventText(event, table.units) : "no rain"}`, units: "1" };
  const verb = event.side === "below" ? "falling below" : "passing";
  return { long_name: `chance of ${verb} the station's warning level ${event.label}`, units: "1" };
}

/** The result of `predict` as a CF NetCDF 4 file, with a variable for each of its columns in CSV. */
export function predictionNetcdf<Prediction extends PredictionLike>(
  given: TableLike,
  prediction: Prediction,
): Promise<Uint8Array> {
  const table = withStatistic(checkTable(given));
  const own = resultColumns(prediction).map((column) => ({
    ...column,
    attributes: describeResult(table, column),
  }));
  return fileBytes({ ...table, members: [] }, "Calibrated forecasts of extremes", own, labelColumns(table));
}
