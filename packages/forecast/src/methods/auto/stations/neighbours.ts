import type { Place } from "@tailcast/core";
import { countAtMost } from "@tailcast/core/internal";

const EARTH_KM = 6371;
const RADIANS = Math.PI / 180;

/** A place in space, in km from the earth's centre. The third coordinate points north. */
export type Point = readonly [number, number, number];

export function pointOf({ latitude, longitude }: Place): Point {
  const across = EARTH_KM * Math.cos(latitude * RADIANS);
  return [
    across * Math.cos(longitude * RADIANS),
    across * Math.sin(longitude * RADIANS),
    EARTH_KM * Math.sin(latitude * RADIANS),
  ];
}

/** The chord in km. Unlike the arc, it makes a valid covariance of any kernel that is valid in space. */
export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

/** Finds the places in a list of the `count` points nearest to any other, the nearest first. `skipped` is left out. */
export function neighbourFinder(
  points: readonly Point[],
): (to: Point, count: number, skipped?: number) => number[] {
  const northwards = [...points.keys()].sort((a, b) => points[a][2] - points[b][2] || a - b);
  const norths = Float64Array.from(northwards, (i) => points[i][2]);
  return (to, count, skipped) => {
    const [found, distances]: [number[], number[]] = [[], []];
    const gapAt = (rank: number): number => Math.abs((norths[rank] ?? Number.POSITIVE_INFINITY) - to[2]);
    let above = countAtMost(norths, to[2]);
    let below = above - 1;
    // No point is nearer than its gap to the north or south, so the search ends when that gap is too wide.
    while (Math.min(gapAt(below), gapAt(above)) < (distances[count - 1] ?? Number.POSITIVE_INFINITY)) {
      const next = northwards[gapAt(below) < gapAt(above) ? below-- : above++];
      const distance = distanceBetween(points[next], to);
      if (next === skipped || distance >= distances[count - 1]) continue;
      let rank = Math.min(found.length, count - 1);
      for (; rank > 0 && distances[rank - 1] > distance; rank--) {
        found[rank] = found[rank - 1];
        distances[rank] = distances[rank - 1];
      }
      found[rank] = next;
      distances[rank] = distance;
    }
    return found;
  };
}
