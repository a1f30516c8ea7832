import type { GribContent } from "@tailcast/core/internal";
import { FieldProblem, type Handle } from "./handle";
import type { Parameter } from "./parameters";

/** The code of minutes among units of time. */
const MINUTES = 0;

/** ECMWF's types for the ensemble's mean, spread and chances. */
const DERIVED_TYPES = ["em", "es", "ep"];

/** Keys that only fields of those kinds have in edition 2. */
const DERIVED_KEYS = ["derivedForecast", "probabilityType", "percentileValue"];

/** The mean and the spread of all members, among those types and in code table 4.7. */
const MOMENTS: Readonly<Record<string, GribContent["moment"]>> = {
  em: "mean",
  es: "spread",
  0: "mean",
  1: "mean",
  2: "spread",
  4: "spread",
};

/** What a key of one byte holds if it says nothing. */
const MISSING = 255;

/** A date such as 20240131 and a time such as 630, as milliseconds. */
function timeOf(field: Handle, dateKey: string, timeKey: string): number {
  const date = String(field.required(dateKey)).padStart(8, "0");
  const clock = String(field.required(timeKey)).padStart(4, "0");
  const text = `${date.slice(0, 4)}-${date.slice(4, 6)}-${date.slice(6)}T${clock.slice(0, 2)}:${clock.slice(2)}`;
  const time = new Date(`${text}Z`);
  if (time.toJSON()?.startsWith(text)) return time.getTime();
  throw new FieldProblem(
    `its ${dateKey} and ${timeKey} give ${text}, which is no time; download the file again`,
  );
}

function precisionOf(field: Handle): number {
  const [binary, decimal] = [field.integer("binaryScaleFactor"), field.integer("decimalScaleFactor")];
  const isPacked = binary !== undefined && decimal !== undefined && field.integer("bitsPerValue") !== 0;
  return isPacked && !field.text("packingType")?.includes("ieee") ? 2 ** binary / 10 ** decimal : 0;
}

function originOf(field: Handle): GribContent["origin"] {
  const cycle = field.integer("generatingProcessIdentifier") ?? MISSING;
  return {
    centre: field.text("centre") ?? "unknown",
    centreCode: field.integer("centre"),
    cycle: cycle < MISSING ? cycle : undefined,
  };
}

/** What the keys say of a field, apart from its grid. */
export function describe(
  field: Handle,
  { units, stepType, levelType, level }: Parameter,
): Omit<GribContent, "grid" | "values"> {
  // In a reforecast, dataDate is the day in the past, and the date of the model's version has another key.
  const issued = timeOf(field, "dataDate", "dataTime");
  const valid = timeOf(field, "validityDate", "validityTime");
  if (stepType !== "instant") field.setInteger("stepUnits", MINUTES);
  const type = field.text("marsType") ?? "";
  return {
    units,
    levelType,
    level,
    issued,
    valid,
    hours: stepType === "instant" ? 0 : (field.required("endStep") - field.required("startStep")) / 60,
    stepType,
    member: field.integer("number") ?? field.integer("perturbationNumber") ?? 0,
    precision: precisionOf(field),
    isDerived: DERIVED_TYPES.includes(type) || DERIVED_KEYS.some((key) => field.integer(key) !== undefined),
    moment: MOMENTS[field.integer("derivedForecast") ?? type],
    origin: originOf(field),
  };
}
