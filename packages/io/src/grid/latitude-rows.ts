import { countAtMost, type GridPoints, pick } from "@tailcast/core/internal";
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

/** A row's points from west to east. Rows with the same longitudes share one. */
interface Ring {
  readonly stored: Float64Array;
  /** The place in the row of each of `longitudes`. */
  readonly order: Int32Array;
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

/** The rows of a grid that is stored column by column, if it is. */
function rowsAcrossColumns(latitudes: Float64Array, stride: number): Row[] | undefined {
  if (!latitudes.every((latitude, point) => latitude === latitudes[point % stride])) return undefined;
  const count = latitudes.length / stride;
  return Array.from(latitudes.subarray(0, stride), (latitude, first) => ({ latitude, first, stride, count }));
}

/** The rows from south to north, if the grid is made of such. */
function rowsOf({ latitudes, rowLength }: GridPoints): Row[] | undefined {
  const isByRow = rowLength === 1 || latitudes[0] === latitudes[1];
  const rows = rowLength && !isByRow ? rowsAcrossColumns(latitudes, rowLength) : runsOfLatitude(latitudes);
  if (!rows || new Set(rows.map(({ latitude }) => latitude)).size < rows.length) return undefined;
  const areWhole = rowLength
    ? rows.every(({ count }) => count === rows[0].count)
    : rows.length <= latitudes.length / 2;
  return areWhole ? rows.sort((a, b) => a.latitude - b.latitude) : undefined;
}

function longitudesOf({ longitudes }: GridPoints, { first, stride, count }: Row): Float64Array {
  if (stride === 1) return longitudes.subarray(first, first + count);
  return new Float64Array(count).map((_, i) => longitudes[first + i * stride]);
}

function ringOf(stored: Float64Array): Ring {
  const turned = stored.map((longitude) => eastwards(0, longitude));
  const order = Int32Array.from(stored.keys()).sort((a, b) => turned[a] - turned[b]);
  const longitudes = pick(turned, order);
  const gaps = longitudes.map((longitude, i) => (longitudes[i + 1] ?? longitudes[0] + 360) - longitude);
  const [widest, next = 0] = gaps.toSorted().reverse();
  return { stored, order, longitudes, last: widest > OUTSIDE_RATIO * next ? gaps.indexOf(widest) : -1 };
}

/** The two points of a row on either side of a longitude, which share `weight`. */
function along(
  { first, stride }: Row,
  { order, longitudes, last }: Ring,
  longitude: number,
  weight: number,
): Stencil {
  const { length } = order;
  const pointAt = (i: number): number => first + order[i] * stride;
  const west = (countAtMost(longitudes, eastwards(0, longitude)) + length - 1) % length;
  const east = (west + 1) % length;
  const [fromWest, toEast] = [eastwards(longitudes[west], longitude), eastwards(longitude, longitudes[east])];
  if (west === last) {
    if (Math.min(fromWest, toEast) > EDGE_DEGREES) return [];
    return [{ point: pointAt(fromWest < toEast ? west : east), weight }];
  }
  const share = fromWest / (fromWest + toEast);
  return [
    { point: pointAt(west), weight: weight * (1 - share) },
    { point: pointAt(east), weight: weight * share },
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
  const ringsByLength = new Map<number, Ring>();
  const ringAt = (row: number): Ring => {
    const stored = longitudesOf(grid, rows[row]);
    const known = ringsByLength.get(stored.length);
    const ring = known?.stored.every((longitude, i) => longitude === stored[i]) ? known : ringOf(stored);
    ringsByLength.set(stored.length, ring);
    return ring;
  };
  return ({ latitude, longitude }) => {
    const north = countAtMost(latitudes, latitude);
    if (north === 0 || north === rows.length) {
      const [edge, inner] = north === 0 ? [0, 1] : [north - 1, north - 2];
      const toPole = Math.abs((north === 0 ? -90 : 90) - latitudes[edge]);
      const isCap = ringAt(edge).last < 0 && toPole < Math.abs(latitudes[edge] - latitudes[inner]);
      const isOn = isCap || Math.abs(latitude - latitudes[edge]) <= EDGE_DEGREES;
      return isOn ? along(rows[edge], ringAt(edge), longitude, 1) : [];
    }
    const share = (latitude - latitudes[north - 1]) / (latitudes[north] - latitudes[north - 1]);
    const sides = [
      along(rows[north - 1], ringAt(north - 1), longitude, 1 - share),
      along(rows[north], ringAt(north), longitude, share),
    ];
    return sides.every(({ length }) => length > 0) ? sides.flat() : [];
  };
}
