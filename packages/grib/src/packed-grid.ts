import type { GribGrid } from "@tailcast/core/internal";

export type GridData = Omit<GribGrid, "nearestTo">;

/**
 * A grid on its way between processes. Of a regular one only the axes travel, as its points would be copied many
 * times.
 */
export interface PackedGrid extends GridData {
  readonly isAxes: boolean;
}

export function packGrid(grid: GridData): PackedGrid {
  const { latitudes, longitudes, rowLength = 0 } = grid;
  let isAxes = rowLength > 0;
  for (let first = 0; isAxes && first < latitudes.length; first += rowLength)
    for (let i = 0; isAxes && i < rowLength; i++)
      isAxes = latitudes[first + i] === latitudes[first] && longitudes[first + i] === longitudes[i];
  if (!isAxes) return { ...grid, isAxes };
  const ofRows = new Float64Array(latitudes.length / rowLength).map((_, row) => latitudes[row * rowLength]);
  return { ...grid, latitudes: ofRows, longitudes: longitudes.slice(0, rowLength), isAxes };
}

export function unpackGrid({ isAxes, ...grid }: PackedGrid): GridData {
  if (!isAxes) return grid;
  const { length } = grid.longitudes;
  const size = grid.latitudes.length * length;
  const [latitudes, longitudes] = [new Float64Array(size), new Float64Array(size)];
  for (const [row, latitude] of grid.latitudes.entries()) {
    latitudes.fill(latitude, row * length, (row + 1) * length);
    longitudes.set(grid.longitudes, row * length);
  }
  return { ...grid, latitudes, longitudes };
}
