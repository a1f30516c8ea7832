import type { ReadOptions } from "../../options/read-options";
import { squeezed } from "../../spelling/column-names";
import type { Fact } from "../facts";
import type { Evidence, Roles } from "../roles/roles";
import { HOUR_NAME, RUN_HOUR_NAME, STEP_NAME, VALID_NAME } from "../roles/usual-names";
import { validColumn } from "./settle-times";

/** Which times a table gives. */
export interface TimeMeaning extends Fact<"valid" | "issue" | "both"> {
  /** A column with a bare name such as `date` beside a lead, which may hold either. */
  readonly openColumn?: string;
}

/** The roles, with a column of times as the issue time or as the valid time. */
export function withTimeAs(roles: Roles, name: string, meaning: "valid" | "issue"): Roles {
  return meaning === "issue"
    ? { ...roles, time: undefined, issueTime: name }
    : { ...roles, time: name, issueTime: undefined };
}

/** Whether a table's lead has the name that ECMWF's tools give it. */
export function hasSteps({ lead }: Roles): boolean {
  return STEP_NAME.test(squeezed(lead ?? ""));
}

/**
 * Whether a bare time is usually the start of the run. In what ECMWF's tools write it is. A lone `date` beside
 * `step` is so only in a download: a table that has observations or quantiles was put together by valid date, and a
 * model's own table tells for the files that it is given.
 */
function isUsuallyIssue(roles: Roles, name: string, { model }: ReadOptions): boolean {
  if (/\bsince\b/i.test(roles.lead ?? "")) return true;
  if (!hasSteps(roles)) return false;
  const isDownload = roles.obs === undefined && roles.members.length > 0 && !model;
  return squeezed(name) === "time" || roles.hour !== undefined || isDownload;
}

/** The roles, with a column such as `run` as the hour of an issue date that has no other. */
function withRunHour(roles: Roles, evidence: Evidence): Roles {
  const isRunHour = (name: string): boolean =>
    [HOUR_NAME, RUN_HOUR_NAME].every((usual) => usual.test(squeezed(name))) &&
    evidence.holds(name, "clock times");
  const hour = roles.hour ?? roles.others.find(isRunHour);
  return { ...roles, hour, others: roles.others.filter((name) => name !== hour) };
}

/** What the options, the format and the names of the columns say that the times mean. */
export function meaningByNames(
  roles: Roles,
  evidence: Evidence,
  options: ReadOptions,
): { roles: Roles; meaning?: TimeMeaning } {
  const name = validColumn(roles);
  const basis = (options.time ?? options.issueTime) === undefined ? "file" : "option";
  if (roles.issueTime !== undefined)
    return { roles, meaning: { value: name === undefined ? "issue" : "both", basis } };
  if (name === undefined) return { roles };
  const isStated = [evidence.hints.time, roles.periodEnd].includes(name) || VALID_NAME.test(squeezed(name));
  if (basis === "option" || isStated) return { roles, meaning: { value: "valid", basis } };
  if (roles.lead === undefined) return { roles, meaning: { value: "valid", basis: "assumed" } };
  const value = isUsuallyIssue(roles, name, options) ? "issue" : "valid";
  return {
    roles: value === "issue" ? withRunHour(withTimeAs(roles, name, value), evidence) : roles,
    meaning: { value, basis: "assumed", openColumn: name },
  };
}
