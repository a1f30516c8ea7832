import type { Place } from "@tailcast/core";
import type { GridPoints } from "@tailcast/core/internal";
import { arcBetween, EDGE_DEGREES, type Locator, RADIANS, type Stencil } from "./stencil";

/** Newton's method gains digits so fast on a cell that is nearly a parallelogram that these steps are ample. */
const NEWTON_STEPS = 8;

/** Every so many points are looked at first, so that the full search can pass over most by their latitude. */
const COARSE_STRIDE = 997;

type Pair = readonly [number, number];

function nearestPoint({ latitudes, longitudes }: GridPoints, place: Place): number {
  const { latitude } = place;
  let [best, least] = [-1, Number.POSITIVE_INFINITY];
  for (const stride of [COARSE_STRIDE, 1]) {
    for (let point = 0; point < latitudes.length; point += stride) {
      if (Math.abs(latitudes[point] - latitude) >= least) continue;
      const degrees = arcBetween(place, latitudes[point], longitudes[point]) / RADIANS;
      if (degrees < least) [best, least] = [point, degrees];
    }
  }
  return best;
}

/** A point on the stereographic map that has `centre` at its origin, in degrees east and north. */
function onMap(centre: Place, latitude: number, longitude: number): Pair {
  const [north, own, east] = [latitude, centre.latitude, longitude - centre.longitude].map(
    (d) => d * RADIANS,
  );
  const across = Math.cos(north) * Math.cos(east);
  const scale = 2 / RADIANS / (1 + Math.sin(own) * Math.sin(north) + Math.cos(own) * across);
  return [
    scale * Math.cos(north) * Math.sin(east),
    scale * (Math.cos(own) * Math.sin(north) - Math.sin(own) * across),
  ];
}

/**
 * Where the origin lies in a cell, as shares of its two sides. The corners are at (0, 0), (1, 0), (0, 1) and (1, 1).
 */
function sharesIn([a, b, c, d]: readonly Pair[]): Pair {
  let [s, t] = [0.5, 0.5];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const [x, y] = [0, 1].map((k) => {
      const twist = a[k] - b[k] - c[k] + d[k];
      const byS = b[k] - a[k] + t * twist;
      return { at: a[k] + s * byS + t * (c[k] - a[k]), byS, byT: c[k] - a[k] + s * twist };
    });
    const determinant = x.byS * y.byT - x.byT * y.byS;
    s -= (x.at * y.byT - y.at * x.byT) / determinant;
    t -= (y.at * x.byS - x.at * y.byS) / determinant;
  }
  return [s, t];
}

/** The stencil of a place in the cell with these corners, which is empty if it lies outside. */
function inCell({ latitudes, longitudes }: GridPoints, corners: readonly number[], place: Place): Stencil {
  const mapped = corners.map((point) => onMap(place, latitudes[point], longitudes[point]));
  const slack = EDGE_DEGREES / Math.hypot(mapped[1][0] - mapped[0][0], mapped[1][1] - mapped[0][1]);
  const shares = sharesIn(mapped);
  if (!shares.every((share) => share >= -slack && share <= 1 + slack)) return [];
  const [s, t] = shares.map((share) => Math.min(1, Math.max(0, share)));
  const weights = [(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t];
  return corners.map((point, k) => ({ point, weight: weights[k] }));
}

/**
 * The locator of a projected or rotated grid, from the places of its points alone. A cell is so small that any
 * conformal map of it has the same shape, so one that is centred on the station stands in for the grid's own.
 */
export function meshLocator(grid: GridPoints, rowLength: number): Locator {
  const rows = grid.latitudes.length / rowLength;
  return (place) => {
    const nearest = nearestPoint(grid, place);
    if (nearest < 0) return [];
    const [column, row] = [nearest % rowLength, Math.floor(nearest / rowLength)];
    for (const j of [row, row - 1].filter((at) => at >= 0 && at + 1 < rows)) {
      for (const i of [column, column - 1].filter((at) => at >= 0 && at + 1 < rowLength)) {
        const first = j * rowLength + i;
        const stencil = inCell(grid, [first, first + 1, first + rowLength, first + rowLength + 1], place);
        if (stencil.length > 0) return stencil;
      }
    }
    return [];
  };
}
