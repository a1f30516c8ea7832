import { type RegionGrid, type Station, TailcastError } from "@tailcast/core";
import {
  distinctFinite,
  type GridPoints,
  isHeight,
  pick,
  rangeOf,
  rowsWhere,
  say,
} from "@tailcast/core/internal";
import { positionName } from "../spelling/position";
import { EDGE_DEGREES, eastwards, type Stencil } from "./stencil";

/** Coordinates are rounded to this many decimals, about 1 m, which hides the noise of single precision and of a decoder. */
const DECIMALS = 5;
/** In m/s². A geopotential over this is a height. */
const GRAVITY = 9.80665;

/** In degrees. The region runs eastwards from `west` for `width`. */
interface Bounds {
  readonly south: number;
  readonly north: number;
  readonly west: number;
  readonly width: number;
}

/** The points of a grid that lie in a region, as stations. */
export interface RegionPoints {
  readonly stations: readonly Station[];
  readonly grid: RegionGrid;
}

/** Reads SOUTH:NORTH,WEST:EAST. A region may cross the date line, as 170:-170 does. */
export function parseRegion(text: string): Bounds {
  const parts = /^([^:,]+):([^:,]+),([^:,]+):([^:,]+)$/.exec(String(text))?.slice(1) ?? [];
  const [south, north, west, east] = parts.map((part) => (part.trim() ? Number(part) : Number.NaN));
  if (south >= -90 && south <= north && north <= 90 && Math.abs(west) <= 360 && Math.abs(east) <= 360)
    return { south, north, west, width: east - west >= 360 ? 360 : eastwards(west, east) };
  throw new TailcastError(
    "BAD_OPTION",
    say`${{ option: "region" }} must be SOUTH:NORTH,WEST:EAST in degrees, such as 50.7:53.6,3.2:7.3, not "${text}"`,
  );
}

function rounded(degrees: number): number {
  return Number(degrees.toFixed(DECIMALS)) + 0;
}

function placesAlong(axis: readonly number[]): Map<number, number> {
  return new Map(axis.map((value, i) => [value, i]));
}

/** A grid of latitudes and longitudes, if the points fill one. */
function regularGrid(norths: Float64Array, easts: Float64Array): RegionGrid | undefined {
  const [latitudes, longitudes] = [norths, easts].map(distinctFinite);
  if (latitudes.length * longitudes.length !== norths.length) return undefined;
  const [rows, columns] = [latitudes, longitudes].map(placesAlong);
  const cells = Array.from(
    norths,
    (north, i) => (rows.get(north) as number) * longitudes.length + (columns.get(easts[i]) as number),
  );
  return { kind: "regular", shape: [latitudes.length, longitudes.length], latitudes, longitudes, cells };
}

/** The least box of a projected grid's rows and columns that holds some of its points. */
function meshGrid(
  grid: GridPoints,
  rowLength: number,
  points: Int32Array,
  eastOf: (point: number) => number,
): RegionGrid {
  const [top, bottom] = rangeOf(points.map((point) => Math.floor(point / rowLength)));
  const [left, right] = rangeOf(points.map((point) => point % rowLength));
  const [height, width] = [bottom - top + 1, right - left + 1];
  const box = Array.from(
    { length: height * width },
    (_, cell) => (top + Math.floor(cell / width)) * rowLength + left + (cell % width),
  );
  return {
    kind: "mesh",
    shape: [height, width],
    latitudes: box.map((point) => rounded(grid.latitudes[point])),
    longitudes: box.map(eastOf),
    cells: Array.from(
      points,
      (point) => (Math.floor(point / rowLength) - top) * width + (point % rowLength) - left,
    ),
  };
}

/** Finds a grid's points in a region, edges included, and the stencil of each. */
export function regionPoints(
  file: string,
  grid: GridPoints,
  region: string,
): RegionPoints & { stencils: Stencil[] } {
  const { south, north, west, width } = parseRegion(region);
  const isInside = (point: number): boolean =>
    grid.latitudes[point] >= south - EDGE_DEGREES &&
    grid.latitudes[point] <= north + EDGE_DEGREES &&
    eastwards(west - EDGE_DEGREES, grid.longitudes[point]) <= width + 2 * EDGE_DEGREES;
  // Longitudes are counted as the region's are, so that they rise across the meridians of 0° and 180°.
  const opposite = west + width / 2 - 180 - EDGE_DEGREES;
  const eastOf = (point: number): number => rounded(opposite + eastwards(opposite, grid.longitudes[point]));
  const nameOf = (point: number): string => positionName(rounded(grid.latitudes[point]), eastOf(point));
  // Some global grids repeat their first column at the end.
  const named = new Map(
    Array.from(rowsWhere(grid.latitudes.length, isInside), (point) => [nameOf(point), point]),
  );
  const points = Int32Array.from(named.values());
  if (points.length === 0) {
    const [lowest, highest] = rangeOf(grid.latitudes).map(rounded);
    const [first, last] = rangeOf(grid.longitudes).map(rounded);
    throw new TailcastError(
      "BAD_DATA",
      say`${file} has no grid point in the ${{ option: "region" }}; give one that holds a point of its grid, which spans ${lowest}:${highest},${first}:${last}`,
    );
  }
  const [norths, easts] = [pick(grid.latitudes, points).map(rounded), Float64Array.from(points, eastOf)];
  const list = (): RegionGrid => ({
    kind: "points",
    shape: [points.length],
    latitudes: [...norths],
    longitudes: [...easts],
    cells: [...points.keys()],
  });
  return {
    stations: Array.from(named.keys(), (id, i) => ({ id, latitude: norths[i], longitude: easts[i] })),
    grid:
      regularGrid(norths, easts) ??
      (grid.rowLength ? meshGrid(grid, grid.rowLength, points, eastOf) : list()),
    stencils: Array.from(points, (point) => [{ point, weight: 1 }]),
  };
}

/** The points with the weather model's orography as their heights. It is in metres, or a geopotential. */
export function withOrography(
  { stations, grid }: RegionPoints,
  values: ArrayLike<number>,
  units: string,
): RegionPoints {
  const perMetre = /s\W*2/.test(units) ? GRAVITY : 1;
  return {
    grid,
    stations: stations.map((station, i) =>
      isHeight(values[i] / perMetre) ? { ...station, height: values[i] / perMetre } : station,
    ),
  };
}
