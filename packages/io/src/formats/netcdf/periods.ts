import { type Statistic, TailcastError } from "@tailcast/core";
import { distinctFinite, HOUR, parseUnit } from "@tailcast/core/internal";
import type { StatedPeriod } from "../../raw/raw-table";
import { statisticNamed } from "../../spelling/statistic";
import { quoted } from "../../spelling/wording";
import { checkTimes, decodeLeads, decodeTimes, unitLength } from "./cf-time";
import { boundsOf } from "./coordinates";
import { type Dataset, textOf, type Variable, withAttributes } from "./dataset";
import type { RowGrid } from "./row-grid";
import type { RowTimes, Timing } from "./timing";

/** Where each row's period starts and ends. */
export interface Bounds {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/** One entry of `cell_methods`: its names, its method, and a remark in brackets. */
const CELL_METHOD = /((?:\w{1,64}: ?){1,8})(\w+)(?: (?:where|over|within) \w+){0,4} ?(?:\(([^)]{0,200})\))?/g;

/** GRIB's step type, as cfgrib or dynamical.org copies it. GRIB 1 codes ECMWF's least temperatures as it does the greatest. */
function stepTypeOf(variable: Variable): string {
  const ofGusts = textOf(variable, "standard_name") === "wind_speed_of_gust" ? "max" : "";
  const type = textOf(variable, "GRIB_stepType") || textOf(variable, "step_type") || ofGusts;
  return type === "max" && textOf(variable, "GRIB_shortName").startsWith("mn2t") ? "min" : type;
}

/** What `cell_methods` says of time. Of several methods, only a last one that takes an extreme describes the value, as for gusts. */
function methodInTime(
  variable: Variable,
  { valid, lead }: Timing,
): { method?: string; interval?: number; isNewlyRead?: boolean } {
  const axes = ["time", valid?.name, lead?.name];
  const entries = [...textOf(variable, "cell_methods").replace(/\s+/g, " ").matchAll(CELL_METHOD)].filter(
    ([, names]) => names.split(/: ?/).some((name) => axes.includes(name)),
  );
  if (entries.length === 0)
    return {
      method: stepTypeOf(variable),
      isNewlyRead: ["", "instant"].includes(textOf(variable, "GRIB_stepType")),
    };
  if (entries.length > 1) return { method: entries.at(-1)?.[2].match(/^m..imum$/)?.[0], isNewlyRead: true };
  const [, , method, remark = ""] = entries[0];
  const [, count, unit = ""] = /interval: ?([\d.]+) ?([a-z]+)/i.exec(remark) ?? [];
  return { method: method.toLowerCase(), interval: (Number(count) * unitLength(unit)) / HOUR };
}

/** An amount of rain is never an instant, whatever its writer's default says. */
export function statisticOf(variable: Variable, timing: Timing): Statistic | undefined {
  const statistic = statisticNamed(methodInTime(variable, timing).method ?? "");
  const mayBeRain = parseUnit(textOf(variable, "units")).kind === "depth";
  return statistic === "instant" && mayBeRain ? undefined : statistic;
}

/** Whether `cell_methods` says that a variable holds instants. A step type outlives the sums and means that users take. */
function isInstant(variable: Variable, timing: Timing): boolean {
  return methodInTime(variable, timing).method === "point" && statisticOf(variable, timing) === "instant";
}

/** The bounds of a coordinate of time or lead, for each row, as `decode` gives them. */
export function readBounds(
  dataset: Dataset,
  coordinate: Variable,
  rows: RowGrid,
  decode: typeof decodeTimes,
): Bounds | undefined {
  const bounds = boundsOf(dataset, coordinate);
  if (!bounds) return undefined;
  const [across, ...others] = bounds.dimensions.filter((name) => !coordinate.dimensions.includes(name));
  const subject = `${dataset.file}, variable ${quoted(bounds.name)}`;
  const remedy = `give it a start and an end for each ${quoted(coordinate.name)}`;
  if (bounds.type === "text" || others.length > 0 || bounds.shape[bounds.dimensions.indexOf(across)] !== 2)
    throw new TailcastError("BAD_DATA", `${subject}: it holds no pairs of bounds; ${remedy}`);
  const inherited = (name: string): string => textOf(bounds, name) || textOf(coordinate, name);
  const described = withAttributes(bounds, { units: inherited("units"), calendar: inherited("calendar") });
  const [first, second] = rows
    .columns(bounds, across)
    .map((values) => decode(dataset.file, described, values));
  if (
    rows
      .numbers(coordinate)
      .some((value, row) => !Number.isNaN(value) && Number.isNaN(first[row] + second[row]))
  )
    throw new TailcastError("BAD_DATA", `${subject}: a bound is missing; ${remedy}`);
  return {
    starts: first.map((value, row) => Math.min(value, second[row])),
    ends: first.map((value, row) => Math.max(value, second[row])),
  };
}

/** The period of each row of a variable in milliseconds, from the bounds of the valid time or else of the lead. */
export function rowBounds(
  dataset: Dataset,
  variable: Variable,
  timing: Timing,
  { valid, leads }: RowTimes,
  rows: RowGrid,
): Bounds | undefined {
  if (!valid || isInstant(variable, timing)) return undefined;
  const ofTime = timing.valid && readBounds(dataset, timing.valid, rows, decodeTimes);
  if (ofTime || !timing.lead || !leads) return ofTime;
  const ofLead = readBounds(dataset, timing.lead, rows, decodeLeads);
  const timeOf = (hours: number, row: number): number => valid[row] + Math.round((hours - leads[row]) * HOUR);
  const [starts, ends] = [ofLead?.starts, ofLead?.ends].map(
    (hours) => hours && checkTimes(dataset.file, hours.map(timeOf)),
  );
  return starts && ends && { starts, ends };
}

/** The hours from one time to another, if they are the same in all rows. */
function sharedHours(from: Float64Array, to: Float64Array): number | undefined {
  const spans = new Set(to.map((time, row) => (time - from[row]) / HOUR));
  spans.delete(Number.NaN);
  return spans.size === 1 ? [...spans][0] : undefined;
}

/** The hours between the two closest of some times, or Infinity. */
function shortestStep(times: Float64Array): number {
  const distinct = distinctFinite(times);
  return distinct.slice(1).reduce((least, time, i) => Math.min(least, (time - distinct[i]) / HOUR), Infinity);
}

/** What the file states of the period that a variable's values cover. */
export function statedPeriod(
  variable: Variable,
  timing: Timing,
  { valid }: RowTimes,
  bounds?: Bounds,
): StatedPeriod | undefined {
  if (isInstant(variable, timing)) return { hours: 0 };
  const { interval = Number.NaN, isNewlyRead } = methodInTime(variable, timing);
  const statistic = statisticOf(variable, timing);
  const stated = { statistic, ...(statistic && isNewlyRead && { isNewlyRead }) };
  if (bounds && valid)
    return {
      hours: sharedHours(bounds.starts, bounds.ends),
      endsAfter: sharedHours(valid, bounds.ends),
      ...stated,
    };
  if (!statistic) return undefined;
  // Many writers give the period as the interval. In CF it is the spacing of the data that were summed up,
  // which it may be if it is shorter than the file's own steps.
  const isPeriod = valid !== undefined && interval >= shortestStep(valid);
  return { hours: isPeriod ? interval : undefined, ...stated };
}
