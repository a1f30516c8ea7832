import type { Remark } from "@tailcast/core";
import { parseUnit, pick, rangeOf, say, traitsOf, UNIT_KINDS, warning } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { agreementClass, type Drizzle, decimalsOf, sizeClass, WET } from "../seen/drizzle";
import { brief, type Comparison, daysAmong, stretchWithin } from "./comparison";
import { misreadAdvice } from "./other-unit";

const [MILLIMETRE, METRE] = UNIT_KINDS.depth.suspects;
/** In mm: a storm may reach this, or else twice the record. Any larger value shows that the file is not in metres. */
const STORM = 150;
const BEYOND_RECORD = 2;
/** Training that never reached this may have been in metres itself. */
const LEAST_RECORD = 1;
/** A row is odd if at most this share of the training rows were like it. That about bounds the false alarms. */
const RARE = 0.002;
/** The same where the values have more decimals than any in training, which itself shows that something changed. */
const RARE_IF_FINER = 0.1;
/** Rows within this many classes of agreement count as alike, since drizzle changes with the weather model. */
const SLACK = 1;
/** Of many rows, one may be odd by chance. This share of those that would be wet must be. */
const ODD_SHARE = 1 / 3;
/** Up to this many decimals, values under 0.01 have one digit, and agree by rounding alone. */
const COARSE_DECIMALS = 3;
const WET_IF_COARSE = 10;
/** Drizzle for a shorter time than this is no evidence by itself. */
const FEWEST_DAYS = 8;

/** Why forecasts are no drizzle. */
const EVIDENCE = {
  duration: "stay so for longer than any did in training",
  decimals: "have more decimals than any in training",
  agreement: "are unlike the drizzle in training",
};

/** The rows that were about as small, and whose members agreed at least as well. */
function countAlike({ counts }: Drizzle, size: number, agreement: number): number {
  const least = Math.max(0, agreement - SLACK);
  return sum(counts.slice(size, size + 2).flatMap((sameSize) => sameSize.slice(least)));
}

/** Whether enough of the rows that would be `wet` mm look wet, and are rare both in their group and in all. */
function looksWet({ model, forecasts, assignments }: Comparison, wet: number, rare: number): boolean {
  const drizzles = model.groups.flatMap(({ seen }) => seen?.forecasts?.drizzle ?? []);
  const trainingRows = sum(model.groups.map(({ rows }) => rows));
  const alikeInAll = new Map<string, number>();
  let [tried, odd] = [0, 0];
  for (const { group, rows } of assignments) {
    const drizzle = group.seen?.forecasts?.drizzle;
    for (const row of rows) {
      if (!drizzle || forecasts.top[row] * METRE.scale < wet) continue;
      tried++;
      const [size, agreement] = [sizeClass(forecasts.top[row]), agreementClass(forecasts, row)];
      if (agreement < drizzle.wetAgreement || countAlike(drizzle, size, agreement) > rare * group.rows)
        continue;
      const key = `${size} ${agreement}`;
      const alike = alikeInAll.get(key) ?? sum(drizzles.map((each) => countAlike(each, size, agreement)));
      alikeInAll.set(key, alike);
      if (alike <= rare * trainingRows) odd++;
    }
  }
  return odd > 0 && odd >= ODD_SHARE * tried;
}

/** Why forecasts that reach no more than `greatest` are no drizzle, if they are not. */
function evidenceOf(comparison: Comparison, greatest: number): keyof typeof EVIDENCE | undefined {
  const { table, forecasts, profiles, rows } = comparison;
  const wetRows = rows.filter((row) => forecasts.top[row] > 0);
  const [days, least] = stretchWithin(profiles, daysAmong(comparison, wetRows));
  if (days >= FEWEST_DAYS && greatest < least) return "duration";
  const decimals = decimalsOf(table.members.length > 0 ? table.members : [forecasts.top]);
  if (profiles.every(({ drizzle }) => drizzle && decimals > drizzle.decimals))
    return looksWet(comparison, WET, RARE_IF_FINER) ? "decimals" : undefined;
  const wet = decimals <= COARSE_DECIMALS ? WET_IF_COARSE : WET;
  return looksWet(comparison, wet, RARE) ? "agreement" : undefined;
}

/**
 * A wet day in metres has the size of drizzle in mm, but seldom its look: of drizzle, a few members forecast a
 * trace and the rest none, while on a wet day they agree. Training shows how rare that is at this size.
 */
export function metresWarning(comparison: Comparison): Remark | undefined {
  const { model, table, variable, forecasts, rows, profiles } = comparison;
  const { unit } = traitsOf(variable);
  if (unit !== "mm" || parseUnit(model.units ?? unit).name !== unit) return undefined;
  // The look of drizzle is weaker evidence than a stated unit, and what was converted is not in metres any more.
  if (table.input?.isUnitStated || (table.input?.units ?? "mm") !== "mm") return undefined;
  const [, greatest] = rangeOf(pick(forecasts.top, rows));
  const [, , record] = stretchWithin(profiles, 1);
  const amount = greatest * METRE.scale;
  if (record < LEAST_RECORD || amount < WET || amount > Math.max(STORM, BEYOND_RECORD * record))
    return undefined;
  const evidence = evidenceOf(comparison, greatest);
  if (!evidence) return undefined;
  const advice = misreadAdvice(comparison, METRE, MILLIMETRE);
  return warning(
    "looks-like-metres",
    say`the forecasts reach only ${brief(greatest)} and ${EVIDENCE[evidence]}, so they may be in metres, which would make that ${brief(amount)} mm and this a false all-clear; if so, ${advice.text}`,
    { greatest, amount, evidence, ...advice.values },
  );
}
