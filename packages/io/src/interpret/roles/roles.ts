import { TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import type { FormatRoles } from "../../raw/raw-table";
import {
  findColumns,
  type Header,
  isBookkeeping,
  isCoordinate,
  isGlob,
  requireColumns,
  squeezed,
  stationColumns,
} from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import { Claims } from "./claims";
import { detectMembers } from "./members";
import {
  type Content,
  DATE_PARTS,
  HINDCAST_NAME,
  HOUR_NAME,
  LEVEL_NAME,
  MEMBER_NAME,
  mentionsObs,
  OBSERVED_PERIOD_NAMES,
  PERIOD_NAMES,
  RUN_HOUR_NAME,
  SINGLE_ROLES,
  type SingleRole,
  UNIT_NAME,
  USUAL_NAMES,
  VALID_NAME,
  VALUE_NAME,
  ZONE_NAME,
} from "./usual-names";

/** The columns that were taken for each role, by their names in the file. */
export interface Roles {
  readonly obs?: string;
  /** In a long table, the column of values with each member's label, such as `tp[3]`. */
  readonly members: readonly string[];
  readonly time?: string;
  readonly issueTime?: string;
  /** The year, month and day, where the date is spread over three columns. */
  readonly dateParts?: readonly string[];
  /** The time of day, where it stands apart from the date. */
  readonly hour?: string;
  /** The hour of the run, in a table that also has valid times. */
  readonly issueHour?: string;
  /** The time zone of each row. */
  readonly zone?: string;
  readonly periodStart?: string;
  readonly periodEnd?: string;
  /** The unit of each row. */
  readonly unit?: string;
  readonly station?: string;
  readonly lead?: string;
  /** In a long table, the column that tells the members apart. */
  readonly member?: string;
  /** The columns with no role. The table keeps them in `numbers` or `texts`. */
  readonly others: readonly string[];
}

/** A header, with what the format and the cells say where a name alone is not enough. */
export interface Evidence extends Header {
  readonly content: Content;
  readonly hints: FormatRoles;
  holds(
    name: string,
    what: "numbers" | "dates" | "clock times" | "zones" | "units" | "member labels",
  ): boolean;
  /** Whether two columns have other text in any row. */
  differ(name: string, other: string): boolean;
}

/** Whether a column may become a time or the station, whose cells must be kept as they are spelled. */
export function mayBeLabel(name: string, options: ReadOptions): boolean {
  return (["time", "issueTime", "station"] as const).some((role) => {
    const given = options[role];
    return (
      (given !== undefined && findColumns([name], given).length > 0) ||
      USUAL_NAMES[role].some((usual) => usual.test(squeezed(name)))
    );
  });
}

/** The columns that `options.numeric` asks for. A glob passes over those in `taken`. */
export function numericColumns(
  header: Header,
  options: ReadOptions,
  taken: ReadonlySet<string>,
): Set<string> {
  // A numbered family would pass for members, unless its names say that it is what `*` asks for.
  const patterns = (options.numeric ?? []).flatMap((pattern) =>
    pattern === "*"
      ? header.names.filter((name) => /^(x|cov(ariate)?|pred(ictor)?|feature)_?\d+$/i.test(name))
      : pattern,
  );
  const lacking = options.model && patterns.find((name) => findColumns(header.names, name).length === 0);
  if (lacking !== undefined)
    throw new TailcastError(
      "BAD_DATA",
      `${header.file} has no column ${quoted(lacking)}, from which the model forecasts; add it under that name, or fit a model without it`,
    );
  return new Set(
    patterns.flatMap((pattern) =>
      requireColumns(header, pattern, "`numeric` or `predictor`").filter(
        (name) => !isGlob(pattern) || !taken.has(name),
      ),
    ),
  );
}

/** The one column of values among `names`: the only one of numbers, or the only one with a usual name. */
function valueColumn(evidence: Evidence, names: readonly string[], option: "obs" | "members"): string {
  const candidates = names.filter(
    (name) =>
      evidence.holds(name, "numbers") &&
      !isCoordinate(name) &&
      !isBookkeeping(name) &&
      !LEVEL_NAME.test(squeezed(name)),
  );
  const usual = candidates.filter((name) => VALUE_NAME.test(squeezed(name)));
  const [only] = [candidates, usual].find(({ length }) => length === 1) ?? [];
  if (only !== undefined) return only;
  // A column of values with a stray word in it is better refused at that word.
  const spoiled = names.filter((name) => VALUE_NAME.test(squeezed(name)));
  if (candidates.length === 0 && spoiled.length === 1) return spoiled[0];
  throw new TailcastError(
    "BAD_DATA",
    `${evidence.file}: it is not clear which column holds the values; give \`${option}\` one of ${listed(candidates.length > 0 ? candidates : evidence.names)}`,
  );
}

type Singles = Partial<Record<SingleRole, string>>;

function memberPatterns({ members }: ReadOptions): string[] | undefined {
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
function singleRoles(header: Evidence, options: ReadOptions, claims: Claims): Singles {
  const singles: Singles = {};
  const isOpen = (role: SingleRole): boolean => options[role] === undefined && singles[role] === undefined;
  for (const role of SINGLE_ROLES) {
    const given = options[role];
    const names = given === undefined ? [] : claims.claim(given, role);
    if (names.length > 1)
      throw new TailcastError(
        "BAD_OPTION",
        `\`${claims.option(role)}\` matches ${listed(names)}; name one column`,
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

/** The columns over which a time is spread. */
function timeParts(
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
function meaningRoles(
  header: Evidence,
  claims: Claims,
): Pick<Roles, "zone" | "unit" | "periodStart" | "periodEnd"> {
  const usuals = header.content === "observations" ? [PERIOD_NAMES, OBSERVED_PERIOD_NAMES] : [PERIOD_NAMES];
  const [start, end] = (["periodStart", "periodEnd"] as const).map(
    (role) =>
      header.hints[role] ??
      header.names.find((name) => usuals.some((usual) => usual[role].test(squeezed(name)))),
  );
  const hasPeriod = [start, end].every((name) => name !== undefined && header.holds(name, "dates"));
  const take = (usual: RegExp, what: "zones" | "units", role: "time" | "obs"): string | undefined =>
    claims.take(
      claims.free(usual).find((name) => header.holds(name, what)),
      role,
    );
  return {
    zone: take(ZONE_NAME, "zones", "time"),
    unit: take(UNIT_NAME, "units", "obs"),
    ...(hasPeriod && { periodStart: claims.take(start, "time"), periodEnd: claims.take(end, "time") }),
  };
}

/** Where no name tells the valid time: the end of the period, or the only column of dates among observations. */
function unnamedTime(
  header: Evidence,
  claims: Claims,
  { periodEnd }: Pick<Roles, "periodEnd">,
): string | undefined {
  const dated =
    header.content === "observations" ? claims.free().filter((name) => header.holds(name, "dates")) : [];
  return periodEnd ?? (dated.length === 1 ? claims.take(dated[0], "time") : undefined);
}

/** The members of a wide table, or a long table's column of values and that of its members' labels. */
function memberRoles(
  header: Evidence,
  options: ReadOptions,
  claims: Claims,
): Pick<Roles, "member" | "members"> {
  const patterns = memberPatterns(options);
  const rest = { file: header.file, names: claims.free() };
  const { forecast, members: hinted = forecast === undefined ? undefined : [forecast] } = header.hints;
  const members = patterns
    ? [...new Set(patterns.flatMap((pattern) => claims.claim(pattern, "members")))]
    : (hinted?.filter((name) => !claims.has(name)) ??
      detectMembers(rest, numericColumns(header, options, new Set())));
  const mayBeLong = members.length === (patterns ? 1 : 0);
  const member = claims.free(MEMBER_NAME).find((name) => mayBeLong && header.holds(name, "member labels"));
  claims.take(member, "members");
  if (member !== undefined && !patterns) members.push(valueColumn(header, claims.free(), "members"));
  return { member, members };
}

/**
 * Gives each column at most one role: first as the options say, then as the format does, then by the usual
 * names. A file of observations has one column of values, which needs no usual name, or else one for each of some
 * of the forecasts' `stations`. Those come as its members.
 */
export function assignRoles(header: Evidence, options: ReadOptions, stations: readonly string[] = []): Roles {
  const claims = new Claims(header);
  const singles = singleRoles(header, options, claims);
  const named = {
    ...singles,
    ...timeParts(header, options, claims, singles),
    ...meaningRoles(header, claims),
  };
  const isTimed = (options.time ?? named.time ?? named.issueTime ?? named.dateParts) !== undefined;
  const keys = isTimed ? named : { ...named, time: unnamedTime(header, claims, named) };
  if (header.content === "forecasts") {
    const { member, members } = memberRoles(header, options, claims);
    return { ...keys, member, members, others: claims.free().filter((name) => !members.includes(name)) };
  }
  const members =
    (keys.station ?? keys.obs) === undefined ? [...stationColumns(claims.free(), stations).keys()] : [];
  const obs = members.length > 0 ? undefined : (singles.obs ?? valueColumn(header, claims.free(), "obs"));
  // Without ids, coordinates may tell the stations apart.
  const others =
    keys.station === undefined ? claims.free().filter((name) => name !== obs && isCoordinate(name)) : [];
  return { ...keys, obs, members, others };
}
