import type { ForecastTable, RegionGrid } from "@tailcast/core";
import { blankColumn } from "@tailcast/core/internal";
import type { NetcdfVariable } from "./hdf5-file";
import type { Layout } from "./layout";

const DIMENSIONS: Record<RegionGrid["kind"], readonly string[]> = {
  regular: ["lat", "lon"],
  mesh: ["y", "x"],
  points: ["point"],
};

/** The layout with the grid of a region in place of its stations, if the table is of one. */
export function onGrid(layout: Layout, { input }: ForecastTable): Layout | undefined {
  const names = layout.coordinates.find(({ name }) => name === "station")?.values as string[];
  if (!input?.region || !layout.lengths.has("station")) return undefined;
  const { kind, shape, latitudes, longitudes, cells } = input.region;
  const stations = input.options.stations ?? [];
  const dimensions = DIMENSIONS[kind];
  const size = shape.reduce((product, length) => product * length);
  const cellOf = new Map(stations.map(({ id }, s) => [id, cells[s]]));
  const heights = blankColumn(size);
  for (const [s, { height = Number.NaN }] of stations.entries()) heights[cells[s]] = height;

  const coordinate = (
    name: string,
    values: readonly number[],
    standard_name: string,
    units: string,
  ): NetcdfVariable => ({
    name,
    dimensions: kind === "regular" ? [name] : dimensions,
    values: Float64Array.from(values),
    attributes: { standard_name, units },
  });
  const orography = {
    name: "altitude",
    dimensions,
    values: heights,
    attributes: { standard_name: "surface_altitude", units: "m" },
  };
  return {
    ...layout,
    lengths: new Map([
      ...[...layout.lengths].filter(([name]) => name !== "station"),
      ...dimensions.map((name, d) => [name, shape[d]] as const),
    ]),
    cells: layout.cells.map(
      (cell) => Math.floor(cell / names.length) * size + (cellOf.get(names[cell % names.length]) as number),
    ),
    coordinates: [
      ...layout.coordinates.filter(({ name }) => name !== "station"),
      coordinate("lat", latitudes, "latitude", "degrees_north"),
      coordinate("lon", longitudes, "longitude", "degrees_east"),
      ...(heights.every(Number.isNaN) ? [] : [orography]),
    ],
  };
}
