import type { ReadOptions } from "../../options/read-options";
import { squeezed } from "../../spelling/column-names";
import type { Claims } from "./claims";
import type { Evidence, Roles } from "./roles";
import type { Singles } from "./single-roles";
import {
  DATE_PARTS,
  HOUR_NAME,
  OBSERVED_PERIOD_NAMES,
  PERIOD_HOURS_NAME,
  PERIOD_NAMES,
  RUN_HOUR_NAME,
  STATISTIC_NAMES,
  UNIT_NAME,
  ZONE_NAME,
} from "./usual-names";

/** The columns over which a time is spread. */
export function timeParts(
  header: Evidence,
  options: ReadOptions,
  claims: Claims,
  singles: Singles,
): Pick<Roles, "dateParts" | "hour" | "issueHour"> {
  const hasDate = (singles.time ?? singles.issueTime) !== undefined;
  // An option names a date that is spread over three columns by its year.
  const year = [singles.time, singles.issueTime].find((name) => DATE_PARTS[0].test(squeezed(name ?? "")));
  const parts = DATE_PARTS.map((part, j) => (j === 0 && year) || claims.free(part)[0]);
  const mayHaveParts = year !== undefined || (!hasDate && options.time === undefined);
  const hasParts = mayHaveParts && parts.every((name) => name !== undefined);
  if (hasParts) for (const name of parts) claims.take(name, "time");
  const hours = claims
    .free(HOUR_NAME)
    .filter((name) => (hasDate || hasParts) && header.holds(name, "clock times"));
  // The hour of the run says nothing about a valid date.
  const ofRun = hours.filter((name) => singles.time !== undefined && RUN_HOUR_NAME.test(squeezed(name)));
  return {
    dateParts: hasParts ? parts : undefined,
    hour: claims.take(
      hours.find((name) => !ofRun.includes(name)),
      "time",
    ),
    issueHour: singles.issueTime === undefined ? undefined : claims.take(ofRun[0], "issueTime"),
  };
}

/** The columns that say what a row's times and values mean. */
export function meaningRoles(
  header: Evidence,
  claims: Claims,
): Pick<Roles, "zone" | "unit" | "periodStart" | "periodEnd" | "periodHours" | "statistic" | "obsStatistic"> {
  const usuals = header.content === "observations" ? [PERIOD_NAMES, OBSERVED_PERIOD_NAMES] : [PERIOD_NAMES];
  const [start, end] = (["periodStart", "periodEnd"] as const).map(
    (role) =>
      header.hints[role] ??
      header.names.find((name) => usuals.some((usual) => usual[role].test(squeezed(name)))),
  );
  const hasPeriod = [start, end].every((name) => name !== undefined && header.holds(name, "dates"));
  const [hours] = claims.free(PERIOD_HOURS_NAME);
  const take = (
    usual: RegExp,
    what: "zones" | "units" | "statistics",
    role: "time" | "obs",
  ): string | undefined =>
    claims.take(
      claims.free(usual).find((name) => header.holds(name, what)),
      role,
    );
  const statistics = Object.entries(STATISTIC_NAMES).map(([role, usual]) => [
    role,
    take(usual, "statistics", "obs"),
  ]);
  return {
    ...Object.fromEntries(statistics.filter(([, name]) => name !== undefined)),
    zone: take(ZONE_NAME, "zones", "time"),
    unit: take(UNIT_NAME, "units", "obs"),
    ...(hours !== undefined && { periodHours: claims.take(hours, "time") }),
    ...(hasPeriod && { periodStart: claims.take(start, "time"), periodEnd: claims.take(end, "time") }),
  };
}

/** Where no name tells the valid time: the end of the period, or the only column of dates among observations. */
export function unnamedTime(
  header: Evidence,
  claims: Claims,
  { periodEnd }: Pick<Roles, "periodEnd">,
): string | undefined {
  const dated =
    header.content === "observations" ? claims.free().filter((name) => header.holds(name, "dates")) : [];
  return periodEnd ?? (dated.length === 1 ? claims.take(dated[0], "time") : undefined);
}
