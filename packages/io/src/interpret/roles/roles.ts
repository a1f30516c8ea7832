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
} from "../../spelling/column-names";
import { listed, quoted } from "../../spelling/wording";
import { detectMembers } from "./members";
import {
  DATE_PARTS,
  HOUR_NAME,
  LEVEL_NAME,
  MEMBER_NAME,
  mentionsObs,
  SINGLE_ROLES,
  type SingleRole,
  USUAL_NAMES,
  VALUE_NAME,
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
  readonly station?: string;
  readonly lead?: string;
  /** In a long table, the column that tells the members apart. */
  readonly member?: string;
  /** The columns with no role. The table keeps them in `numbers` or `texts`. */
  readonly others: readonly string[];
}

/** A header, with what the format and the cells say where a name alone is not enough. */
export interface Evidence extends Header {
  readonly hints: FormatRoles;
  holds(name: string, what: "numbers" | "dates" | "clock times" | "member labels"): boolean;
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

/** Which role has each column so far. */
class Claims {
  private readonly taken = new Map<string, SingleRole | "members">();

  constructor(private readonly header: Header) {}

  /** The columns with no role yet; with `usual`, those of them that have such a name. */
  free(usual?: RegExp): string[] {
    return this.header.names.filter((name) => !this.has(name) && (usual?.test(squeezed(name)) ?? true));
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  take(name: string | undefined, role: SingleRole | "members"): string | undefined {
    if (name !== undefined) this.taken.set(name, role);
    return name;
  }

  /** Takes the columns that an option names. */
  claim(pattern: string, role: SingleRole | "members"): string[] {
    if (pattern === "none" && !this.header.names.includes(pattern)) return [];
    const matches = requireColumns(this.header, pattern, `\`${role}\``);
    const names = matches.filter((name) => (this.taken.get(name) ?? role) === role);
    if (names.length === 0) {
      throw new TailcastError(
        "BAD_OPTION",
        `\`${this.taken.get(matches[0])}\` and \`${role}\` both name column ${quoted(matches[0])}; give each its own`,
      );
    }
    for (const name of names) this.take(name, role);
    return names;
  }
}

type Singles = Partial<Record<SingleRole, string>>;

function memberPatterns({ members }: ReadOptions): string[] | undefined {
  return members?.split(",").map((pattern) => pattern.trim());
}

/** The roles that one column fills. */
function singleRoles(header: Evidence, options: ReadOptions, claims: Claims): Singles {
  const singles: Singles = {};
  const isOpen = (role: SingleRole): boolean => options[role] === undefined && singles[role] === undefined;
  for (const role of SINGLE_ROLES) {
    const given = options[role];
    const names = given === undefined ? [] : claims.claim(given, role);
    if (names.length > 1)
      throw new TailcastError("BAD_OPTION", `\`${role}\` matches ${listed(names)}; name one column`);
    if (names.length === 1) singles[role] = names[0];
  }
  // Members given by name come before the usual names, and those given by glob after them.
  for (const pattern of memberPatterns(options) ?? []) if (!isGlob(pattern)) claims.claim(pattern, "members");
  for (const role of SINGLE_ROLES.filter(isOpen)) {
    const hinted = claims.free().find((name) => name === header.hints[role]);
    singles[role] = claims.take(hinted, role);
  }
  for (const role of SINGLE_ROLES.filter(isOpen)) {
    // Beside an issue time, "time" may be its hour; and "run" may be a mere number.
    const needsDates = role === "issueTime" || (role === "time" && singles.issueTime !== undefined);
    const names = USUAL_NAMES[role].flatMap((usual) => claims.free(usual));
    const best = names.find((name) => !needsDates || header.holds(name, "dates"));
    singles[role] = claims.take(best, role);
  }
  if (isOpen("obs")) {
    const names = claims.free().filter((name) => mentionsObs(name) && header.holds(name, "numbers"));
    if (names.length === 1) singles.obs = claims.take(names[0], "obs");
  }
  // In GRIB, and so in what cfgrib exports, "time" beside "step" is the start of the run.
  const isGuessed = isOpen("issueTime") && options.time === undefined && header.hints.time === undefined;
  const isFromGrib = isGuessed && singles.time === "time" && singles.lead === "step";
  return isFromGrib ? { ...singles, issueTime: singles.time, time: undefined } : singles;
}

/** The columns over which a time is spread. */
function timeParts(
  header: Evidence,
  options: ReadOptions,
  claims: Claims,
  singles: Singles,
): Pick<Roles, "dateParts" | "hour"> {
  const hasDate = (singles.time ?? singles.issueTime) !== undefined;
  const parts = DATE_PARTS.map((part) => claims.free(part)[0]);
  const hasParts = !hasDate && options.time === undefined && parts.every((name) => name !== undefined);
  if (hasParts) for (const name of parts) claims.take(name, "time");
  // The hour of the run says nothing about a valid date.
  const hour = claims
    .free(HOUR_NAME)
    .filter((name) => singles.time === undefined || !/^(?:init|issue|run|cycle)/i.test(name))
    .find((name) => (hasDate || hasParts) && header.holds(name, "clock times"));
  return { dateParts: hasParts ? parts : undefined, hour: claims.take(hour, "time") };
}

/** The members of a wide table, or a long table's column of values and that of its members' labels. */
function memberRoles(
  header: Evidence,
  options: ReadOptions,
  claims: Claims,
): Pick<Roles, "member" | "members"> {
  const patterns = memberPatterns(options);
  const rest = { file: header.file, names: claims.free() };
  const members = patterns
    ? [...new Set(patterns.flatMap((pattern) => claims.claim(pattern, "members")))]
    : (header.hints.members?.filter((name) => !claims.has(name)) ??
      detectMembers(rest, numericColumns(header, options, new Set())));
  const mayBeLong = members.length === (patterns ? 1 : 0);
  const member = claims.free(MEMBER_NAME).find((name) => mayBeLong && header.holds(name, "member labels"));
  claims.take(member, "members");
  if (member !== undefined && !patterns) members.push(valueColumn(header, claims.free(), "members"));
  return { member, members };
}

/**
 * Gives each column at most one role: first as the options say, then as the format does, then by the usual
 * names. A file of observations has no members, and its only column of values needs no usual name.
 */
export function assignRoles(
  header: Evidence,
  options: ReadOptions,
  content: "forecasts" | "observations",
): Roles {
  const claims = new Claims(header);
  const singles = singleRoles(header, options, claims);
  const keys = { ...singles, ...timeParts(header, options, claims, singles) };
  if (content === "observations")
    return {
      ...keys,
      obs: singles.obs ?? valueColumn(header, claims.free(), "obs"),
      members: [],
      others: [],
    };
  const { member, members } = memberRoles(header, options, claims);
  return { ...keys, member, members, others: claims.free().filter((name) => !members.includes(name)) };
}
