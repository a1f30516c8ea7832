import type { Remark } from "@tailcast/core";
import { pick, rangeOf, say, traitsOf, warning } from "@tailcast/core/internal";
import { median } from "simple-statistics";
import { relativeSpread, showsSpread } from "../seen/profile";
import { brief, type Comparison, daysAmong, stretchWithin } from "./comparison";

/** A dry spell may last this many times the longest in training, and a week more. */
const REPEAT_FACTOR = 2;
const SPARE_DAYS = 7;
/** On one day, members may be this many times closer together than in any training row; on most of many, no closer. */
const SPREAD_FACTOR = 4;

/** Warns of rows whose members are all one whole number below zero, for a variable that is never so. */
export function codeWarning({ forecasts: { top, spread }, rows, variable }: Comparison): Remark | undefined {
  const { floor } = traitsOf(variable);
  const coded = rows.filter((row) => top[row] < floor && Number.isInteger(top[row]) && !(spread[row] > 0));
  if (coded.length === 0) return undefined;
  return warning(
    "looks-like-missing-code",
    say`every forecast in row ${coded[0] + 1} is ${top[coded[0]]}, which is read as next to nothing but may be a code for a missing value; if so, give ${{ option: "missing", value: [String(top[coded[0]])] }}`,
    { row: coded[0] + 1, value: top[coded[0]] },
  );
}

/** Warns of forecasts that are all one value, as in a file that was filled with zeros or a code. */
export function constantWarning(comparison: Comparison): Remark | undefined {
  const { forecasts, rows, profiles, variable } = comparison;
  const [least, greatest] = rangeOf(pick(forecasts.top, rows));
  if (least !== greatest || rows.some((row) => forecasts.spread[row] > 0)) return undefined;
  const days = daysAmong(comparison, rows);
  // The spells of unchanging rain in training were dry ones.
  const isWet = traitsOf(variable).hasDryDays && least >= median(profiles.map((profile) => profile.median));
  const [, longest] = rangeOf(profiles.map(({ longestRepeat }) => (isWet ? 0 : longestRepeat)));
  if (days <= REPEAT_FACTOR * longest + SPARE_DAYS) return undefined;
  return warning(
    "constant-forecasts",
    `every forecast is ${brief(least)} on all ${days} days, far longer than any such spell in training, so the file may hold a filler in place of forecasts; fetch it again`,
    { value: least, days },
  );
}

/** Warns of members that agree far better than any did in training, as temperatures do when taken for rain. */
export function spreadWarning(comparison: Comparison): Remark | undefined {
  const { forecasts, variable, profiles, rows } = comparison;
  const { top, spread } = forecasts;
  const [leastSpread] = rangeOf(profiles.map((profile) => profile.leastSpread));
  const [, usual] = rangeOf(profiles.map((profile) => profile.median));
  const [, , record] = stretchWithin(profiles, 1);
  const traits = traitsOf(variable);
  const telling = rows.filter((row) => showsSpread(top[row], usual, traits));
  const factor = SPREAD_FACTOR ** (1 / daysAmong(comparison, telling));
  // Training says nothing of the spread in a storm beyond it, except that there is some.
  const close = telling.filter(
    (row) =>
      (top[row] <= record || spread[row] === 0) &&
      relativeSpread(forecasts, row, traits) * factor < leastSpread,
  );
  if (2 * close.length <= telling.length) return undefined;
  return warning(
    "members-too-close",
    "the members are far closer together than in any row of training, so they may be of another variable, copies of one forecast or a filler; give the members of the ensemble that the model was fitted to",
  );
}
