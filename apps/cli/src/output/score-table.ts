import { levelText } from "@tailcast/core";
import { type Evaluation, groupName, type Score, type Verification, verdictOf } from "@tailcast/forecast";
import { alignColumns, jsonText, printable } from "./print";

type Result = Evaluation | Verification;

/** More groups than this would bury the totals; --json has them all. */
const MOST_GROUPS = 40;

function fixed(value: number, digits: number): string {
  return Number.isFinite(value) ? value.toFixed(digits) : "n/a";
}

function intervalText([low, high]: readonly [number, number]): string {
  return `[${fixed(low, 3)}, ${fixed(high, 3)}]`;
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
      intervalText(row.skillInterval),
      fixed(row.exceedanceRatio, 2),
      `${row.exceedances} of ${row.n}`,
      fixed(row.expectedExceedances, 1),
      fixed(row.seasonalSkill, 3),
    ]);
  return alignColumns(
    [
      [
        "level",
        "method",
        "score",
        "skill",
        "95% interval",
        "exceedance ratio",
        "exceeded",
        "expected",
        "seasonal skill",
      ],
      ...rows,
    ],
    2,
  );
}

function skillByGroup(scores: readonly Score[]): string {
  const level = scores.reduce((highest, score) => Math.max(highest, score.level), 0);
  const shown = scores.filter((score) => score.level === level && score.method !== "climatology");
  const methods = [...new Set(shown.map(({ method }) => method))];
  const rows = new Map<string, string[]>();
  for (const { group, n, skill, skillInterval } of shown) {
    const name = groupName(group);
    rows.set(name, [
      ...(rows.get(name) ?? [name, String(n)]),
      `${fixed(skill, 3)} ${intervalText(skillInterval)}`,
    ]);
  }
  if (rows.size < 2 || shown.every(({ skill }) => Number.isNaN(skill))) return "";
  if (rows.size > MOST_GROUPS) return `\nPass --json for the scores of all ${rows.size} groups.\n`;
  return `\nSkill at level ${levelText(level)}:\n${alignColumns([["", "rows", ...methods], ...rows.values()], 1)}`;
}

/** Everything but the arrays that have a value per row, and what only a report asks for. */
export function scoreJson(result: Result): string {
  return jsonText({ ...result, forecasts: undefined, foldLabels: undefined, highForecasts: undefined });
}

/** Scores as text: all rows together, and then the skill of each group at the highest level. */
export function scoreTable(result: Result): string {
  const { scores } = result;
  const caveats = "caveats" in result ? result.caveats : [];
  const verdict = [...verdictOf(result), ...caveats].map((sentence) => `${printable(sentence)}\n`).join("");
  const legend =
    "score: mean pinball loss, lower is better. skill: 0 is climatology, 1 is perfect.\n" +
    "exceedance ratio: observed over expected, 1 is calibrated, above 1 runs low.\n" +
    "seasonal skill: against a climatology that knows the station and the season.\n";
  return `${totals(scores.filter(isTotal))}\n${verdict}${skillByGroup(scores.filter((score) => !isTotal(score)))}\n${legend}`;
}
