import { unknownOptions } from "@tailcast/core";
import type { Diagnosis } from "@tailcast/forecast";
import { type Content, Html, html } from "./html";

/** What a report says beside its results. */
export interface ReportOptions {
  /** What the report is about, such as a file's name. */
  readonly title?: string;
  /** The unit of observations and forecasts, for the axes. */
  readonly units?: string;
  /** Doubts about the data, shown under the opening words. */
  readonly warnings?: readonly string[];
  /** Shown at the end, before the notes of the results. */
  readonly notes?: readonly string[];
  /** From `diagnose`. It adds quantile curves, the Hill and QQ plots and the bandwidth curve to an evaluation or a table. */
  readonly diagnosis?: Diagnosis;
}

const STYLE = new Html(`
body{font:16px/1.5 system-ui,sans-serif;color:#1a1a1a;background:#fff;max-width:70rem;margin:0 auto;padding:1rem;overflow-wrap:break-word}
h1{font-size:1.5rem}h2{font-size:1.2rem;margin:2rem 0 .5rem}h3{font-size:.9rem;margin:0}
p,figcaption,.notes{max-width:48rem}
.opening{font-size:1.15rem;border-left:4px solid #0072b2;padding-left:1rem}
.warnings{border-left:4px solid #d55e00;padding-left:1rem}
figure{margin:0}figcaption{font-size:.9rem;color:#444;margin-top:.5rem}a{color:#005a8e}
.panels{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(300px,100%),1fr));gap:1rem}
.panels svg{width:100%;height:auto}
.legend{display:flex;flex-wrap:wrap;gap:0 1.2rem;list-style:none;padding:0;margin:0 0 .5rem;font-size:.9rem}
.table{overflow-x:auto}table{border-collapse:collapse;font-size:.9rem;font-variant-numeric:tabular-nums}
th,td{text-align:left;vertical-align:top;padding:.2rem 1rem .2rem 0;border-bottom:1px solid #ddd}
@media(max-width:480px){table{font-size:.78rem}th,td{padding-right:.45rem}}
@media print{body{font-size:10pt;padding:0}a[download]{display:none}figure,tr{break-inside:avoid}h2{break-after:avoid}.panels{grid-template-columns:repeat(3,1fr)}}
`);

export function tableSection(
  title: string,
  header: readonly string[],
  rows: readonly (readonly Content[])[],
): Html {
  return html`<section><h2>${title}</h2><div class="table"><table>
<thead><tr>${header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</tbody></table></div></section>\n`;
}

function list(title: string, items: readonly string[]): Content {
  return (
    items.length > 0 &&
    html`<section class="${title.toLowerCase()}"><h2>${title}</h2><ul>${items.map((item) => html`<li>${item}</li>`)}</ul></section>\n`
  );
}

/** A whole page. It has no script, and its policy forbids any script or request. */
export function page(
  kind: string,
  content: {
    readonly opening: string;
    readonly body: Content;
    readonly notes?: readonly string[];
    readonly warnings?: readonly string[];
  },
  options: ReportOptions,
): string {
  const { title } = options;
  const warnings = [...(options.warnings ?? []), ...(content.warnings ?? [])];
  const notes = [
    ...(options.notes ?? []),
    ...(content.notes ?? []),
    ...unknownOptions("a report", options, ["title", "units", "warnings", "notes", "diagnosis"]),
  ];
  const heading = `Tailcast ${kind}${title ? `: ${title}` : ""}`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="data:,">
<title>${heading}</title><style>${STYLE}</style></head>
<body><main><h1>${heading}</h1><p class="opening">${content.opening}</p>
${list("Warnings", warnings)}${content.body}${list("Notes", notes)}</main></body></html>
`.text;
}
