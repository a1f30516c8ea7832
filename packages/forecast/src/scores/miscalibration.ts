import type { ForecastTable } from "@tailcast/core";
import { sum } from "simple-statistics";
import { type Group, type GroupKey, groupsOf } from "../table/groups";
import { daysBeyond, spellSizes } from "./decidable";
import type { Scoring } from "./scores";

/** A count is far off if it is over this many times what it should be, or under that share of it. */
export const FACTOR = 1.5;
/** A calibrated method has about this chance of being named anywhere. */
export const FALSE_ALARMS = 0.05;

/** A station or a lead time at which a method's quantile is passed far too often or too seldom. */
export interface Miscalibration {
  readonly method: string;
  readonly level: number;
  readonly group: GroupKey;
  /** How many observations lay beyond the quantile: above it, or for a level under 0.5 below it. */
  readonly beyond: number;
  readonly expected: number;
}

/**
 * −log of Chernoff's bound on the chance that a Poisson count lies this far from its mean, on its side.
 * It is half the deviance.
 */
export function surprise(count: number, expected: number): number {
  return (count > 0 ? count * Math.log(count / expected) : 0) - count + expected;
}

/** The size of the spell that a typical exceedance is in. It is the variance of their count over its mean. */
export function clumping(sizes: readonly number[]): number {
  return sum(sizes.map((size) => size ** 2)) / sum([...sizes]) || 1;
}

/** The stations and the lead times, each if there are several. */
function splitsOf(table: ForecastTable, rows: Int32Array): Group[][] {
  const { lead, station } = table;
  return [
    station ? groupsOf(table, ["station"], rows) : [],
    lead
      ? groupsOf(
          table,
          ["lead"],
          rows.filter((row) => !Number.isNaN(lead[row])),
        )
      : [],
  ].filter((groups) => groups.length > 1);
}

/**
 * Tests each method's count of exceedances at each level, station and lead time. The test allows for exceedances that
 * come in spells, and for the number of tests. A group is listed once for each method, at its worst level.
 */
export function miscalibrationsOf(
  table: ForecastTable,
  scoring: Scoring,
  rows: Int32Array,
): Miscalibration[] {
  const { observed, levels, forecasts } = scoring;
  const splits = splitsOf(table, rows);
  const hurdle = Math.log((levels.length * splits.flat().length) / FALSE_ALARMS);

  function test(
    groups: readonly Group[],
    method: string,
    quantiles: Float64Array,
    level: number,
  ): (Miscalibration & { evidence: number })[] {
    const spells = groups.map((group) => spellSizes(daysBeyond(scoring, quantiles, level, group.rows)));
    const usual = clumping(spells.flat());
    return groups.flatMap(({ key, rows: own }, g) => {
      const beyond = sum(spells[g]);
      const expected = own.length * Math.min(level, 1 - level);
      // Where a dry day meets a quantile of 0, a calibrated forecast is passed less often than its level says.
      const ties = own.filter((row) => observed[row] === quantiles[row]).length;
      const isLow = beyond > FACTOR * expected;
      const due = isLow ? expected : expected * (1 - ties / own.length);
      const evidence = surprise(beyond, due) / (isLow ? Math.max(usual, clumping(spells[g])) : usual);
      const isFarOff = (isLow || FACTOR * beyond < due) && evidence > hurdle;
      return isFarOff ? [{ method, level, group: key, beyond, expected, evidence }] : [];
    });
  }

  return forecasts.flatMap(({ method, quantiles }) => {
    const found = splits
      .flatMap((groups) => levels.flatMap((level, j) => test(groups, method, quantiles[j], level)))
      .sort((a, b) => +(b.beyond > b.expected) - +(a.beyond > a.expected) || b.evidence - a.evidence);
    const worst = new Map<GroupKey, Miscalibration>();
    for (const { evidence: _, ...entry } of found) if (!worst.has(entry.group)) worst.set(entry.group, entry);
    return [...worst.values()];
  });
}
