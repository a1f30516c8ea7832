import type { GribContent } from "@tailcast/core/internal";
import { FieldProblem, type Handle } from "./handle";

/** The code of minutes among units of time. */
const MINUTES = 0;

/** The keys that number a parameter, in edition 2 and in edition 1. */
const NUMBER_KEYS = [
  ["discipline", "parameterCategory", "parameterNumber"],
  ["table2Version", "indicatorOfParameter"],
];

/** ECMWF's types for the ensemble's mean, spread and chances. */
const DERIVED_TYPES = ["em", "es", "ep"];

/** Keys that only fields of those kinds have in edition 2. */
const DERIVED_KEYS = ["derivedForecast", "probabilityType", "percentileValue"];

interface Parameter {
  readonly name: string;
  readonly units: string;
}

/** Each look-up searches all of ecCodes' tables, which takes longer than decoding a small field. */
const parametersById = new Map<number, Parameter>();

/** The short name and unit. A parameter that ecCodes does not know goes by its numbers, such as 0.1.200. */
export function parameterOf(field: Handle): Parameter {
  const id = field.integer("paramId") ?? 0;
  const known = parametersById.get(id);
  if (known) return known;
  const [name, units] = ["shortName", "units"].map((key) => field.text(key)?.replace(/^(?:unknown|~)$/, ""));
  if (name && id > 0) {
    parametersById.set(id, { name, units: units ?? "" });
    return { name, units: units ?? "" };
  }
  const keys = NUMBER_KEYS[field.integer("edition") === 2 ? 0 : 1];
  return { name: keys.map((key) => field.required(key)).join("."), units: units ?? "" };
}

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

/** What the keys say of a field, apart from its parameter and grid. */
export function describe(field: Handle): Omit<GribContent, "units" | "grid" | "values"> {
  // In a reforecast, dataDate is the day in the past, and the date of the model's version has another key.
  const issued = timeOf(field, "dataDate", "dataTime");
  const valid = timeOf(field, "validityDate", "validityTime");
  const stepType = field.text("stepType") ?? "instant";
  if (stepType !== "instant") field.setInteger("stepUnits", MINUTES);
  return {
    levelType: field.text("typeOfLevel") ?? "unknown",
    level: field.real("level") ?? 0,
    issued,
    valid,
    hours: stepType === "instant" ? 0 : (field.required("endStep") - field.required("startStep")) / 60,
    stepType,
    member: field.integer("number") ?? field.integer("perturbationNumber") ?? 0,
    precision: precisionOf(field),
    isDerived:
      DERIVED_TYPES.includes(field.text("marsType") ?? "") ||
      DERIVED_KEYS.some((key) => field.integer(key) !== undefined),
  };
}
