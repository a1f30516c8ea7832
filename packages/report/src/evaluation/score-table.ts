import { skillIntervalText } from "@tailcast/core/internal";
import type { Evaluation } from "@tailcast/forecast";
import { isTotal, SCORE_COLUMNS, SCORE_LEGEND, scoreCells } from "@tailcast/forecast/internal";
import { withUnits } from "../page/format";
import { type Content, html } from "../page/html";
import { section, tableOf } from "../page/page";

export function scoreSection({ scores }: Evaluation, units?: string): Content {
  const totals = scores.filter(isTotal).sort((a, b) => a.level - b.level || a.score - b.score);
  const header = SCORE_COLUMNS.map((name) =>
    name === "score" ? withUnits("Score", units) : name[0].toUpperCase() + name.slice(1),
  );
  const legend = html`<p class="caption">${SCORE_LEGEND.map((line) => html`${line}<br>`)}</p>`;
  return section("Scores", tableOf(header, scoreCells(totals, skillIntervalText)), legend);
}
