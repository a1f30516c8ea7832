import { type Remark, TailcastError } from "@tailcast/core";
import type { GridPoints } from "@tailcast/core/internal";
import { type RegionPoints, regionPoints, withOrography } from "../../grid/region";
import { floorOf, Sampling, samplingWarnings } from "../../grid/sampling";
import { stencilsOf } from "../../grid/stencils";
import type { ReadOptions } from "../../options/read-options";
import type { Content } from "../../raw/raw-table";
import { dataVariables, dimensionKind, kindOf } from "./coordinates";
import { type Dataset, lengthsOf, sizeOf, textOf, type Variable } from "./dataset";
import { checkValues } from "./netcdf-limits";
import { orographyOf } from "./orography";
import { RowGrid } from "./row-grid";
import { unpackedAttributes, unpacker } from "./unpack";

const STATION = "station";

/** The coordinates of a grid, and the dimensions that they span. */
export interface NetcdfGrid {
  readonly latitude: Variable;
  readonly longitude: Variable;
  readonly dimensions: readonly string[];
  readonly orography?: Variable;
}

/**
 * The grid that a file's fields lie on, if any. Positions along one dimension are stations, unless cfgrib wrote them.
 */
export function findGrid(dataset: Dataset): NetcdfGrid | undefined {
  const data = dataVariables(dataset);
  const [latitudes, longitudes] = (["latitude", "longitude"] as const).map((kind) =>
    dataset.variables.filter((variable) => kindOf(variable) === kind && variable.type !== "text"),
  );
  // Some writers repeat the position of each station for every time.
  const isOfSpace = (name: string): boolean =>
    [undefined, "latitude", "longitude"].includes(dimensionKind(dataset, name));
  const liesOn = (variable: Variable, dimensions: readonly string[]): boolean =>
    dimensions.every((name) => variable.dimensions.includes(name) && isOfSpace(name)) &&
    (dimensions.length === 2 || (dimensions.length === 1 && variable.attributes.has("GRIB_gridType")));
  const grid = latitudes
    .flatMap((latitude) =>
      longitudes.map((longitude) => ({
        latitude,
        longitude,
        dimensions: [...new Set([...latitude.dimensions, ...longitude.dimensions])],
      })),
    )
    .find(({ dimensions }) => data.some((variable) => liesOn(variable, dimensions)));
  return grid && { ...grid, orography: orographyOf(dataset, grid.dimensions) };
}

/** Refuses a projected grid, or a reduced one from cdo, that does not give the latitude and longitude of its points. */
export function checkPlaced({ file, variables }: Dataset): void {
  const isProjected = (variable: Variable): boolean =>
    /^(?:projection_x_coordinate|grid_longitude)$/.test(textOf(variable, "standard_name")) &&
    variable.dimensions.join() === variable.name;
  const isReduced = variables.some((variable) => textOf(variable, "CDI_grid_type") === "gaussian_reduced");
  if (isReduced || variables.some(isProjected))
    throw new TailcastError(
      "BAD_DATA",
      `${file} does not give the latitude and longitude of its grid's points; add them with cdo setgridtype,${isReduced ? "regular" : "curvilinear"}`,
    );
}

/** A field with stations in the place of the grid's dimensions. */
function atStations(
  dataset: Dataset,
  variable: Variable,
  cells: RowGrid,
  sampling: Sampling,
  masked: Set<string>,
  floor?: number,
): Variable {
  const stations = sampling.stations.length;
  const others = variable.dimensions.filter((name) => !cells.dimensions.includes(name));
  const fields = new RowGrid(others, cells.lengths, () => {});
  const read = (): Float64Array => {
    checkValues(dataset.file, Math.max(sizeOf(variable.shape), fields.count * stations));
    const stored = variable.read() as ArrayLike<number>;
    const unpack = unpacker(variable);
    const places = cells.places(variable);
    const values = new Float64Array(fields.count * stations);
    for (const [i, start] of fields.places(variable).entries()) {
      const atPoints = Float64Array.from(sampling.points, (point) =>
        unpack(stored[start + places[point]] ?? Number.NaN),
      );
      // A field that was never written says nothing about where the mask is.
      const isWritten =
        atPoints.some(Number.isFinite) ||
        places.some((place) => Number.isFinite(unpack(stored[start + place])));
      if (isWritten) values.set(sampling.sample(atPoints, masked, floor), i * stations);
      else values.fill(Number.NaN, i * stations, (i + 1) * stations);
    }
    return values;
  };
  return {
    name: variable.name,
    type: "float64",
    dimensions: [...others, STATION],
    shape: [...others.map((name) => cells.length(name)), stations],
    attributes: unpackedAttributes(variable),
    read,
  };
}

/** A region's points with any heights, or else the stations, and how to take their values. */
function samplingOf(
  dataset: Dataset,
  { latitude, longitude, dimensions, orography }: NetcdfGrid,
  cells: RowGrid,
  { stations = [], region, interpolation }: ReadOptions,
): { sampling: Sampling; region?: RegionPoints } {
  const { file } = dataset;
  const grid: GridPoints = {
    latitudes: cells.numbers(latitude),
    longitudes: cells.numbers(longitude),
    rowLength: dimensions.length === 2 ? cells.length(dimensions[1]) : undefined,
  };
  if (!region)
    return { sampling: new Sampling(file, stations, stencilsOf(file, grid, stations, interpolation)) };
  const { stencils, ...points } = regionPoints(file, grid, region);
  const sampling = new Sampling(file, points.stations, stencils);
  if (!orography) return { sampling, region: points };
  const heights = atStations(dataset, orography, cells, sampling, new Set()).read() as Float64Array;
  return { sampling, region: withOrography(points, heights, textOf(orography, "units")) };
}

/**
 * Restates a gridded file as one of station series. `warnings` names the stations that got no values, and is whole
 * once the variables were read.
 */
export function sampleGrid(
  dataset: Dataset,
  grid: NetcdfGrid,
  options: ReadOptions,
  content: Content,
): { dataset: Dataset; region?: RegionPoints; warnings: () => Remark[] } {
  const { dimensions } = grid;
  const cells = new RowGrid(dimensions, lengthsOf(dataset), () => {});
  checkValues(dataset.file, cells.count);
  const { sampling, region } = samplingOf(dataset, grid, cells, options);
  const { stations } = sampling;
  const masked = new Set<string>();
  const data = dataVariables(dataset);
  const variables = dataset.variables.flatMap((variable): Variable[] => {
    const spanned = dimensions.filter((name) => variable.dimensions.includes(name)).length;
    if (spanned === 0) return [variable];
    if (spanned < dimensions.length || !data.includes(variable) || (region && variable === grid.orography))
      return [];
    const floor =
      content === "observations" ? floorOf(options.variable, textOf(variable, "units")) : undefined;
    return [atStations(dataset, variable, cells, sampling, masked, floor)];
  });
  const ids: Variable = {
    name: STATION,
    type: "text",
    dimensions: [STATION],
    shape: [stations.length],
    attributes: new Map([["cf_role", "timeseries_id"]]),
    read: () => stations.map(({ id }) => id),
  };
  return {
    dataset: { ...dataset, variables: [...variables, ids] },
    region,
    warnings: () => samplingWarnings(sampling.offGrid, region ? [] : masked),
  };
}
