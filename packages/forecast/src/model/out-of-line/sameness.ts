import { pick, rangeOf } from "@tailcast/core";
import { median } from "simple-statistics";
import { relativeSpread } from "../seen/profile";
import { dailySeries } from "../seen/row-forecasts";
import { brief, type Comparison, stretchWithin } from "./comparison";

/** A dry spell may last this many times the longest in training, and a week more. */
const REPEAT_FACTOR = 2;
const SPARE_DAYS = 7;
/** Members may be this many times closer together than in any training row. */
const SPREAD_FACTOR = 4;

/** Warns of forecasts that are all one value, as in a file that was filled with zeros or a code. */
export function constantWarning({ table, forecasts, rows, profiles }: Comparison): string | undefined {
  const [least, greatest] = rangeOf(pick(forecasts.top, rows));
  if (least !== greatest || rows.some((row) => forecasts.spread[row] > 0)) return undefined;
  const [, days] = rangeOf(dailySeries(table, forecasts.top, rows).map(({ length }) => length));
  const [, longest] = rangeOf(profiles.map(({ longestRepeat }) => longestRepeat));
  if (days <= REPEAT_FACTOR * longest + SPARE_DAYS) return undefined;
  return `every forecast is ${brief(least)} on all ${days} days, while the longest such spell in training lasted ${longest}, so the file may hold a filler in place of forecasts; fetch it again`;
}

/** Warns of members that agree far better than any did in training, as temperatures do when taken for rain. */
export function spreadWarning(
  { forecasts, variable, profiles }: Comparison,
  rows: Int32Array,
): string | undefined {
  const [leastSpread] = rangeOf(profiles.map((profile) => profile.leastSpread));
  const [, , record] = stretchWithin(profiles, 1);
  // Training says nothing of the spread in a storm beyond it, except that there is some.
  const spreads = Array.from(rows)
    .filter(
      (row) => forecasts.spread[row] === 0 || (forecasts.spread[row] > 0 && forecasts.top[row] <= record),
    )
    .map((row) => relativeSpread(forecasts, row, variable));
  if (2 * spreads.length <= rows.length || median(spreads) * SPREAD_FACTOR >= leastSpread) return undefined;
  return "the members are far closer together than in any row of training, so they may be of another variable, copies of one forecast or a filler; give the members of the ensemble that the model was fitted to";
}
