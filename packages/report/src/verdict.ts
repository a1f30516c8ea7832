import type { Evaluation } from "@tailcast/forecast";
import { intervalText, skillText } from "./format";

/** The usual bar for calling a difference significant. */
const SIGNIFICANCE = 0.05;

/** Which method is best over all levels, by how much, and whether that is significant. */
export function verdictOf({ comparisons, scores, levels }: Evaluation): string {
  const top = comparisons.find(({ level }) => level === null);
  const best = top?.method ?? scores[0].method;
  const own = scores.filter(({ method, group }) => method === best && Object.keys(group).length === 0);
  const mean = skillText(own.reduce((sum, { skill }) => sum + skill, 0) / own.length);
  const skill = `a ${levels.length > 1 ? "mean " : ""}skill of ${mean} (0 is climatology, 1 is perfect)`;
  if (!top) return `Only ${best} was scored, with ${skill}.`;
  const { against, skillDifference, interval, pValue } = top;
  if (skillDifference === 0) return `${best} and ${against} share first place, with ${skill}.`;
  const p = pValue < 0.001 ? "p < 0.001" : `p = ${skillText(pValue)}`;
  const test =
    pValue < SIGNIFICANCE
      ? `is significant at 5% (${p})`
      : `is not significant at 5% (${p}), so it may be chance`;
  return `The best method is ${best}, with ${skill}. It leads ${against} by ${skillText(skillDifference)} (95% interval: ${intervalText(interval)}). That lead ${test}.`;
}
