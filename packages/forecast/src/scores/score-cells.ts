import { columnDecimals, decimalsText, levelLabel, skillText } from "@tailcast/core/internal";
import type { Score } from "./scores";

/** What the columns of {@link scoreCells} are called, and what they mean. */
export const SCORE_COLUMNS = [
  "level",
  "method",
  "score",
  "skill",
  "95% interval",
  "tail ratio",
  "passed",
  "expected",
  "seasonal skill",
];
export const SCORE_LEGEND = [
  "score: mean pinball loss, lower is better. skill: 0 is climatology, 1 is perfect.",
  "passed: observations above the quantile, or below it at a level under 0.5.",
  "tail ratio: passed / expected. 1 is calibrated, and above 1 is too often.",
  "seasonal skill: against a climatology that knows the station and the season.",
];

/** Scores as the terminal and the page show them, a row each. */
export function scoreCells(
  scores: readonly Score[],
  intervalText: (interval: Score["skillInterval"]) => string,
): string[][] {
  const decimals = columnDecimals(scores.map(({ score }) => score));
  return scores.map((row) => [
    levelLabel(row.level),
    row.method,
    decimalsText(row.score, decimals),
    skillText(row.skill),
    intervalText(row.skillInterval),
    decimalsText(row.tailRatio, 2),
    `${row.beyond} of ${row.n}`,
    decimalsText(row.expectedBeyond, 1),
    skillText(row.seasonalSkill),
  ]);
}
