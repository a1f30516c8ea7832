import { parseUnit, pick } from "@tailcast/core/internal";
import { mean, median } from "simple-statistics";
import type { Stretch } from "../seen/profile";
import { brief, type Comparison, daysAmong, stretchWithin } from "./comparison";
import { unitSuspicions } from "./other-unit";

/**
 * Records get broken, and by more where the weather varies more. So amounts may stray beyond the training range by
 * half its width on a log scale, within these factors. Tenfold passes any storm or flood that a few years did not see.
 */
const LEAST_FACTOR = 3;
const MOST_FACTOR = 10;
/** Wind has no long tail, and no windy month is twice as windy as all before it. */
const LEAST_WIND_FACTOR = 2;
/** In kelvin: the worst heat waves have broken records by about a third of this. */
const MOST_DEGREES = 15;
/** What can be negative may stray by this many widths of the training range. */
const MOST_WIDTHS = 3;

function limitsOf(
  { variable, model, profiles }: Comparison,
  [, least, greatest]: Stretch,
  size: number,
): [number, number] {
  if (variable === "temperature") {
    const degrees = MOST_DEGREES / parseUnit(model.units ?? "K").scale;
    return [least - degrees, greatest + degrees];
  }
  const [, lowest, highest] = stretchWithin(profiles, 1);
  if (lowest < 0 || size < 0)
    return [least - MOST_WIDTHS * (highest - lowest), greatest + MOST_WIDTHS * (highest - lowest)];
  const leastFactor = variable === "wind" ? LEAST_WIND_FACTOR : LEAST_FACTOR;
  const factor = Math.min(MOST_FACTOR, Math.max(leastFactor, Math.sqrt(greatest / least)));
  return [least / factor, greatest * factor];
}

/**
 * The commonest mix-up of units that brings the forecasts into line, and the others that would. The one that makes
 * the day look most ordinary would hide a flood.
 */
function likeliestCause(comparison: Comparison, size: number, stretch: Stretch): string | undefined {
  const [low, high] = limitsOf(comparison, stretch, size);
  const [, , record] = stretchWithin(comparison.profiles, 1);
  const [first, ...others] = unitSuspicions(comparison, size, record).filter(
    ({ mended }) => mended > low && mended < high,
  );
  const units = others.flatMap(({ actual }) => actual ?? []);
  return (
    first &&
    first.text + (units.length > 0 ? `, but check the source, as ${units.join(" or ")} would fit too` : "")
  );
}

/** Holds the mean top member of the given rows against stretches of as many days in training. */
export function sizeWarning(comparison: Comparison, rows: Int32Array): string | undefined {
  const { table, forecasts, profiles } = comparison;
  if (rows.length === 0) return undefined;
  const stretch = stretchWithin(profiles, daysAmong(comparison, rows));
  const [length, least, greatest] = stretch;
  const tops = Array.from(pick(forecasts.top, rows));
  const size = mean(tops);
  const [low, high] = limitsOf(comparison, stretch, size);
  // One storm among ordinary rows raises their mean, but not their median.
  if (size >= low && (size <= high || median(tops) <= greatest)) return undefined;
  const what = table.members.length > 0 ? "top member" : "predictor";
  const span = length === 1 ? "single rows" : `stretches of ${length} days`;
  const cause =
    likeliestCause(comparison, size, stretch) ??
    "they may be of another variable, unit or period; give forecasts like those in training, or fit again";
  return `the forecasts are far ${size < low ? "below" : "above"} those in training: their ${what} averages ${brief(size)}, where ${span} had ${brief(least)} to ${brief(greatest)}, so ${cause}`;
}
