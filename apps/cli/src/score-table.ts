import { groupName, type Score } from "@tailcast/forecast";
import { alignColumns } from "./output";

/** More groups than this would bury the totals; --json has them all. */
const MOST_GROUPS = 40;

function levelText(level: number): string {
  return String(Number(level.toPrecision(6)));
}

function fixed(value: number, digits: number): string {
  return Number.isFinite(value) ? value.toFixed(digits) : "n/a";
}

function isTotal({ group }: Score): boolean {
  return Object.keys(group).length === 0;
}

function totals(scores: readonly Score[]): string {
  const rows = scores
    .toSorted((a, b) => a.level - b.level)
    .map((row) => [
      levelText(row.level),
      row.method,
      row.score.toPrecision(5),
      fixed(row.skill, 3),
      fixed(row.exceedanceRatio, 2),
    ]);
  return alignColumns([["level", "method", "score", "skill", "exceedance ratio"], ...rows], 2);
}

function skillByGroup(scores: readonly Score[]): string {
  const level = scores.reduce((highest, score) => Math.max(highest, score.level), 0);
  const shown = scores.filter((score) => score.level === level && score.method !== "climatology");
  const methods = [...new Set(shown.map(({ method }) => method))];
  const rows = new Map<string, string[]>();
  for (const { group, n, skill } of shown) {
    const name = groupName(group);
    rows.set(name, [...(rows.get(name) ?? [name, String(n)]), fixed(skill, 3)]);
  }
  if (rows.size < 2) return "";
  if (rows.size > MOST_GROUPS) return `\nPass --json for the scores of all ${rows.size} groups.\n`;
  return `\nSkill at level ${levelText(level)}:\n${alignColumns([["", "rows", ...methods], ...rows.values()], 1)}`;
}

/** Scores as text: all rows together, and then the skill of each group at the highest level. */
export function scoreTable(scores: readonly Score[]): string {
  const legend =
    "score: mean pinball loss, lower is better. skill: 0 is climatology, 1 is perfect.\n" +
    "exceedance ratio: observed over expected, 1 is calibrated, above 1 runs low.\n";
  return `${totals(scores.filter(isTotal))}${skillByGroup(scores.filter((score) => !isTotal(score)))}\n${legend}`;
}
