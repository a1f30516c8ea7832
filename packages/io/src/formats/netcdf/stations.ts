import { type Labels, TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import { labelled } from "../../raw/labels";
import { positionName } from "../../spelling/position";
import { quoted } from "../../spelling/wording";
import { namedVariables } from "./choose-variables";
import { coordinateOf, dimensionKind, type Kind, kindOf } from "./coordinates";
import type { Dataset, Variable } from "./dataset";
import type { RowGrid } from "./row-grid";

const PLACE_KINDS: readonly (Kind | undefined)[] = ["station", "latitude", "longitude"];

/** The station column, and the variable that it came from, if one. */
export interface Stations {
  readonly name: string;
  readonly variable?: Variable;
  read(): Labels;
}

/** Names such as "52.1N 5.2E" for the points of a grid. */
function byPosition(
  rows: RowGrid,
  dimensions: readonly string[],
  latitude: Variable,
  longitude: Variable,
): Labels {
  const points = rows.places({ dimensions, shape: dimensions.map((name) => rows.length(name)) });
  const [north, east] = [rows.numbers(latitude), rows.numbers(longitude)];
  const rowOf = new Map<number, number>();
  for (let row = 0; row < points.length; row++) rowOf.set(points[row], row);
  return labelled(points, (point) => {
    const row = rowOf.get(point) as number;
    const [y, x] = [north[row], east[row]];
    if (Number.isNaN(y + x)) return `point ${point + 1}`;
    return positionName(y, x);
  });
}

/** Whether a dimension runs over places, by its name or by the ids or positions along it. */
export function isOfPlaces(dataset: Dataset, dimension: string): boolean {
  const along = dataset.variables.filter(({ dimensions }) => dimensions.join() === dimension);
  return [dimensionKind(dataset, dimension), ...along.map(kindOf)].some((kind) => PLACE_KINDS.includes(kind));
}

/**
 * What tells the places apart: an id, or else latitude and longitude, or else the count along the
 * dimension. `spare` are the dimensions of the rows that are not of time; each must be one of place.
 */
export function findStations(
  dataset: Dataset,
  rows: RowGrid,
  spare: readonly string[],
  options: ReadOptions,
): Stations | undefined {
  const fitting = dataset.variables.filter((variable) => rows.fits(variable));
  const ofKind = (kind: Kind): Variable[] => fitting.filter((variable) => kindOf(variable) === kind);
  const span = (...variables: Variable[]): boolean =>
    spare.every((name) => variables.some(({ dimensions }) => dimensions.includes(name)));
  const from = (variable: Variable): Stations => ({
    name: variable.name,
    variable,
    read: () => rows.labels(variable),
  });

  const ids = ofKind("station");
  const id = [
    ...namedVariables(fitting, options.station),
    ...ids.filter(({ attributes }) => attributes.has("cf_role")),
    ...ids,
  ].find((variable) => span(variable));
  if (id) return from(id);
  if (spare.length === 0) return undefined;
  const [[latitude], [longitude]] = [ofKind("latitude"), ofKind("longitude")];
  const isNumeric = (variable?: Variable): boolean => variable !== undefined && variable.type !== "text";
  if (isNumeric(latitude) && isNumeric(longitude) && span(latitude, longitude))
    return { name: "station", read: () => byPosition(rows, spare, latitude, longitude) };

  const isPlace = (name: string): boolean => PLACE_KINDS.includes(dimensionKind(dataset, name));
  const [dimension] = spare;
  if (spare.length > 1 || dimensionKind(dataset, dimension) === "height") {
    const odd = spare.find((name) => !isPlace(name)) ?? dimension;
    const problem = `the dimension ${quoted(odd)} is not time, lead, station or member`;
    const remedy = 'keep one step of it, or call it "realization" if it counts members';
    throw new TailcastError("BAD_DATA", `${dataset.file}: ${problem}; ${remedy}`);
  }
  // A table whose only dimension is unknown is a list of cases.
  if (!isPlace(dimension) && rows.length(dimension) === rows.count) return undefined;
  const own = coordinateOf(dataset, dimension);
  if (own) return from(own);
  const counted = { dimensions: spare, shape: [rows.length(dimension)] };
  return { name: dimension, read: () => labelled(rows.places(counted), (place) => String(place + 1)) };
}
