import { TailcastError, unknownOptions } from "@tailcast/core";
import type { Source } from "../raw/source";
import type { ReadOptions } from "./read-options";

/** The options, checked, and divided between the two kinds of file. */
export interface ReadSettings {
  readonly observations: readonly Source[];
  readonly shiftObs: number;
  /** With separate observations, `obs` names a column of theirs, and so is not among these. */
  readonly ofForecasts: ReadOptions;
  readonly ofObservations: ReadOptions;
  /** One for each key that is no option. */
  readonly notes: readonly string[];
}

/** A record, so that the compiler finds an option that is left out. */
const KNOWN: Record<keyof ReadOptions, true> = {
  obs: true,
  members: true,
  time: true,
  issueTime: true,
  station: true,
  lead: true,
  missing: true,
  numeric: true,
  predictor: true,
  observations: true,
  units: true,
  obsUnits: true,
  toUnits: true,
  runningTotals: true,
  shiftObs: true,
  dateOrder: true,
  keepRepeats: true,
  shard: true,
  sheet: true,
  decimal: true,
  encoding: true,
};

/** Refuses options that are wrong whatever the files hold, and fills in the defaults. */
export function settleOptions(options: ReadOptions): ReadSettings {
  const {
    observations = [],
    shiftObs = 0,
    obs,
    missing,
    obsUnits,
    dateOrder,
    sheet,
    decimal,
    encoding,
  } = options;
  if (!Number.isFinite(shiftObs))
    throw new TailcastError("BAD_OPTION", "`shiftObs` is a number of hours, such as -24");
  const isJoined = observations.length > 0;
  if (isJoined && obs === "none")
    throw new TailcastError("BAD_OPTION", '`obs: "none"` leaves no use for `observations`; drop one of them');
  return {
    observations,
    shiftObs,
    ofForecasts: isJoined ? { ...options, obs: undefined } : options,
    ofObservations: { obs, missing, obsUnits, dateOrder, sheet, decimal, encoding },
    notes: [
      ...unknownOptions("the reader", options, Object.keys(KNOWN) as (keyof ReadOptions)[]),
      ...(options.shard ? unknownOptions("`shard`", options.shard, ["index", "count", "by"]) : []),
    ],
  };
}
