import type { Labels } from "@tailcast/core";
import { groupedBy, pick } from "@tailcast/core/internal";
import { meanAndSpread } from "@tailcast/regression/internal";
import { meanOf } from "../../table/columns";
import type { AddedPart } from "./added-part";
import type { AveragingScale, Change } from "./sources";

/** The sds of sound models differ by less than this factor, much of it by season. To match them would mislead in another season. */
const USUAL_SD_RATIO = 1.25;
/** A station's own correction counts for half at this many rows. */
const HALF_ROWS = 20;

/** How an added ensemble is brought to the climate of the main one. */
type Line = Pick<AddedPart, "shift" | "stretch" | "stations">;

/** Takes a row's added member to the scale, and along the line. */
export function ontoMain(
  { isRoots, to }: AveragingScale,
  { shift, stretch, stations }: Line,
  station?: Labels,
): Change {
  const known = new Map(stations);
  const corrections = station?.names.map((name) => known.get(name));
  const correctionAt = (row: number): number | undefined => station && corrections?.[station.codes[row]];
  return isRoots
    ? (value, row) => (correctionAt(row) ?? 1) * Math.max(0, shift + stretch * to(value))
    : (value, row) => (correctionAt(row) ?? 0) + shift + stretch * to(value);
}

/**
 * The line that gives some centres the mean of the main ones, and their sd if that clearly differs. Roots are never shifted
 * up, so that a dry member stays dry, and are multiplied instead.
 */
export function pooledLine(main: Float64Array, own: Float64Array, { isRoots }: AveragingScale): Line {
  const [target, given] = [main, own].map(meanAndSpread);
  const ratio = target.spread / given.spread;
  const stretch = Number.isFinite(Math.log(ratio)) && Math.max(ratio, 1 / ratio) > USUAL_SD_RATIO ? ratio : 1;
  const shift = target.mean - stretch * given.mean;
  if (!isRoots || shift <= 0) return { shift, stretch, stations: [] };
  return { shift: 0, stretch: given.mean > 0 ? target.mean / given.mean : 1, stations: [] };
}

/** Each model has its own hills and coasts. These corrections keep that lasting difference from passing for the day's doubt. */
export function stationCorrections(
  main: Float64Array,
  own: Float64Array,
  names: readonly string[],
  { isRoots }: AveragingScale,
): Line["stations"] {
  const byStation = groupedBy(names.keys(), (row) => names[row]);
  if (byStation.size < 2) return [];
  return Array.from(byStation, ([name, rows]) => {
    const [target, given] = [main, own].map((centres) => meanOf(pick(centres, rows)));
    const share = rows.length / (rows.length + HALF_ROWS);
    if (!isRoots) return [name, share * (target - given)];
    return [name, target > 0 && given > 0 ? (target / given) ** share : 1];
  });
}
