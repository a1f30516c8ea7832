import { mean } from "simple-statistics";
import type { Assessment } from "./assessment";
import { FEWEST_DAYS } from "./few-rows";

/** The usual bar for calling a difference significant. */
const SIGNIFICANCE = 0.05;

function threeDecimals(value: number): string {
  return Number.isFinite(value) ? value.toFixed(3) : "n/a";
}

/**
 * Sentences that tell which method is best over all levels, by how much, and whether that is significant.
 * There are none where `verify` had too few rows or days to judge by.
 */
export function verdictOf(result: Assessment & { readonly days?: number }): string[] {
  const { comparisons, scores, levels, days = FEWEST_DAYS } = result;
  const top = comparisons.find(({ level }) => level === null);
  const best = top?.method ?? scores[0].method;
  const own = scores.filter(({ method, group }) => method === best && Object.keys(group).length === 0);
  const skills = own.map((score) => score.skill);
  if (Number.isNaN(own[0].exceedanceRatio) || days < FEWEST_DAYS) return [];
  const skill = `a ${levels.length > 1 ? "mean " : ""}skill of ${threeDecimals(mean(skills))} (0 is climatology, 1 is perfect)`;
  if (!top) return [`Only ${best} was scored, with ${skill}.`];
  const { against, skillDifference, interval, pValue } = top;
  if (skillDifference === 0) return [`${best} and ${against} share first place, with ${skill}.`];
  const range = interval.every(Number.isFinite) ? interval.map(threeDecimals).join(" to ") : "unbounded";
  const p = pValue < 0.001 ? "p < 0.001" : `p = ${threeDecimals(pValue)}`;
  return [
    `The best method is ${best}, with ${skill}.`,
    `It leads ${against} by ${threeDecimals(skillDifference)} (95% interval: ${range}).`,
    pValue < SIGNIFICANCE
      ? `That lead is significant at 5% (${p}).`
      : `That lead is not significant at 5% (${p}), so it may be chance.`,
  ];
}
