import { type PlotOptions, plot } from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { csvOf, type Row } from "./csv";
import { type Content, Html, html } from "./html";
import type { LineStyle } from "./line-styles";
import { type PanelPlot, withMargins } from "./off-scale";
import { section } from "./page";

/** A panel fits a phone at this size, so that its text never shrinks. */
const PANEL = { width: 340, height: 270, marginLeft: 46, marginRight: 14, marginTop: 28, marginBottom: 40 };
/** A row of one or two panels is drawn again for a desktop, this wide in all, as stretching would blow up its text. */
const DESKTOP_WIDTH = 1100;
const MOST_COLUMNS = 4;
const GEOMETRY = ["d", "transform", "x", "y", "x1", "x2", "y1", "y2", "cx", "cy", "width", "height"];

/** One small plot. */
export interface Panel {
  readonly title: string;
  readonly plot: PanelPlot;
  /** What a link to it is called, and what stands under its title. */
  readonly id?: string;
  readonly remark?: Content;
}

/** Panels of one kind, with what they mean and the numbers behind them. */
interface Figure {
  readonly title: string;
  /** What stands between the title and the panels. */
  readonly preface?: Content;
  readonly caption: string;
  readonly styles?: readonly LineStyle[];
  readonly panels: readonly Panel[];
  /** How many panels stand side by side on a desktop. By default they fill one row, or rows of three. */
  readonly columns?: number;
  readonly rows: readonly Row[];
}

function svgOf(options: PlotOptions, label: string, size: "narrow" | "wide", width?: number): Html {
  const { document } = parseHTML("<html></html>");
  // A margin for values beyond the axis leaves less room for its labels.
  const narrowTicks = options.x?.insetLeft || options.x?.insetRight ? 3 : 5;
  const svg = plot({
    ...PANEL,
    ...options,
    ...(width && { width }),
    document,
    x: {
      ticks: width ? 8 : narrowTicks,
      labelAnchor: "center",
      labelArrow: "none",
      labelOffset: 36,
      ...options.x,
    },
    y: { ticks: 6, grid: true, labelArrow: "none", ...options.y },
  });
  svg.setAttribute("font-size", "12");
  svg.setAttribute("class", size);
  svg.querySelector("style")?.remove();
  // A tenth of a pixel is fine enough, and halves the size of the page.
  for (const element of svg.querySelectorAll("*")) {
    for (const name of GEOMETRY.filter((own) => element.hasAttribute(own)))
      element.setAttribute(name, String(element.getAttribute(name)).replace(/(\.\d)\d+(?![\de])/g, "$1"));
  }
  // The label holds users' text, and linkedom escapes only the quotes in an attribute.
  return html`<svg role="img" aria-label="${label}"${new Html(svg.outerHTML.slice("<svg".length))}`;
}

function legendItem({ name, colour, dash }: LineStyle): Html {
  return html`<li><svg width="32" height="10" aria-hidden="true"><path d="M0 5H32" stroke="${colour}" stroke-width="2.5" stroke-dasharray="${dash ?? "none"}"/></svg> ${name}</li>`;
}

/** A caption, with a link to the numbers behind the figure of that title. */
export function captionOf(title: string, caption: string, rows: readonly Row[]): Html {
  const file = `${title.toLowerCase().replace(/[^a-z\d.-]+/g, "-")}.csv`;
  // A lone surrogate cannot be encoded.
  const data = encodeURIComponent(csvOf(rows).replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2C", ",");
  return html`<figcaption>${caption} <a download="${file}" href="data:text/csv;charset=utf-8,${data}">Download ${file}</a></figcaption>`;
}

export function figure({ title, preface, caption, styles, panels, rows, ...layout }: Figure): Html {
  const { columns = panels.length > MOST_COLUMNS ? 3 : panels.length } = layout;
  const plots = withMargins(
    panels.map((panel) => panel.plot),
    PANEL.height,
  );
  const drawn = panels.map((panel, p) => {
    const label = `${title}: ${panel.title}`;
    return html`<div${panel.id !== undefined && html` id="${panel.id}"`}><h3>${panel.title}</h3>${panel.remark}${svgOf(plots[p], label, "narrow")}${columns <= 2 && svgOf(plots[p], label, "wide", DESKTOP_WIDTH / columns)}</div>`;
  });
  return html`<section><h2>${title}</h2>${preface}<figure>
${styles && html`<ul class="legend">${styles.map(legendItem)}</ul>`}
<div class="panels of${columns}">${drawn}</div>
${captionOf(title, caption, rows)}
</figure></section>\n`;
}

/** Stands in for a figure that the data cannot support. */
export function omitted(title: string, reason: string): Html {
  return section(title, html`<p>Not drawn: ${reason}.</p>`);
}
