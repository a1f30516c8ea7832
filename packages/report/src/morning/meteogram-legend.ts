import { SIDES, sideOf } from "@tailcast/core/internal";
import { tailOddsText } from "../page/format";
import { type Html, html } from "../page/html";
import type { Board } from "./board";
import { outerQuantile, passedText } from "./gauges";
import { PAINT } from "./meteogram";
import type { Frame } from "./meteogram-frame";

/** Explains each mark that the meteograms have. */
export function legendOf({ forecasts, table, gauges, current }: Board, { ticks }: Frame): Html {
  const item = (drawing: Html, name: string): Html =>
    html`<li><svg width="22" height="14" aria-hidden="true">${drawing}</svg> ${name}</li>`;
  const whiskers = SIDES.flatMap((side) => {
    const odds = ticks.filter(({ level }) => sideOf(level) === side).map(({ level }) => tailOddsText(level));
    const path = side === "above" ? "M11 14V2M5 2h12" : "M11 0V12M5 12h12";
    const drawing = html`<path d="${path}" fill="none" stroke="${PAINT.line}" stroke-width="1.3"/>`;
    return odds.length > 0
      ? item(drawing, `${passedText(side).toLowerCase()} with a chance of ${odds.join(", ")}`)
      : [];
  });
  const hasAny = (values: Float64Array | undefined): boolean =>
    current.rows.some((row) => Number.isFinite(values?.[row]));
  const { level, interval } = outerQuantile(forecasts);
  return html`<ul class="legend">${[
    forecasts.outlook &&
      item(
        html`<g fill="${PAINT.box}" stroke="${PAINT.line}"><path d="M8 .5h6v13h-6z"/><path d="M3 3.5h16v7h-16z"/><path d="M3 7h16" stroke-width="2.5"/></g>`,
        "median, 25 to 75% and 10 to 90%",
      ),
    whiskers,
    interval &&
      item(
        html`<path d="M6 0h10v14H6z" fill="${PAINT.line}" fill-opacity=".13"/>`,
        `interval of the amount at ${tailOddsText(level)}`,
      ),
    table.members.length > 0 &&
      item(
        html`<path d="M11 2v0M11 7v0M11 11v0" stroke="${PAINT.member}" stroke-width="3" stroke-linecap="round"/>`,
        "raw members",
      ),
    gauges[0].amountAt &&
      item(
        html`<path d="M0 7h22" stroke="${PAINT.threshold}" stroke-dasharray="5 3" stroke-width="1.3"/>`,
        "threshold",
      ),
    hasAny(forecasts.outlook?.climate[0].values) &&
      item(
        html`<g fill="${PAINT.climate}"><path d="M0 0h22v7H0z" fill-opacity=".25"/><path d="M0 7h22v7H0z" fill-opacity=".6"/></g>`,
        "climate: 10 to 90%, and up to 99%",
      ),
    hasAny(table.obs) &&
      item(html`<path d="M7 3l8 8m0-8l-8 8" stroke="black" stroke-width="2"/>`, "observed"),
  ]}</ul>`;
}
