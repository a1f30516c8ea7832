import { type Interpolation, type Place, TailcastError } from "@tailcast/core";
import type { GribGrid, GridPoints } from "@tailcast/core/internal";
import { latitudeRowsLocator } from "./latitude-rows";
import { meshLocator } from "./mesh";
import { arcBetween, eastwards, type Stencil } from "./stencil";

/** Distances that differ by less than this many radians, under a centimetre, are equal. */
const TIE = 1e-9;

/** A corner with less weight than this has it from rounding, and must not mask a station that lies on its neighbour. */
const LEAST_WEIGHT = 1e-9;

function cellsOf(file: string, grid: GridPoints, places: readonly Place[]): Stencil[] {
  const locate =
    latitudeRowsLocator(grid) ?? (grid.rowLength ? meshLocator(grid, grid.rowLength) : undefined);
  if (locate) return places.map((place) => locate(place));
  throw new TailcastError(
    "BAD_DATA",
    `${file}: the points of its grid form neither latitudes nor a mesh; regrid it with cdo remap`,
  );
}

/** The nearest corners of a cell. Of several that are as near, the eastern comes first, and then the southern. */
function nearestCorners({ latitudes, longitudes }: GridPoints, cell: Stencil, place: Place): number[] {
  const arcs = cell.map(({ point }) => arcBetween(place, latitudes[point], longitudes[point]));
  const least = Math.min(...arcs);
  const isEast = (point: number): number => Number(eastwards(place.longitude, longitudes[point]) < 180);
  return cell
    .filter((_, k) => arcs[k] <= least + TIE)
    .map(({ point }) => point)
    .sort((a, b) => isEast(b) - isEast(a) || latitudes[a] - latitudes[b]);
}

function atPoint(point: number | undefined): Stencil {
  return point === undefined ? [] : [{ point, weight: 1 }];
}

/** The stencil of each place on a grid. */
export function stencilsOf(
  file: string,
  grid: GridPoints,
  places: readonly Place[],
  interpolation: Interpolation = "nearest",
): Stencil[] {
  return cellsOf(file, grid, places).map((cell, i) =>
    interpolation === "nearest"
      ? atPoint(nearestCorners(grid, cell, places[i])[0])
      : cell.filter(({ weight }) => weight > LEAST_WEIGHT),
  );
}

/**
 * The same on a grid of GRIB. Halfway between two points, ecCodes chooses, so that its own tools give the same
 * values.
 */
export async function gribStencilsOf(
  file: string,
  grid: GribGrid,
  places: readonly Place[],
  interpolation: Interpolation = "nearest",
): Promise<Stencil[]> {
  if (interpolation !== "nearest") return stencilsOf(file, grid, places, interpolation);
  const corners = cellsOf(file, grid, places).map((cell, i) => nearestCorners(grid, cell, places[i]));
  const tied = places.filter((_, i) => corners[i].length > 1);
  const found = tied.length > 0 ? await grid.nearestTo(tied) : [];
  return corners.map((points, i) =>
    atPoint(points.find((point) => point === found[tied.indexOf(places[i])]) ?? points[0]),
  );
}
