import { columnDecimals, decimalsText, levelLabel, skillText } from "@tailcast/core/internal";
import { type Evaluation, findingsOf, type Score, type Verification } from "@tailcast/forecast";
import { groupName, isTotal } from "@tailcast/forecast/internal";
import { chanceTable, distributionTable, monthTable, stationTable } from "./finding-tables";
import { alignColumns, jsonText, sentenceLines } from "./print";

type Result = Evaluation | Verification;

/** More groups than this would bury the totals; --json has them all. */
const MOST_GROUPS = 40;

function intervalText([low, high]: readonly [number, number]): string {
  return `[${skillText(low)}, ${skillText(high)}]`;
}

function totals(scores: readonly Score[]): string {
  if (scores.length === 0) return "";
  const decimals = columnDecimals(scores.map(({ score }) => score));
  const rows = scores
    .toSorted((a, b) => a.level - b.level)
    .map((row) => [
      levelLabel(row.level),
      row.method,
      decimalsText(row.score, decimals),
      skillText(row.skill),
      intervalText(row.skillInterval),
      decimalsText(row.exceedanceRatio, 2),
      `${row.exceedances} of ${row.n}`,
      decimalsText(row.expectedExceedances, 1),
      skillText(row.seasonalSkill),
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
      `${skillText(skill)} ${intervalText(skillInterval)}`,
    ]);
  }
  if (rows.size < 2 || shown.every(({ skill }) => Number.isNaN(skill))) return "";
  if (rows.size > MOST_GROUPS) return `Pass --json for the scores of all ${rows.size} groups.\n`;
  return `Skill at level ${levelLabel(level)}:\n${alignColumns([["", "rows", ...methods], ...rows.values()], 1)}`;
}

/** Everything but the arrays that have a value per row, and what only a report asks for. */
export function scoreJson(result: Result): string {
  return jsonText({
    ...result,
    forecasts: undefined,
    foldLabels: undefined,
    highForecasts: undefined,
    portrait: undefined,
  });
}

const LEGEND =
  "score: mean pinball loss, lower is better. skill: 0 is climatology, 1 is perfect.\n" +
  "exceedance ratio: observed over expected, 1 is calibrated, above 1 is too often.\n" +
  "seasonal skill: against a climatology that knows the station and the season.\n";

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
    skillByGroup(scores.filter((score) => !isTotal(score))),
    best && stationTable(best),
    best && monthTable(best),
    scores.length > 0 && LEGEND,
  ]
    .filter(Boolean)
    .join("\n");
}
