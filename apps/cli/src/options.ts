import type { ModelOptions, Plugins } from "@tailcast/forecast";
import type { ReadFilesOptions } from "@tailcast/io/node";

// A flag is the library's option of the same name, so --obs-units is `obsUnits`. The lists repeat the
// library's, because errors are worded with them and --help must load no package.

export const DATA_KEYS = [
  "obs",
  "members",
  "time",
  "issueTime",
  "station",
  "lead",
  "missing",
  "observations",
  "obsTime",
  "obsStation",
  "units",
  "obsUnits",
  "runningTotals",
  "forecastPeriod",
  "obsPeriod",
  "shiftObs",
  "dateOrder",
  "decimal",
  "encoding",
  "sheet",
  "stations",
  "parameter",
  "interpolation",
  "period",
  "areas",
] as const;
export const PLUGIN_KEYS = ["threshold", "tail", "bandwidth", "dryDays"] as const;
export const METHOD_KEYS = [...PLUGIN_KEYS, "thresholdLevel", "k"] as const;
export const MODEL_KEYS = [
  ...METHOD_KEYS,
  "variable",
  "by",
  "predictor",
  "covariates",
  "levels",
  "season",
  "seed",
  "keepOutliers",
] as const;
const COMMAND_KEYS = [
  "method",
  "methods",
  "folds",
  "where",
  "refits",
  "interval",
  "exceed",
  "thresholds",
  "scenarios",
  "shard",
];
const FLAG_KEYS: readonly string[] = [...DATA_KEYS, ...MODEL_KEYS, ...COMMAND_KEYS];

/** The flags that say how to read files. */
export type DataFlags = Pick<ReadFilesOptions, (typeof DATA_KEYS)[number]>;

/** The flags that name built-in estimators or modules. */
export type PluginFlags = { readonly [Key in keyof Plugins]?: Exclude<Plugins[Key], object> } & {
  readonly method?: string;
  readonly methods?: readonly string[];
};

/** The flags that say what to fit. */
export type ModelFlags = Omit<ModelOptions, keyof Plugins> & PluginFlags;

/** The flags that say how to run. */
export interface RunFlags {
  readonly quiet?: boolean;
  readonly strict?: boolean;
  readonly jobs?: number;
}

/** Which share of the groups to work on, counted from 1. */
export interface ShardFlags {
  readonly shard?: { readonly index: number; readonly count: number };
}

/** The flags that one call of the library takes, as it would note any other as unknown. */
export function only<Flags extends object, Key extends string>(
  flags: Flags,
  keys: readonly Key[],
): Pick<Flags, Key & keyof Flags> {
  const given = Object.entries(flags).filter(([key]) => keys.includes(key as Key));
  return Object.fromEntries(given) as Pick<Flags, Key & keyof Flags>;
}

export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A value as a shell takes it for one word. */
function shellWord(text: string): string {
  return /^[\w.,:/+=@%-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A flag with the value that a library message writes in JSON. */
function flagWith(option: string, literal: string): string {
  const flag = flagName(option);
  if (literal === "true") return flag;
  if (literal === "false") return flag.replace("--", "--no-");
  const hours = Number(literal);
  // These values may start with a minus sign, which would pass for another flag after a space.
  if (option === "shiftObs") return `${flag}=${hours % 24 === 0 ? `${hours / 24}d` : `${hours}h`}`;
  if (/period$/i.test(option)) return `${flag} ${hours === 0 ? "instant" : `${hours}h`}`;
  return flag + (option === "missing" ? "=" : " ") + shellWord(valueText(literal));
}

function valueText(literal: string): string {
  try {
    return String(JSON.parse(literal));
  } catch {
    return literal;
  }
}

/** A library message with its options, which stand in backticks, as flags. Users' text in quotes is left alone. */
export function withFlags(message: string): string {
  return message.replace(/"[^"]*"|`(\w+)(?:: ([^`]+))?`/g, (whole, given?: string, literal?: string) => {
    const option = given === "numeric" ? "covariates" : given;
    if (option === undefined || !FLAG_KEYS.includes(option)) return whole;
    return literal === undefined ? flagName(option) : flagWith(option, literal);
  });
}

/** A result of the library, with flags in its notes and warnings. */
export function inFlags<
  Result extends { readonly notes?: readonly string[]; readonly warnings?: readonly string[] },
>(result: Result): Result {
  const { notes, warnings } = result;
  return {
    ...result,
    ...(notes && { notes: notes.map(withFlags) }),
    ...(warnings && { warnings: warnings.map(withFlags) }),
  };
}
