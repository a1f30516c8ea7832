import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { isGlob, squeezed } from "../../spelling/column-names";
import { listed } from "../../spelling/wording";
import type { Claims } from "./claims";
import type { Evidence } from "./roles";
import {
  HINDCAST_NAME,
  mentionsObs,
  SINGLE_ROLES,
  type SingleRole,
  USUAL_NAMES,
  VALID_NAME,
} from "./usual-names";

export type Singles = Partial<Record<SingleRole, string>>;

export function memberPatterns({ members }: ReadOptions): string[] | undefined {
  return members?.split(",").map((pattern) => pattern.trim());
}

/** The start of the run as ECMWF's tools write it: a reforecast's own date, or a `time` that is no copy of `valid_time`. */
function ecmwfIssueTime(header: Evidence, claims: Claims): string | undefined {
  const dated = (usual: RegExp): string | undefined =>
    claims.free(usual).find((name) => header.holds(name, "dates"));
  if (header.content !== "forecasts" || USUAL_NAMES.issueTime.some(dated)) return undefined;
  const [time, valid] = [dated(/^time$/), dated(/^validtime$/)];
  return dated(HINDCAST_NAME) ?? (time && valid && header.differ(time, valid) ? time : undefined);
}

/** The roles that one column fills. */
export function singleRoles(header: Evidence, options: ReadOptions, claims: Claims): Singles {
  const singles: Singles = {};
  const isOpen = (role: SingleRole): boolean => options[role] === undefined && singles[role] === undefined;
  for (const role of SINGLE_ROLES) {
    const given = options[role];
    const names = given === undefined ? [] : claims.claim(given, role);
    if (names.length > 1)
      throw new TailcastError(
        "BAD_OPTION",
        say`${{ option: claims.option(role) }} matches ${listed(names)}; name one column`,
      );
    if (names.length === 1) singles[role] = names[0];
  }
  // Members given by name come before the usual names, and those given by glob after them.
  for (const pattern of memberPatterns(options) ?? []) if (!isGlob(pattern)) claims.claim(pattern, "members");
  for (const role of SINGLE_ROLES.filter(isOpen)) {
    const hinted = claims.free().find((name) => name === header.hints[role]);
    singles[role] = claims.take(hinted, role);
  }
  if (isOpen("time") && isOpen("issueTime"))
    singles.issueTime = claims.take(ecmwfIssueTime(header, claims), "issueTime");
  const isHindcast = HINDCAST_NAME.test(squeezed(singles.issueTime ?? ""));
  for (const role of SINGLE_ROLES.filter(isOpen)) {
    // Beside an issue time, "time" may be its hour; and "run" may be a mere number.
    const needsDates = role === "issueTime" || (role === "time" && singles.issueTime !== undefined);
    const usuals = role === "time" && isHindcast ? [VALID_NAME] : USUAL_NAMES[role];
    const names = usuals.flatMap((usual) => claims.free(usual));
    // Of validityTime and validityDate, the one with the dates.
    const dated =
      role === "time" || needsDates ? names.find((name) => header.holds(name, "dates")) : undefined;
    const best = needsDates ? dated : (dated ?? names[0]);
    singles[role] = claims.take(best, role);
  }
  if (isOpen("obs")) {
    const names = claims.free().filter((name) => mentionsObs(name) && header.holds(name, "numbers"));
    if (names.length === 1) singles.obs = claims.take(names[0], "obs");
  }
  return singles;
}
