import { TailcastError } from "@tailcast/core";
import { matchColumns } from "@tailcast/forecast";
import { listed, quoted } from "./cells";
import { type Header, isGlob, requireColumns } from "./column-names";
import { detectMembers } from "./members";

/**
 * Which column is what. A role that is not given goes by the usual names; `"none"` leaves it empty.
 */
export interface ReadOptions {
  readonly obs?: string;
  /** Names or globs, separated by commas. */
  readonly members?: string;
  readonly time?: string;
  readonly station?: string;
  readonly lead?: string;
  /** What marks a missing number, besides an empty cell, NA, NaN, -999 and -9999. */
  readonly missing?: readonly string[];
  /** Names or globs of further columns that must exist and hold numbers. A bare `*` demands nothing. */
  readonly numeric?: readonly string[];
}

/** The columns that were taken for each role, by their names in the file. */
export interface Roles {
  readonly obs?: string;
  readonly members: readonly string[];
  readonly time?: string;
  readonly station?: string;
  readonly lead?: string;
  /** The columns with no role. The table keeps them in `numbers` or `texts`. */
  readonly others: readonly string[];
}

/** The usual names for each role, best first, in lower case and without separators. */
const USUAL_NAMES = {
  obs: ["obs", "observation", "observations", "observed"],
  time: ["validtime", "validdate", "datetime", "timestamp", "date", "time"],
  station: ["station", "stationid", "stn", "site", "siteid", "location", "locationid", "stationname"],
  lead: ["lead", "leadtime", "leadhours", "forecasthour", "fhr", "step"],
};
type SingleRole = keyof typeof USUAL_NAMES;
const SINGLE_ROLES = Object.keys(USUAL_NAMES) as SingleRole[];

function squeezed(name: string): string {
  return name.toLowerCase().replace(/[._ -]/g, "");
}

/** Whether a column may become the time or the station, whose cells must be kept as they are spelled. */
export function mayBeLabel(name: string, options: ReadOptions): boolean {
  return (["time", "station"] as const).some((role) => {
    const given = options[role];
    return given === undefined
      ? USUAL_NAMES[role].includes(squeezed(name))
      : matchColumns([name], given).length > 0;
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
      requireColumns(header, pattern, "--covariates or --predictor").filter(
        (name) => !isGlob(pattern) || !taken.has(name),
      ),
    ),
  );
}

/** Gives each column at most one role: first as the options say, then by the usual names. */
export function assignRoles(header: Header, options: ReadOptions): Roles {
  const taken = new Map<string, string>();
  const free = (): string[] => header.names.filter((name) => !taken.has(name));
  const claim = (pattern: string, role: string): string[] => {
    if (pattern === "none" && !header.names.includes(pattern)) return [];
    const matches = requireColumns(header, pattern, `--${role}`);
    const names = matches.filter((name) => (taken.get(name) ?? role) === role);
    if (names.length === 0) {
      throw new TailcastError(
        "BAD_OPTION",
        `--${taken.get(matches[0])} and --${role} both name column ${quoted(matches[0])}; give each its own`,
      );
    }
    for (const name of names) taken.set(name, role);
    return names;
  };

  const singles: Partial<Record<SingleRole, string>> = {};
  for (const role of SINGLE_ROLES) {
    const given = options[role];
    const names = given === undefined ? [] : claim(given, role);
    if (names.length > 1)
      throw new TailcastError("BAD_OPTION", `--${role} matches ${listed(names)}; name one column`);
    if (names.length === 1) singles[role] = names[0];
  }
  // Members given by name come before the usual names, and those given by glob after them.
  const patterns = options.members?.split(",").map((pattern) => pattern.trim());
  for (const pattern of patterns ?? []) if (!isGlob(pattern)) claim(pattern, "members");
  for (const role of SINGLE_ROLES.filter((role) => options[role] === undefined)) {
    const [name] = USUAL_NAMES[role].flatMap((usual) => free().filter((name) => squeezed(name) === usual));
    if (name === undefined) continue;
    singles[role] = name;
    taken.set(name, role);
  }
  const members = patterns
    ? [...new Set(patterns.flatMap((pattern) => claim(pattern, "members")))]
    : detectMembers({ file: header.file, names: free() }, numericColumns(header, options, new Set()));
  return { ...singles, members, others: free().filter((name) => !members.includes(name)) };
}

/** One line that says which columns were taken for what. */
export function describeRoles(roles: Roles): string {
  const parts = SINGLE_ROLES.flatMap((role) => {
    const name = roles[role];
    return name === undefined ? [] : [`${role} = ${listed([name])}`];
  });
  const { members, others } = roles;
  parts.push(members.length > 0 ? `members (${members.length}) = ${listed(members)}` : "no members");
  if (others.length > 0) parts.push(`no role (${others.length}): ${listed(others)}`);
  return `Columns: ${parts.join("; ")}`;
}
