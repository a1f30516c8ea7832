import type { Remark, Side } from "@tailcast/core";
import { joinPhrases, parseUnit, pick, say, traitsOf, warning } from "@tailcast/core/internal";
import { mean, median } from "simple-statistics";
import type { Stretch } from "../seen/profile";
import { brief, type Comparison, daysAmong, stretchWithin } from "./comparison";
import { type Suspicion, unitSuspicions } from "./other-unit";

/**
 * Records get broken, and by more where the weather varies more. So amounts may stray beyond the training range by half its
 * width on a log scale, from the variable's own factor up to this. Tenfold passes any storm or flood that a few years did not see.
 */
const MOST_FACTOR = 10;
/** In kelvin: the worst heat waves have broken records by about a third of this. */
const MOST_DEGREES = 15;
/** What can be negative may stray by this many widths of the training range. */
const MOST_WIDTHS = 3;

function limitsOf(
  { variable, model, profiles }: Comparison,
  [, least, greatest]: Stretch,
  size: number,
): [number, number] {
  const { hasArbitraryZero, recordFactor } = traitsOf(variable);
  if (hasArbitraryZero) {
    const degrees = MOST_DEGREES / parseUnit(model.units ?? "K").scale;
    return [least - degrees, greatest + degrees];
  }
  const [, lowest, highest] = stretchWithin(profiles, 1);
  if (lowest < 0 || size < 0)
    return [least - MOST_WIDTHS * (highest - lowest), greatest + MOST_WIDTHS * (highest - lowest)];

  const factor = Math.min(MOST_FACTOR, Math.max(recordFactor, Math.sqrt(greatest / least)));
  return [least / factor, greatest * factor];
}

/**
 * The commonest mix-up of units that brings the forecasts into line, and the others that would. The one that makes
 * the day look most ordinary would hide a flood.
 */
function likeliestCause(comparison: Comparison, size: number, stretch: Stretch): Suspicion | undefined {
  const [low, high] = limitsOf(comparison, stretch, size);
  const [, , record] = stretchWithin(comparison.profiles, 1);
  const [first, ...others] = unitSuspicions(comparison, size, record).filter(
    ({ mended }) => mended > low && mended < high,
  );
  const units = others.flatMap(({ actual }) => actual ?? []);
  const also = units.length > 0 && `, but check the source, as ${units.join(" or ")} would fit too`;
  return first && { ...first, text: joinPhrases([first.text, also]) };
}

/** Holds the mean top member of the given rows against stretches of as many days in training. */
export function sizeWarning(comparison: Comparison, rows: Int32Array): Remark | undefined {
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
  const suspicion = likeliestCause(comparison, size, stretch);
  const cause =
    suspicion?.text ??
    "they may be of another variable, unit or period; give forecasts like those in training, or fit again";
  const side: Side = size < low ? "below" : "above";
  return warning(
    "unlike-training",
    say`the forecasts are far ${side} those in training: their ${what} averages ${brief(size)}, where ${span} had ${brief(least)} to ${brief(greatest)}, so ${cause}`,
    { side, size, ...suspicion?.values },
  );
}
