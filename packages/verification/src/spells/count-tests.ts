import type { Numbers } from "@tailcast/core";
import {
  checkCount,
  checkLengths,
  DAYS_PER_YEAR,
  distinctFinite,
  pick,
  rowsWhere,
  tailChance,
  toNumbers,
} from "@tailcast/core/internal";
import type { DayOptions } from "../days";
import { passesOf, spellSizes } from "./spells";

/** A count is far off if it is over this many times what it should be, or under that share of it. */
const FACTOR = 1.5;
/** A calibrated forecast has about this chance of failing any of the tests. */
const FALSE_ALARMS = 0.05;
/** The recent rows are the last third of the record, or its last year if that is less. */
const RECENT_SHARE = 1 / 3;

/** How to test a count of observations beyond their quantiles. */
export interface CountTestOptions extends DayOptions {
  /** How many tests are made in all, as for several levels. They share a false alarm rate of 5%. Defaults to those of this call. */
  readonly tests?: number;
}

/** A count of observations beyond their quantiles, on the level's own side, that is too far off to be chance. */
export interface FarOffCount {
  readonly beyond: number;
  readonly expected: number;
  /** −log of a bound on the chance of such a count, allowing for spells. */
  readonly evidence: number;
}

/**
 * −log of Chernoff's bound on the chance that a Poisson count lies this far from its mean, on its side.
 * It is half the deviance.
 */
function surprise(count: number, expected: number): number {
  return (count > 0 ? count * Math.log(count / expected) : 0) - count + expected;
}

/** The size of the spell that a typical exceedance is in. It is the variance of their count over its mean. */
function clumping(sizes: readonly number[]): number {
  return (
    sizes.reduce((total, size) => total + size ** 2, 0) / sizes.reduce((total, size) => total + size, 0) || 1
  );
}

/**
 * The groups, such as stations, in which a quantile is passed over 1.5 times too often or too seldom, and by more than
 * chance. The test allows for exceedances that come in spells. `groups` has a number for each row.
 */
export function miscalibratedGroups(
  observed: Numbers,
  forecast: Numbers,
  level: number,
  groups: Numbers,
  options: CountTestOptions = {},
): (FarOffCount & { readonly group: number })[] {
  const { y, quantiles, days, beyond: passed } = passesOf(observed, forecast, level, options);
  const labels = toNumbers(groups, "groups");
  checkLengths({ observed: y, groups: labels });
  const tallies = new Map(
    distinctFinite(labels).map((group) => [group, { rows: 0, ties: 0, days: [] as number[] }]),
  );
  for (let row = 0; row < y.length; row++) {
    const tally = tallies.get(labels[row]) as { rows: number; ties: number };
    tally.rows++;
    tally.ties += +(y[row] === quantiles[row]);
  }
  for (const row of passed) tallies.get(labels[row])?.days.push(days[row]);

  const spells = Array.from(tallies.values(), (tally) => spellSizes(Float64Array.from(tally.days)));
  const usual = clumping(spells.flat());
  const hurdle = Math.log(checkCount(options.tests ?? tallies.size, "tests") / FALSE_ALARMS);
  return [...tallies].flatMap(([group, { rows, ties, days: own }], g) => {
    const [beyond, expected] = [own.length, rows * tailChance(level)];
    const isOften = beyond > FACTOR * expected;
    // Where a dry day meets a quantile of 0, a calibrated forecast is passed less often than its level says.
    const due = isOften ? expected : expected * (1 - ties / rows);
    const evidence = surprise(beyond, due) / (isOften ? Math.max(usual, clumping(spells[g])) : usual);
    return (isOften || FACTOR * beyond < due) && evidence > hurdle
      ? [{ group, beyond, expected, evidence }]
      : [];
  });
}

/**
 * The recent count, if a quantile has lately been passed far more often than it should be, and than it was before. Recent
 * is the last third of the days, or the last year if that is less, and starts on the day `since`.
 */
export function recentDrift(
  observed: Numbers,
  forecast: Numbers,
  level: number,
  options: CountTestOptions = {},
): (FarOffCount & { readonly since: number }) | undefined {
  const { days, beyond: rows } = passesOf(observed, forecast, level, options);
  const distinct = distinctFinite(days);
  const count = Math.min(Math.floor(DAYS_PER_YEAR), Math.floor(RECENT_SHARE * distinct.length));
  if (count === 0) return undefined;
  const since = distinct[distinct.length - count];
  const passed = pick(days, rows);
  const recent = passed.filter((day) => day >= since);
  const recentRows = rowsWhere(days.length, (row) => days[row] >= since).length;

  const [beyond, expected] = [recent.length, recentRows * tailChance(level)];
  const due = Math.max(expected, ((passed.length - beyond) * recentRows) / (days.length - recentRows));
  const evidence =
    surprise(beyond, due) / Math.max(clumping(spellSizes(recent)), clumping(spellSizes(passed)));
  const hurdle = Math.log(checkCount(options.tests ?? 1, "tests") / FALSE_ALARMS);
  return beyond > FACTOR * due && evidence > hurdle ? { since, beyond, expected, evidence } : undefined;
}
