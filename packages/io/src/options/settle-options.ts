import { TailcastError } from "@tailcast/core";
import { checkChoice, isFromMembers, unknownOptions } from "@tailcast/core/internal";
import { checkAreas, checkStations } from "./check-places";
import type { ModelLike, ReadOptions } from "./read-options";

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
  obsTime: true,
  obsStation: true,
  variable: true,
  forecastPeriod: true,
  obsPeriod: true,
  model: true,
  units: true,
  obsUnits: true,
  toUnits: true,
  runningTotals: true,
  shiftObs: true,
  dateOrder: true,
  keepRepeats: true,
  sharedMemory: true,
  stations: true,
  parameter: true,
  interpolation: true,
  period: true,
  areas: true,
  grib: true,
  shard: true,
  sheet: true,
  decimal: true,
  encoding: true,
};

/** What a table must be like for a model to forecast each of its rows. */
function needsOf({ units, settings }: ModelLike): ReadOptions {
  const predictor = isFromMembers(settings.predictor) ? undefined : settings.predictor;
  const numeric = [predictor ?? [], settings.covariates].flat();
  return { toUnits: units, variable: settings.variable, predictor, numeric, keepRepeats: true };
}

function checkOptions(options: ReadOptions): void {
  const refuse = (problem: string): never => {
    throw new TailcastError("BAD_OPTION", problem);
  };
  const { shiftObs = 0, observations, obs, model } = options;
  if (!Number.isFinite(shiftObs)) refuse("`shiftObs` is a number of hours, such as -24");
  for (const option of ["forecastPeriod", "obsPeriod"] as const) {
    const hours = options[option] ?? 0;
    if (!(Number.isFinite(hours) && hours >= 0))
      refuse(`\`${option}\` is a number of hours, or 0 for an instant`);
  }
  if (observations?.length && obs === "none")
    refuse('`obs: "none"` leaves no use for `observations`; drop one of them');
  if (model && !model.settings) refuse("`model` must be what fit or loadModel returns");
  const { period, interpolation, stations, areas, grib } = options;
  if (!(Number.isFinite(period ?? 1) && (period ?? 1) > 0))
    refuse("`period` is a number of hours above 0, such as 72");
  if (interpolation) checkChoice(interpolation, ["nearest", "bilinear"], "interpolation");
  if (grib && typeof grib !== "function") refuse("grib must be what gribReader returns");
  for (const [option, list] of Object.entries({ stations, areas }))
    if (list && !(Array.isArray(list) && list.length > 0))
      refuse(`${option} must be a list with at least one entry`);
  if (stations) checkStations(stations, "BAD_OPTION", (i) => `stations[${i}]`);
  if (areas) checkAreas(areas, "BAD_OPTION", (i) => `areas[${i}]`);
}

/** Refuses options that are wrong whatever the files hold, fills in a model's needs, and notes each key that is no option. */
export function settleOptions(given: ReadOptions): { options: ReadOptions; notes: string[] } {
  checkOptions(given);
  const stated = Object.entries(given).filter(([, value]) => value !== undefined && value !== null);
  const remembered = given.model?.input?.options.missing;
  const further = remembered && given.missing && { missing: [...new Set([...remembered, ...given.missing])] };
  return {
    options: { ...(given.model && needsOf(given.model)), ...Object.fromEntries(stated), ...further },
    notes: [
      ...unknownOptions("the reader", given, Object.keys(KNOWN) as (keyof ReadOptions)[]),
      ...(given.shard ? unknownOptions("`shard`", given.shard, ["index", "count", "by"]) : []),
    ],
  };
}
