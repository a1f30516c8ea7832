import { columnDecimals, decimalsText, levelLabel, skillText } from "@tailcast/core/internal";
import type { Evaluation } from "@tailcast/forecast";
import { isTotal } from "@tailcast/forecast/internal";
import { intervalText, withUnits } from "../page/format";
import { type Content, html } from "../page/html";
import { section, tableOf } from "../page/page";

export function scoreSection({ scores }: Evaluation, units?: string): Content {
  const totals = scores.filter(isTotal);
  const decimals = columnDecimals(totals.map(({ score }) => score));
  const rows = totals
    .sort((a, b) => a.level - b.level || a.score - b.score)
    .map((row) => [
      levelLabel(row.level),
      row.method,
      decimalsText(row.score, decimals),
      skillText(row.skill),
      intervalText(row.skillInterval),
      decimalsText(row.exceedanceRatio, 2),
      `${row.exceedances} of ${row.n}`,
      skillText(row.seasonalSkill),
    ]);
  return section(
    "Scores",
    tableOf(
      [
        "Level",
        "Method",
        withUnits("Score", units),
        "Skill",
        "95% interval",
        "Ratio",
        "Exceeded",
        "Seasonal skill",
      ],
      rows,
    ),
    html`<p>The score is the mean pinball loss; less is better. The ratio is of observed to expected exceedances: 1 is calibrated, and above 1 is too often. Seasonal skill is against a climatology that knows the station and the season.</p>`,
  );
}
