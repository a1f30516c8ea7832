import { type Interpolation, type Station, TailcastError } from "@tailcast/core";
import { namedStations, type Stencil, stencilsOf } from "@tailcast/io/internal";
import type { Axes } from "../arrays/axes";

/** The points of a grid that some stations need, each once. */
export interface Points {
  readonly stations: readonly Station[];
  /** The index of each point along the latitudes, and along the longitudes. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Each station's stencil, which counts in these points. */
  readonly stencils: readonly Stencil[];
}

export function pointsOf(
  name: string,
  { latitudes, longitudes }: Axes,
  stations: readonly Station[],
  interpolation?: Interpolation,
): Points {
  const width = longitudes.length;
  const size = latitudes.length * width;
  const grid = { latitudes: new Float64Array(size), longitudes: new Float64Array(size), rowLength: width };
  for (const [row, latitude] of latitudes.entries()) {
    grid.latitudes.fill(latitude, row * width, (row + 1) * width);
    grid.longitudes.set(longitudes, row * width);
  }
  const stencils = stencilsOf(name, grid, stations, interpolation);
  const outside = stations.filter((_, i) => stencils[i].length === 0).map(({ id }) => id);
  if (outside.length > 0)
    throw new TailcastError(
      "BAD_DATA",
      `the grid of ${name} does not reach ${namedStations(outside)}; check that lat and lon are in degrees and not swapped`,
    );
  const points = [...new Set(stencils.flat().map(({ point }) => point))];
  const places = new Map(points.map((point, i) => [point, i]));
  return {
    stations,
    rows: points.map((point) => Math.floor(point / width)),
    columns: points.map((point) => point % width),
    stencils: stencils.map((own) =>
      own.map(({ point, weight }) => ({ point: places.get(point) as number, weight })),
    ),
  };
}
