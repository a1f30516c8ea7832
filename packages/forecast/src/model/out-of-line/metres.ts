import { parseUnit, pick, rangeOf } from "@tailcast/core";
import { sum } from "simple-statistics";
import { agreementClass, type Drizzle, decimalsOf, sizeClass, WET } from "../seen/drizzle";
import { brief, type Comparison, stretchWithin } from "./comparison";
import { misreadAdvice } from "./other-unit";

const METRE = parseUnit("m");
/** In mm: a storm may reach this, or else twice the record. Any larger value shows that the file is not in metres. */
const STORM = 150;
const BEYOND_RECORD = 2;
/** A row is odd if at most this share of the training rows were like it. That about bounds the false alarms. */
const RARE = 0.002;
/** The same where the values have more decimals than any in training, which itself shows that something changed. */
const RARE_IF_FINER = 0.1;
/** Of many rows, one may be odd by chance. This share of those that would be wet must be. */
const ODD_SHARE = 1 / 3;

/** The rows that were about as small, and whose members agreed at least as well. */
function countAlike({ counts }: Drizzle, size: number, agreement: number): number {
  return sum(counts.slice(size, size + 2).flatMap((sameSize) => sameSize.slice(agreement)));
}

/**
 * A wet day in metres has the size of drizzle in mm, but not its look: of drizzle, a few members forecast a
 * trace and the rest none, while on a wet day they agree. Training shows how rare that is at this size.
 */
export function metresWarning(comparison: Comparison): string | undefined {
  const { model, table, forecasts, rows, assignments, profiles } = comparison;
  if (parseUnit(model.units ?? "mm").name !== "mm") return undefined;
  const [, greatest] = rangeOf(pick(forecasts.top, rows));
  const [, , record] = stretchWithin(profiles, 1);
  const amount = greatest * METRE.scale;
  if (record < WET || amount < WET || amount > Math.max(STORM, BEYOND_RECORD * record)) return undefined;

  const drizzles = model.groups.flatMap(({ seen }) => seen?.forecasts?.drizzle ?? []);
  if (drizzles.length === 0) return undefined;
  const decimals = decimalsOf(table.members.length > 0 ? table.members : [forecasts.top]);
  const isFiner = drizzles.every((drizzle) => decimals > drizzle.decimals);
  const rare = isFiner ? RARE_IF_FINER : RARE;
  const trainingRows = sum(model.groups.map((group) => group.rows));
  const known = new Map<string, boolean>();
  const isRareInAll = (size: number, agreement: number): boolean => {
    const key = `${size} ${agreement}`;
    if (!known.has(key))
      known.set(
        key,
        sum(drizzles.map((drizzle) => countAlike(drizzle, size, agreement))) <= rare * trainingRows,
      );
    return known.get(key) as boolean;
  };

  let [wet, odd] = [0, 0];
  for (const { group, rows: own } of assignments) {
    const drizzle = group.seen?.forecasts?.drizzle;
    for (const row of own) {
      if (!drizzle || forecasts.top[row] * METRE.scale < WET) continue;
      const [size, agreement] = [sizeClass(forecasts.top[row]), agreementClass(forecasts, row)];
      const isRare =
        countAlike(drizzle, size, agreement) <= rare * group.rows && isRareInAll(size, agreement);
      wet++;
      if (isRare && agreement >= drizzle.wetAgreement) odd++;
    }
  }
  if (odd === 0 || odd < ODD_SHARE * wet) return undefined;
  const evidence = isFiner ? "have more decimals than any in training" : "are unlike the drizzle in training";
  return `the forecasts reach only ${brief(greatest)} and ${evidence}, so they may be in metres, which would make that ${brief(amount)} mm and this a false all-clear; if so, ${misreadAdvice(comparison, METRE, parseUnit("mm"))}`;
}
