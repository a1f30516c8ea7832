import {
  type Interpolation,
  type Station,
  type Statistic,
  TailcastError,
  type Variable,
} from "@tailcast/core";
import { checkChoice, checkCount, checkPositive, STATISTICS, VARIABLES } from "@tailcast/core/internal";
import { dateRangeOf } from "@tailcast/io/internal";
import type { Patience } from "./objects/objects";
import type { Credit } from "./store/open-store";

/** What is about to be downloaded. */
export interface FetchPlan {
  /** How many runs the folder lacks. */
  readonly runs: number;
  /** About how many bytes those take. */
  readonly bytes: number;
  /** Set where the store does not tell how well its chunks are packed, so that `bytes` is their unpacked size. */
  readonly isUpperBound: boolean;
  /** How many of the runs the folder has for another list of stations. */
  readonly replaced: number;
  readonly credit: Credit;
}

/** What to fetch, and where to keep it. */
export interface FetchOptions {
  /** A file with the columns station, lat and lon, or the stations themselves. */
  readonly stations: string | readonly Station[];
  /** The folder, which gets a Parquet file for each run. */
  readonly out: string;
  /** The first issue time: a Date, milliseconds since 1970 or ISO text. */
  readonly from?: Date | number | string;
  /** The last one. A date alone includes its whole day, in UTC. */
  readonly to?: Date | number | string;
  /** A field's name or short name, or two components of the wind, as in `10u,10v`. Defaults to the variable's usual one. */
  readonly parameter?: string;
  /** Defaults to precipitation. */
  readonly variable?: Variable;
  /** The hours over which to gather each member's steps. The windows end at whole days of lead, or else side by side. */
  readonly period?: number;
  /** How a value sums up the step before it, whatever the store says. */
  readonly statistic?: Statistic;
  /** The last lead that is wanted, in hours. Defaults to all. */
  readonly maxLead?: number;
  /** Defaults to `nearest`. */
  readonly interpolation?: Interpolation;
  /** The encoding of the file of stations. */
  readonly encoding?: string;
  /** The STAC catalogue in which a name is looked up, as a URL or a path. Defaults to dynamical.org's. */
  readonly catalog?: string;
  /** The seconds of silence after which a request has failed. Defaults to 15. */
  readonly timeout?: number;
  /** How often a failed request is made again. Defaults to 4. */
  readonly retries?: number;
  /** Called once, before any chunk is downloaded. */
  onPlan?(plan: FetchPlan): void;
  /** Called after each chunk. */
  onProgress?(done: number, total: number): void;
}

export const FETCH_KEYS = [
  "stations",
  "out",
  "from",
  "to",
  "parameter",
  "variable",
  "period",
  "statistic",
  "maxLead",
  "interpolation",
  "encoding",
  "catalog",
  "timeout",
  "retries",
  "onPlan",
  "onProgress",
] as const satisfies readonly (keyof FetchOptions)[];

/** With these, a server that has gone silent fails a fetch within a minute and a half. */
const DEFAULT_PATIENCE: Patience = { timeout: 15, retries: 4 };
/** An hour. Timers cannot count much beyond twenty days. */
const LONGEST_TIMEOUT = 3600;

/** The options, checked, with the defaults of patience. */
export function settleOptions(source: string, options: FetchOptions): FetchOptions & Patience {
  const {
    stations,
    out,
    timeout = DEFAULT_PATIENCE.timeout,
    retries = DEFAULT_PATIENCE.retries,
  } = options ?? {};
  if (!stations?.length || ![source, out].every((text) => typeof text === "string" && text !== ""))
    throw new TailcastError("BAD_OPTION", "a fetch needs a source, some stations, and a folder to write to");
  dateRangeOf(options);
  for (const key of ["period", "maxLead"] as const)
    if (options[key] !== undefined) checkPositive(options[key], key);
  const choices = { variable: VARIABLES, statistic: STATISTICS, interpolation: ["nearest", "bilinear"] };
  for (const key of ["variable", "statistic", "interpolation"] as const)
    if (options[key] !== undefined) checkChoice<string>(options[key], choices[key], key);
  return {
    ...options,
    timeout: Math.min(checkPositive(timeout, "the timeout"), LONGEST_TIMEOUT),
    retries: checkCount(retries, "retries", 0),
  };
}
