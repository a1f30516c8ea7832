import type { Remark } from "@tailcast/core";
import { levelLabel, skillText } from "@tailcast/core/internal";
import { type Evaluation, findingsOf, type Score, type Verification } from "@tailcast/forecast";
import {
  groupName,
  isTotal,
  roleIn,
  SCORE_COLUMNS,
  SCORE_LEGEND,
  scoreCells,
} from "@tailcast/forecast/internal";
import { chanceTable, distributionTable, monthTable, stationTable } from "./finding-tables";
import { alignColumns, jsonText, sentenceLines } from "./print";

type Result = Evaluation | Verification;

/** More groups than this would bury the totals; --json has them all. */
const MOST_GROUPS = 40;

function intervalText([low, high]: readonly [number, number]): string {
  return `[${skillText(low)}, ${skillText(high)}]`;
}

function totals(scores: readonly Score[]): string {
  const byLevel = scores.toSorted((a, b) => a.level - b.level);
  return scores.length > 0 ? alignColumns([SCORE_COLUMNS, ...scoreCells(byLevel, intervalText)], 2) : "";
}

function skillByGroup(result: Result): string {
  const scores = result.scores.filter((score) => !isTotal(score));
  const level = scores.reduce((highest, score) => Math.max(highest, score.level), 0);
  const shown = scores.filter(
    (score) => score.level === level && roleIn(result, score.method) !== "climatology",
  );
  const methods = [...new Set(shown.map(({ method }) => method))];
  const rows = new Map<string, string[]>();
  for (const { group, n, skill, skillInterval } of shown) {
    const name = groupName(group);
    rows.set(name, [
      ...(rows.get(name) ?? [name, String(n)]),
      `${skillText(skill)} ${intervalText(skillInterval)}`,
    ]);
  }
  if (rows.size < 2 || shown.every(({ skill }) => Number.isNaN(skill))) return "";
  if (rows.size > MOST_GROUPS) return `Pass --json for the scores of all ${rows.size} groups.\n`;
  return `Skill at level ${levelLabel(level)}:\n${alignColumns([["", "rows", ...methods], ...rows.values()], 1)}`;
}

/** Everything but the arrays that have a value per row, and what only a report asks for. */
export function scoreJson(result: Result, remarks: readonly Remark[]): string {
  return jsonText({
    ...result,
    remarks,
    forecasts: undefined,
    foldLabels: undefined,
    highForecasts: undefined,
    portrait: undefined,
  });
}

/** Scores as text: all rows together with the verdict, the chances, the whole distributions, and then the parts. */
export function scoreTable(result: Result, units?: string): string {
  const { scores } = result;
  const { verdict, advice, best } = findingsOf(result, units);
  return [
    totals(scores.filter(isTotal)),
    sentenceLines([...verdict, ...("caveats" in result ? result.caveats : [])]),
    chanceTable(result.thresholds),
    sentenceLines(advice.map(({ sentence }) => sentence)),
    distributionTable(result.distributions),
    skillByGroup(result),
    best && stationTable(best),
    best && monthTable(best),
    scores.length > 0 && sentenceLines(SCORE_LEGEND),
  ]
    .filter(Boolean)
    .join("\n");
}
