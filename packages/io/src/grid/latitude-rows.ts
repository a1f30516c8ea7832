import { countAtMost, type GridPoints } from "@tailcast/core";
import { EDGE_DEGREES, eastwards, type Locator, type Stencil } from "./stencil";

/** A gap between points that is this many times any other is no cell, but the part of the earth that the grid lacks. */
const OUTSIDE_RATIO = 1.5;

/** Points of one latitude, by their places in the grid. */
interface Row {
  readonly latitude: number;
  readonly first: number;
  readonly stride: number;
  readonly count: number;
}

/** A row's points from west to east. */
interface Ring {
  readonly points: Int32Array;
  readonly longitudes: Float64Array;
  /** The point east of which the row stops, or -1 if it goes round the earth. */
  readonly last: number;
}

function runsOfLatitude(latitudes: Float64Array): Row[] {
  const rows: Row[] = [];
  for (let first = 0, end = 0; first < latitudes.length; first = end) {
    end++;
    while (end < latitudes.length && latitudes[end] === latitudes[first]) end++;
    rows.push({ latitude: latitudes[first], first, stride: 1, count: end - first });
  }
  return rows;
}

/** The rows from south to north, if the grid is made of such, be it stored row by row or column by column. */
function rowsOf({ latitudes, rowLength }: GridPoints): Row[] | undefined {
  const stride = rowLength ?? latitudes.length;
  const isByColumn =
    rowLength && latitudes.every((latitude, point) => latitude === latitudes[point % stride]);
  const isByRow =
    !rowLength || latitudes.every((latitude, point) => latitude === latitudes[point - (point % stride)]);
  if (!isByRow && !isByColumn) return undefined;
  const count = latitudes.length / stride;
  const rows = isByRow
    ? runsOfLatitude(latitudes)
    : Array.from(latitudes.subarray(0, stride), (latitude, first) => ({ latitude, first, stride, count }));
  const isScattered = !rowLength && rows.length > latitudes.length / 2;
  if (isScattered || new Set(rows.map(({ latitude }) => latitude)).size < rows.length) return undefined;
  return rows.sort((a, b) => a.latitude - b.latitude);
}

function ringOf({ longitudes: all }: GridPoints, { first, stride, count }: Row): Ring {
  const points = new Int32Array(count)
    .map((_, i) => first + i * stride)
    .sort((a, b) => eastwards(0, all[a]) - eastwards(0, all[b]));
  const longitudes = Float64Array.from(points, (point) => eastwards(0, all[point]));
  const gaps = longitudes.map((longitude, i) => (longitudes[i + 1] ?? longitudes[0] + 360) - longitude);
  const [widest, next = 0] = gaps.toSorted().reverse();
  return { points, longitudes, last: widest > OUTSIDE_RATIO * next ? gaps.indexOf(widest) : -1 };
}

/** The two points of a row on either side of a longitude, which share `weight`. */
function along({ points, longitudes, last }: Ring, longitude: number, weight: number): Stencil {
  const { length } = points;
  const west = (countAtMost(longitudes, eastwards(0, longitude)) + length - 1) % length;
  const east = (west + 1) % length;
  const [fromWest, toEast] = [eastwards(longitudes[west], longitude), eastwards(longitude, longitudes[east])];
  if (west === last) {
    if (Math.min(fromWest, toEast) > EDGE_DEGREES) return [];
    return [{ point: points[fromWest < toEast ? west : east], weight }];
  }
  const share = fromWest / (fromWest + toEast);
  return [
    { point: points[west], weight: weight * (1 - share) },
    { point: points[east], weight: weight * share },
  ];
}

/**
 * The locator of a grid whose rows follow latitudes, regular or reduced; or nothing for any other grid. It is linear in
 * longitude along the rows to the south and north, and then in latitude. Between a global grid's last row and the
 * pole, that row alone counts.
 */
export function latitudeRowsLocator(grid: GridPoints): Locator | undefined {
  const rows = rowsOf(grid);
  if (!rows) return undefined;
  const latitudes = Float64Array.from(rows, ({ latitude }) => latitude);
  const rings: Ring[] = [];
  const ringAt = (row: number): Ring => {
    rings[row] ??= ringOf(grid, rows[row]);
    return rings[row];
  };
  return ({ latitude, longitude }) => {
    const north = countAtMost(latitudes, latitude);
    if (north === 0 || north === rows.length) {
      const [edge, inner] = north === 0 ? [0, 1] : [north - 1, north - 2];
      const toPole = Math.abs((north === 0 ? -90 : 90) - latitudes[edge]);
      const isCap = ringAt(edge).last < 0 && toPole < Math.abs(latitudes[edge] - latitudes[inner]);
      const isOn = isCap || Math.abs(latitude - latitudes[edge]) <= EDGE_DEGREES;
      return isOn ? along(ringAt(edge), longitude, 1) : [];
    }
    const share = (latitude - latitudes[north - 1]) / (latitudes[north] - latitudes[north - 1]);
    const sides = [along(ringAt(north - 1), longitude, 1 - share), along(ringAt(north), longitude, share)];
    return sides.every(({ length }) => length > 0) ? sides.flat() : [];
  };
}
