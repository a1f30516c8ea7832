import { unknownOptions } from "@tailcast/core/internal";
import type { Diagnosis } from "@tailcast/forecast";
import { type Content, Html, html } from "./html";
import { STYLE } from "./style";

/** What a report says beside its results. */
export interface ReportOptions {
  /** What the report is about, such as a file's name. */
  readonly title?: string;
  /** The unit of observations and forecasts, for the axes. */
  readonly units?: string;
  /** When the morning page is made, as a Date or in milliseconds since 1970. Without it the page does not say. */
  readonly madeAt?: Date | number;
  /** Doubts about the data, shown under the opening words. */
  readonly warnings?: readonly string[];
  /** Shown at the end, before the notes of the results. */
  readonly notes?: readonly string[];
  /** From `diagnose`. It adds the quantile curves, Hill and QQ plots and bandwidth curve of cst to an evaluation or a table. */
  readonly diagnosis?: Diagnosis;
}

export function tableOf(header: readonly string[], rows: readonly (readonly Content[])[]): Html {
  return html`<div class="table"><table>
<thead><tr>${header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>\n`)}</tbody></table></div>`;
}

export function section(title: string, ...content: readonly Content[]): Html {
  return html`<section><h2>${title}</h2>${content}</section>\n`;
}

function list(kind: "warnings" | "notes", title: string, items: readonly string[]): Content {
  return (
    items.length > 0 &&
    html`<section class="${kind}"><h2>${title}</h2><ul>${items.map((item) => html`<li>${item}</li>`)}</ul></section>\n`
  );
}

/** A whole page. It has no script, and its policy forbids any script or request. */
export function page(
  kind: string,
  content: {
    /** What the page is about, above its opening words. */
    readonly subject?: string;
    readonly opening: string;
    readonly body: Content;
    /** Further rules of CSS. */
    readonly style?: string;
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
    ...unknownOptions("a report", options, [
      "title",
      "units",

      "madeAt",
      "warnings",
      "notes",
      "diagnosis",
    ]),
  ];
  const heading = `Tailcast ${kind}${title ? `: ${title}` : ""}`;
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="data:,">
<title>${heading}</title><style>${new Html(STYLE + (content.style ?? ""))}</style></head>
<body><main><h1>${heading}</h1>${content.subject && html`<p class="subject">${content.subject}</p>`}<p class="opening">${content.opening}</p>
${list("warnings", "Reasons for doubt", warnings)}${content.body}${list("notes", "Notes", notes)}</main></body></html>
`.text;
}
