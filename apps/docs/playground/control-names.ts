import type { Noted, OptionMention, Reported } from "@tailcast/core";
import { phraseOf, phraseText, remarksOf, reported, reworded } from "@tailcast/core/internal";

/** The text fields under "Columns and unit", by the reader's option that each sets. */
export const FIELDS = {
  obs: { label: "Observations", hint: "automatic" },
  members: { label: "Members", hint: "automatic, or such as m*" },
  time: { label: "Valid time", hint: "automatic" },
  issueTime: { label: "Issue time", hint: "automatic" },
  station: { label: "Station", hint: "automatic" },
  lead: { label: "Lead", hint: "automatic" },
  units: { label: "Unit of forecasts", hint: "from the file, or such as mm" },
  obsUnits: { label: "Unit of observations", hint: "from the file" },
  missing: { label: "Missing codes", hint: "such as 9999" },
} as const;

/** The label of the control that sets each option of the library. */
const CONTROLS = new Map<string, string>([
  ...Object.entries(FIELDS).map(([option, { label }]) => [option, label] as const),
  ["variable", "Variable"],
  ["method", "Method"],
  ["methods", "Method"],
  ["levels", "Level"],
  ["predictor", "Predictor"],
  ["bandwidth", "Bandwidth"],
  ["k", "k"],
  ["exceed", "Thresholds"],
]);

/** An option of the library as the page's control. One that has no control is said in words, and marked as the command's. */
function asControl({ option, value = true }: OptionMention): string {
  const control = CONTROLS.get(option);
  const words = option.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return `“${control ?? words}”${value === true ? "" : ` as ${value}`}${control ? "" : " (in the command only)"}`;
}

/** The notes and warnings of a result, with the page's controls for its options. */
export function inControls(result: Noted): Reported {
  return reported(
    remarksOf(result).map((own) => reworded(own, phraseText(own.phrase ?? own.text, asControl))),
  );
}

export function errorInControls(error: unknown): string {
  return phraseText(phraseOf(error), asControl);
}
