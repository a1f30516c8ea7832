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

/**
 * A library message with its options, which stand in backticks, as the page's controls. One that has no control is said
 * in words, and marked as the command's. Users' text in quotes is left alone.
 */
export function inControls(message: string): string {
  return message.replace(
    /"[^"]*"|(pass )?`(\w+)(?:: ([^`]+))?`/g,
    (whole, verb?: string, option?: string, literal?: string) => {
      if (option === undefined) return whole;
      const value =
        literal === undefined || literal === "true" ? "" : ` as ${literal.replace(/["[\]]/g, "")}`;
      const control = CONTROLS.get(option);
      const words = option.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      return `${verb ? "give " : ""}“${control ?? words}”${value}${control ? "" : " (in the command only)"}`;
    },
  );
}
