import { REMEMBERED, VARIABLES } from "@tailcast/core/internal";

/** A method on offer. `tailShare` is the share of rows that k may reach, about what its threshold leaves of rain. */
interface MethodChoice {
  readonly label: string;
  readonly hasBandwidth?: boolean;
  readonly tailShare?: number;
}

export const METHODS: Readonly<Record<string, MethodChoice>> = {
  auto: { label: "auto", hasBandwidth: true, tailShare: 0.06 },
  scaled: { label: "scaled", hasBandwidth: true, tailShare: 0.06 },
  cst: { label: "cst (the paper)", hasBandwidth: true, tailShare: 0.015 },
  kernel: { label: "kernel", hasBandwidth: true },
  linear: { label: "linear" },
  emos: { label: "emos" },
};
export const LEVELS: readonly number[] = [0.01, 0.05, 0.9, 0.95, 0.98, 0.99, 0.995, 0.999];
/** The predictors on offer that are computed from the members. */
export const MEMBER_PREDICTORS = ["max", "mean"];

/** A control that is blank at first. A blank one leaves its option out, as an absent flag does. */
export interface Field {
  readonly label: string;
  /** What stands in it while it is blank. */
  readonly hint?: string;
  /** One of some words, a list with commas, a number or a switch. Without a kind it is text. */
  readonly kind?: readonly string[] | "list" | "number" | "checkbox";
}

const COLUMN = "by its name";

/** The fields that say how to read a file, by the option that each sets. */
export const READING_FIELDS = {
  obs: { label: "Observations", hint: COLUMN },
  members: { label: "Members", hint: "such as m*, or none" },
  time: { label: "Valid time", hint: COLUMN },
  issueTime: { label: "Issue time", hint: COLUMN },
  station: { label: "Station", hint: COLUMN },
  lead: { label: "Lead", hint: COLUMN },
  units: { label: "Unit of forecasts", hint: "such as mm" },
  obsUnits: { label: "Unit of observations", hint: "such as mm" },
  missing: { label: "Missing codes", hint: "such as 9999", kind: "list" },
  sheet: { label: "Sheet", hint: "of a workbook" },
  dateOrder: { label: "Date order", hint: "from the file", kind: REMEMBERED.dateOrder.value as string[] },
  decimal: { label: "Decimal mark", hint: "from the file", kind: REMEMBERED.decimal.value as string[] },
  encoding: { label: "Encoding", hint: "from the file" },
  forecastPeriod: { label: "Forecast period (h)", hint: "0 is an instant", kind: "number" },
  shiftObs: { label: "Shift observations (h)", hint: "such as -24", kind: "number" },
  runningTotals: { label: "Running totals", kind: "checkbox" },
} as const satisfies Record<string, Field>;

/** The fields that say what to fit. */
export const MODEL_FIELDS = {
  variable: { label: "Variable", hint: "default: rain", kind: VARIABLES },
  predictor: { label: "Predictor", hint: "default" },
  covariates: { label: "Covariates", hint: "names, or * for all", kind: "list" },
  keepOutliers: { label: "Keep outliers", kind: "checkbox" },
} as const satisfies Record<string, Field>;

/** The fields under "Columns and units". */
export const MORE_FIELDS = {
  covariates: MODEL_FIELDS.covariates,
  ...READING_FIELDS,
  keepOutliers: MODEL_FIELDS.keepOutliers,
};

/** The label of the control that sets each option of the library. */
export const CONTROL_NAMES: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ ...READING_FIELDS, ...MODEL_FIELDS }).map(
    ([option, { label }]) => [option, label] as const,
  ),
  ["numeric", MODEL_FIELDS.covariates.label],
  ["method", "Method"],
  ["methods", "Method"],
  ["levels", "Level"],
  ["bandwidth", "Bandwidth"],
  ["k", "k"],
  ["exceed", "Thresholds"],
  ["below", "Less than"],
]);
