import { type PlotOptions, plot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { csvOf, type Row } from "./csv";
import { Html, html } from "./html";
import type { LineStyle } from "./line-styles";

/** A panel fits a phone at this size, so that its text never shrinks. */
const PANEL = { width: 340, height: 270, marginLeft: 46, marginRight: 14, marginTop: 28, marginBottom: 40 };

/** One small plot. */
export interface Panel {
  readonly title: string;
  readonly plot: PlotOptions;
}

/** Panels of one kind, with what they mean and the numbers behind them. */
interface Figure {
  readonly title: string;
  readonly caption: string;
  readonly styles?: readonly LineStyle[];
  readonly panels: readonly Panel[];
  readonly rows: readonly Row[];
}

function svgOf({ title, plot: options }: Panel, subject: string): Html {
  const { document } = parseHTML("<html></html>");
  const svg = plot({
    ...PANEL,
    ...options,
    document,
    x: { ticks: 5, labelAnchor: "center", labelArrow: "none", labelOffset: 36, ...options.x },
    y: { ticks: 6, grid: true, labelArrow: "none", ...options.y },
  });
  svg.setAttribute("font-size", "12");
  // The label holds users' text, and linkedom escapes only the quotes in an attribute.
  return html`<svg role="img" aria-label="${subject}: ${title}"${new Html(svg.outerHTML.slice("<svg".length))}`;
}

function legendItem({ name, colour, dash }: LineStyle): Html {
  return html`<li><svg width="32" height="10" aria-hidden="true"><path d="M0 5H32" stroke="${colour}" stroke-width="2.5" stroke-dasharray="${dash ?? "none"}"/></svg> ${name}</li>`;
}

export function figure({ title, caption, styles, panels, rows }: Figure): Html {
  const file = `${title.toLowerCase().replaceAll(" ", "-")}.csv`;
  // A lone surrogate cannot be encoded.
  const data = encodeURIComponent(csvOf(rows).replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2C", ",");
  return html`<section><h2>${title}</h2><figure>
${styles && html`<ul class="legend">${styles.map(legendItem)}</ul>`}
<div class="panels">${panels.map((panel) => html`<div><h3>${panel.title}</h3>${svgOf(panel, title)}</div>`)}</div>
<figcaption>${caption} <a download="${file}" href="data:text/csv;charset=utf-8,${data}">Download ${file}</a></figcaption>
</figure></section>\n`;
}

/** Stands in for a figure that the data cannot support. */
export function omitted(title: string, reason: string): Html {
  return html`<section><h2>${title}</h2><p>Not drawn: ${reason}.</p></section>\n`;
}

/** Holds a value, even an infinite one, within an axis. */
export function clipTo([low, high]: readonly [number, number]): (value: number) => number {
  return (value) => Math.max(low, Math.min(high, value));
}
