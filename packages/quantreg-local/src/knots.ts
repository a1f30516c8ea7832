import { interpolate } from "@tailcast/core/internal";

/** At this spacing, the error of interpolation is small beside that of the fit itself (see the test). */
const KNOTS_PER_BANDWIDTH = 10;
/** A floor that most fits stay at, and a ceiling, so that a saved curve does not grow with the data. */
const FEWEST_KNOTS = 96;
const MOST_KNOTS = 2048;
/** The walk below ends within this many steps, however narrow the bandwidth. */
const MOST_STEPS = 1024 * MOST_KNOTS;

/** Points from `first` to `last`, spaced in proportion to the bandwidth at each. */
export function knotsFor(
  [first, last]: readonly [number, number],
  bandwidthAt: (centre: number) => number,
): Float64Array {
  if (first === last) return Float64Array.of(first);

  // Walk the range, and count the distance in bandwidths.
  const places = [first];
  const distances = [0];
  const leastStep = (last - first) / MOST_STEPS;
  for (let at = first; at < last; ) {
    const width = bandwidthAt(at);
    const step = Math.max(width / KNOTS_PER_BANDWIDTH, leastStep, 2 * Number.EPSILON * Math.abs(at));
    const next = Math.min(last, at + step);
    distances.push(distances[distances.length - 1] + (next - at) / width);
    places.push(next);
    at = next;
  }
  const total = distances[distances.length - 1];
  const gaps = Math.min(MOST_KNOTS, Math.max(FEWEST_KNOTS, Math.ceil(total * KNOTS_PER_BANDWIDTH)));
  return Float64Array.from({ length: gaps + 1 }, (_, i) =>
    interpolate(distances, places, total * (i / gaps)),
  );
}
