import { chanceText } from "@tailcast/core/internal";
import { type Content, type Html, html } from "../page/html";
import { type Board, marksShownAt } from "./board";
import { SHADE_STEPS } from "./gauges";

/** The chance that each colour stands for. */
export function shadeKey(): Html {
  const names = [
    `under ${chanceText(SHADE_STEPS[0])}`,
    ...SHADE_STEPS.map((step) => `from ${chanceText(step)}`),
  ];
  return html`<ul class="legend shades">${names.map((name, shade) => html`<li class="s${shade}">${name}</li>`)}</ul>`;
}

/** Explains each mark that a shown row has. */
export function markKey(board: Board): Content {
  const textsOf = new Map<string, Set<string>>();
  for (const { text, explanation } of board.current.rows.flatMap((row) => marksShownAt(board, row)))
    textsOf.set(explanation, (textsOf.get(explanation) ?? new Set<string>()).add(text));
  const items = Array.from(
    textsOf,
    ([explanation, texts]) => html`<li><strong>${[...texts].join(", ")}</strong>: ${explanation}.</li>`,
  );
  return items.length > 0 && html`<ul class="caption marks" aria-label="What the marks mean">${items}</ul>`;
}
