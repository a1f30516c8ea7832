import { TailcastError } from "@tailcast/core";
import { HOUR, rowsWhere } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { quoted } from "../../spelling/wording";
import { checkTimes, decodeLeads, decodeTimes } from "./cf-time";
import { namedVariables } from "./choose-variables";
import { boundsOf, countsFromIssue, type Kind, kindOf } from "./coordinates";
import { type Dataset, textOf, type Variable } from "./dataset";
import type { RowGrid } from "./row-grid";

/** The variables that say when each row was issued and is valid. */
export interface Timing {
  readonly valid?: Variable;
  readonly issue?: Variable;
  readonly lead?: Variable;
  /** `valid` stands beside a lead, and nothing shows that it is not the issue time. */
  readonly isInDoubt?: boolean;
}

/** For each row, its times in milliseconds and its lead in hours. They are NaN where the file has none for it. */
export interface RowTimes {
  readonly valid?: Float64Array;
  readonly issued?: Float64Array;
  readonly leads?: Float64Array;
}

/** Leads as cfgrib and WeatherBench name them. Beside these, a bare `time` is the issue time. */
const LEAD_FROM_TIME = /^(step|prediction_timedelta)$/;

/** What a `long_name` says of an issue time, as in "initial time of forecast". */
const ISSUE_WORDS = /\b(init\w*|issu\w+|reference|base|start of (the )?(forecast|run))\b/i;

/** What the file shows of a time that stands beside a lead and no issue time. */
function meaningOf(
  dataset: Dataset,
  time: Variable,
  lead: Variable,
  obs?: Variable,
): "valid" | "issue" | undefined {
  const runsAlong = (variable: Variable, { dimensions }: Variable): boolean =>
    dimensions.every((name) => variable.dimensions.includes(name));
  const description = textOf(time, "long_name");
  if (/valid|verif/i.test(`${time.name} ${description}`)) return "valid";
  if (ISSUE_WORDS.test(description)) return "issue";
  if (countsFromIssue(lead) && !runsAlong(time, lead)) return "issue";
  // CF's `time` is the valid time, and so is one whose observations serve all leads.
  if (time.attributes.has("standard_name") || (obs && runsAlong(obs, time) && !runsAlong(obs, lead)))
    return "valid";
  if (countsFromIssue(lead) || (time.name === "time" && LEAD_FROM_TIME.test(lead.name))) return "issue";
  const isFromCf = lead.name === "forecast_period" && runsAlong(time, lead);
  return isFromCf || boundsOf(dataset, time) ? "valid" : undefined;
}

/** Finds the time coordinates of the rows: as the options say, or else as the file does. */
export function findTiming(dataset: Dataset, rows: RowGrid, options: ReadOptions, obs?: Variable): Timing {
  const fitting = dataset.variables.filter((variable) => rows.fits(variable));
  const [askedLead, askedIssue, askedValid] = [options.lead, options.issueTime, options.time].map(
    (name) => namedVariables(fitting, name)[0],
  );
  const ofKind = (kind: Kind): Variable[] =>
    fitting
      .filter(
        (variable) => kindOf(variable) === kind && ![askedLead, askedIssue, askedValid].includes(variable),
      )
      .toSorted((a, b) => b.shape.length - a.shape.length);
  const lead: Variable | undefined = askedLead ?? ofKind("lead")[0];
  const issue: Variable | undefined = askedIssue ?? ofKind("issue")[0];
  if (askedValid && askedValid !== issue) return { valid: askedValid, issue, lead };
  // An issue time that the file does not call one overrules its valid time.
  if (askedIssue && lead && kindOf(askedIssue) !== "issue") return { issue, lead };
  const times = ofKind("time");
  const time: Variable | undefined = times.find(({ name }) => /^valid/i.test(name)) ?? times[0];
  if (issue || !lead || !time) return { valid: time, issue, lead };
  const meaning = meaningOf(dataset, time, lead, obs);
  return meaning === "issue"
    ? { issue: time, lead }
    : { valid: time, lead, isInDoubt: meaning === undefined };
}

/** Whether a time coordinate counts from an origin. Other ones are dates as a table would spell them. */
function isCounted(variable: Variable): boolean {
  return variable.type !== "text" && variable.attributes.has("units");
}

/** Issue time + lead = valid time gives the third from any two. */
export function readTiming({ file }: Dataset, timing: Timing, rows: RowGrid): RowTimes {
  const [valid, issued] = [timing.valid, timing.issue].map((variable) =>
    variable && isCounted(variable) ? decodeTimes(file, variable, rows.numbers(variable)) : undefined,
  );
  const leads = timing.lead && decodeLeads(file, timing.lead, rows.numbers(timing.lead));
  if (valid) return { valid, issued, leads: leads ?? issued?.map((time, row) => (valid[row] - time) / HOUR) };
  if (!issued || timing.valid) return { issued, leads };
  const sums = issued.map((time, row) => time + Math.round(HOUR * (leads?.[row] ?? 0)));
  return { valid: checkTimes(file, sums), issued, leads };
}

/**
 * The rows that have their times, if some do not. CF pads the shorter series of a file with records that have
 * neither time nor values. One that has values is refused.
 */
export function rowsWithTimes(
  { file }: Dataset,
  timing: Timing,
  { valid, issued, leads }: RowTimes,
  values: readonly Float64Array[],
): Int32Array | undefined {
  const parts = [
    [timing.lead, leads],
    [timing.issue, issued],
    [timing.valid, valid],
  ] as const;
  const gapAt = (row: number) =>
    parts.find(([variable, cells]) => variable && Number.isNaN(cells?.[row]))?.[0];
  const count = (valid ?? issued ?? leads)?.length ?? 0;
  const kept = rowsWhere(count, (row) => {
    const gap = gapAt(row);
    if (!gap || values.every((cells) => Number.isNaN(cells[row]))) return !gap;
    const problem = `record ${row + 1} has values, but its ${gap === timing.lead ? "lead time" : "time"} is missing`;
    throw new TailcastError(
      "BAD_DATA",
      `${file}, variable ${quoted(gap.name)}: ${problem}; give every record one`,
    );
  });
  return kept.length < count ? kept : undefined;
}
