import { type Labels, TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import { labelled } from "../../raw/labels";
import { HOUR } from "../../spelling/calendar";
import { listed, quoted } from "../../spelling/wording";
import { timeDecoder, unitLength } from "./cf-time";
import { namedVariables } from "./choose-variables";
import { hasTimeUnits, isVerif, type Kind, kindOf } from "./coordinates";
import { type Dataset, sizeOf, textOf, type Variable } from "./dataset";
import type { RowGrid } from "./row-grid";

/** The variables that say when each row was issued and is valid. */
export interface Timing {
  readonly valid?: Variable;
  readonly issue?: Variable;
  readonly lead?: Variable;
}

/** The times that ISO 8601 writes with four digits for the year. */
const [EARLIEST, LATEST] = [Date.parse("0001-01-01T00:00Z"), Date.parse("9999-12-31T00:00Z")];

/** Leads as cfgrib and WeatherBench name them. Beside these, a bare `time` is the issue time. */
const LEAD_FROM_TIME = /^(step|prediction_timedelta)$/;

/** Finds the time coordinates of the rows. In CF, `time` is the valid time; in verif, the issue time. */
export function findTiming(dataset: Dataset, rows: RowGrid, options: ReadOptions, obs?: Variable): Timing {
  const fitting = dataset.variables.filter((variable) => rows.fits(variable));
  const ofKind = (kind: Kind): Variable[] =>
    fitting
      .filter((variable) => kindOf(variable) === kind)
      .toSorted((a, b) => b.shape.length - a.shape.length);
  const lead = namedVariables(fitting, options.lead)[0] ?? ofKind("lead")[0];
  const [start] = namedVariables(fitting, options.issueTime);
  if (start) return { issue: start, lead };
  const [issue] = ofKind("issue");
  const times = ofKind("time");
  const [asked] = namedVariables(fitting, options.time);
  const valid = asked ?? times.find(({ name }) => /^valid/i.test(name)) ?? times[0];
  if (asked || issue || !lead || valid?.name !== "time") return { valid, issue, lead };
  const isSharedByLeads = obs && !lead.dimensions.every((name) => obs.dimensions.includes(name));
  const isBare = !valid.attributes.has("standard_name") && !isSharedByLeads;
  return isVerif(dataset) || (isBare && LEAD_FROM_TIME.test(lead.name))
    ? { issue: valid, lead }
    : { valid, lead };
}

/** Whether a time coordinate counts from an origin. Other ones are dates as a table would spell them. */
function isCounted(dataset: Dataset, variable: Variable): boolean {
  return variable.type !== "text" && (variable.attributes.has("units") || isVerif(dataset));
}

/** Milliseconds since 1970 UTC from the values of a time coordinate. */
function decodeTimes(dataset: Dataset, variable: Variable, values: Float64Array): Float64Array {
  const subject = `${dataset.file}, variable ${quoted(variable.name)}`;
  const isUnix = isVerif(dataset) && !hasTimeUnits(variable);
  const units = isUnix ? "seconds since 1970-01-01" : textOf(variable, "units");
  return checkTimes(subject, values.map(timeDecoder(subject, units, textOf(variable, "calendar"))));
}

function checkTimes(subject: string, times: Float64Array): Float64Array {
  if (times.every((time) => time >= EARLIEST && time <= LATEST)) return times;
  throw new TailcastError("BAD_DATA", `${subject}: a time is missing or out of range; give every record one`);
}

function decodeLeads(dataset: Dataset, lead: Variable, rows: RowGrid): Float64Array {
  const units = textOf(lead, "units") || "hours";
  // Some writers count the lead "since" the start of the forecast.
  const length = unitLength(units.split(" ")[0]);
  const subject = `${dataset.file}, variable ${quoted(lead.name)}`;
  if (lead.type === "text" || Number.isNaN(length)) {
    const remedy = "give it as numbers in seconds, minutes, hours or days";
    throw new TailcastError(
      "BAD_DATA",
      `${subject}: no lead time can be read in ${quoted(units)}; ${remedy}`,
    );
  }
  const hours = rows.numbers(lead).map((value) => Math.round((value * length) / 1000) / 3600);
  if (hours.every((value) => value >= 0)) return hours;
  throw new TailcastError(
    "BAD_DATA",
    `${subject}: a lead time is missing or negative; give every record one`,
  );
}

/** Each row's valid time in milliseconds and lead in hours. Issue time + lead = valid time gives the third from any two. */
export function readTiming(
  dataset: Dataset,
  timing: Timing,
  rows: RowGrid,
): { times?: Float64Array; leads?: Float64Array } {
  const [valid, issue] = [timing.valid, timing.issue].map((variable) =>
    variable && isCounted(dataset, variable)
      ? decodeTimes(dataset, variable, rows.numbers(variable))
      : undefined,
  );
  const leads = timing.lead && decodeLeads(dataset, timing.lead, rows);
  if (valid) return { times: valid, leads: leads ?? issue?.map((time, row) => (valid[row] - time) / HOUR) };
  if (!issue || timing.valid) return { leads };
  const times = issue.map((time, row) => time + Math.round(HOUR * (leads?.[row] ?? 0)));
  return { times: checkTimes(dataset.file, times), leads };
}

/** The column of times, and its role. `times` are the valid times that {@link readTiming} gave. */
export function timeColumn(
  dataset: Dataset,
  { valid, issue, lead }: Timing,
  rows: RowGrid,
  times: Float64Array | undefined,
  options: ReadOptions,
): { name: string; role: "time" | "issueTime"; cells: Labels } | undefined {
  const source = valid ?? issue;
  if (!source) return undefined;
  const role = valid ? "time" : "issueTime";
  if (!times) return { name: source.name, role, cells: rows.labels(source) };
  const spelled = (instants: Float64Array): Labels =>
    labelled(instants, (time) => new Date(time).toISOString().replace(".000", ""));
  // An option that names the issue time needs a column of that name, and the lead is then added later.
  if (!valid && options.issueTime === source.name)
    return { name: source.name, role, cells: spelled(decodeTimes(dataset, source, rows.numbers(source))) };
  return { name: !valid && lead ? "valid_time" : source.name, role: "time", cells: spelled(times) };
}

/** What the user should know of how a time and a lead were read. */
export function timingNotes(dataset: Dataset, { valid, issue, lead }: Timing): string[] {
  const source = valid ?? issue;
  if (!lead || !source) return [];
  const [time, span] = [quoted(source.name), quoted(lead.name)];
  const notes = [valid ? `${time} is taken as the valid time` : `the valid time is ${time} plus ${span}`];
  if (!textOf(lead, "units") && !isVerif(dataset)) notes.push(`${span} has no units, and is taken as hours`);
  return notes;
}

/**
 * The observations of each row. Those on a time axis of their own, or on the issue times alone, are
 * looked up by valid time: repeating them over the leads would pair forecasts with the wrong day.
 */
export function readObs(
  dataset: Dataset,
  obs: Variable,
  timing: Timing,
  rows: RowGrid,
  times?: Float64Array,
): { values: Float64Array; matchedOn?: string } {
  const moving =
    timing.valid?.dimensions ?? [timing.issue, timing.lead].flatMap((part) => part?.dimensions ?? []);
  const followsTime = moving.every((name) => rows.length(name) === 1 || obs.dimensions.includes(name));
  if (rows.fits(obs) && followsTime) return { values: rows.numbers(obs) };
  const axis = dataset.variables.find(
    (variable) =>
      variable.dimensions.length === 1 &&
      obs.dimensions.includes(variable.dimensions[0]) &&
      ["time", "issue"].includes(kindOf(variable) ?? "") &&
      rows.beyond(obs).every((name) => name === variable.dimensions[0]),
  );
  if (!axis || !times) {
    const problem = `the observations ${quoted(obs.name)} (${listed(obs.dimensions)}) do not line up with the forecasts (${listed(rows.dimensions)})`;
    throw new TailcastError("BAD_DATA", `${dataset.file}: ${problem}; name others with \`obs\``);
  }
  const at = obs.dimensions.indexOf(axis.dimensions[0]);
  const own = decodeTimes(dataset, axis, rows.coordinate(axis)).subarray(0, obs.shape[at]);
  const steps = new Map(Array.from(own, (time, step) => [time, step]));
  if (steps.size < own.length)
    throw new TailcastError(
      "BAD_DATA",
      `${dataset.file}, variable ${quoted(axis.name)}: a time occurs twice; keep one`,
    );
  const stride = sizeOf(obs.shape.slice(at + 1));
  const places = rows
    .places({ dimensions: obs.dimensions.with(at, ""), shape: obs.shape })
    .map((place, row) => place + stride * (steps.get(times[row]) ?? Number.NaN));
  return { values: rows.columns(obs, undefined, places)[0], matchedOn: axis.name };
}
