import { html } from "../page/html";
import { page, type ReportOptions, section } from "../page/page";
import { madeText } from "./subject";

const STYLE = ".opening{border:3px solid #b3261e;padding:.8em 1em;font-size:1.3em}";

/** The page that takes the place of the morning page when no forecast could be made, with the reason. */
export function failureReport(reason: string, options: ReportOptions = {}): string {
  const content = {
    subject: madeText(options),
    opening: "There is no forecast, so nothing is known of the risk. This is no all-clear.",
    body: section("What went wrong", html`<p>${reason}</p>`),
    style: STYLE,
  };
  return page("forecast failed", content, options);
}
