import { type Phrase, type Remark, TailcastError } from "@tailcast/core";
import {
  ignoredOptions,
  isFromMembers,
  type OptionFacts,
  type OptionValue,
  REMEMBERED,
  rememberedKeys,
  STATISTICS,
  say,
} from "@tailcast/core/internal";
import { parseRegion } from "../grid/region";
import { allEntries } from "./added-ensembles";
import { checkAreas, checkStations } from "./check-places";
import { dateRangeOf } from "./date-range";
import type { ModelLike, ReadOptions } from "./read-options";

/** Every option, with what it holds where that is checked. It is a record, so that the compiler finds one that is left out. */
const OPTIONS: Readonly<Record<keyof ReadOptions, Partial<OptionFacts>>> = {
  ...REMEMBERED,
  forecastPeriod: { value: "period" },
  statistic: { value: STATISTICS },
  numeric: {},
  predictor: {},
  observations: {},
  ensembleFiles: {},
  region: {},
  variable: {},
  model: {},
  issuedBy: {},
  from: {},
  to: {},
  units: {},
  obsUnits: {},
  toUnits: {},
  runningTotals: {},
  keepRepeats: {},
  sharedMemory: {},
  grib: {},
  shard: {},
};

/** The options that a region has no use for. Settings that also serve a fit may hold them. */
const OF_STATIONS = [
  "stations",
  "observations",
  ...rememberedKeys(({ needsObservations }) => needsObservations),
];

/** What a value of each kind must be, if it is not that. */
function problemWith(given: unknown, kind: OptionValue | undefined): string | undefined {
  const hours = Number.isFinite(given) ? (given as number) : Number.NaN;
  if (typeof kind === "object" && !kind.includes(given as string)) return `one of ${kind.join(", ")}`;
  if (kind === "shift" && Number.isNaN(hours)) return "a number of hours, such as -24";
  if (kind === "period" && !(hours >= 0)) return "a number of hours, or 0 for an instant";
  if (kind === "window" && !(hours > 0)) return "a number of hours above 0, such as 72";
  if (kind === "entries" && !(Array.isArray(given) && given.every((entry) => typeof entry === "string")))
    return 'a list such as ["gefs=gefs*"]';
  const isList = Array.isArray(given) && given.length > 0;
  return (kind === "stations" || kind === "areas") && !isList ? "a list with at least one entry" : undefined;
}

/** What a table must be like for a model to forecast each of its rows. */
export function needsOf({ units, settings }: ModelLike): ReadOptions {
  const predictor = isFromMembers(settings.predictor) ? undefined : settings.predictor;
  const numeric = [predictor ?? [], settings.covariates].flat();
  return { toUnits: units, variable: settings.variable, predictor, numeric, keepRepeats: true };
}

function checkOptions(options: ReadOptions): void {
  const refuse = (problem: Phrase): never => {
    throw new TailcastError("BAD_OPTION", problem);
  };
  for (const [option, { value }] of Object.entries(OPTIONS)) {
    const given = options[option as keyof ReadOptions];
    const problem = given !== undefined && given !== null && problemWith(given, value);
    if (problem) refuse(say`${{ option }} must be ${problem}`);
  }
  const { observations, obs, model, issuedBy, stations, areas, grib } = options;
  if (observations?.length && obs === "none")
    refuse(
      say`${{ option: "obs", value: "none" }} leaves no use for ${{ option: "observations" }}; drop one of them`,
    );
  if (model && !model.settings) refuse("`model` must be what fit or loadModel returns");
  if (issuedBy && (model || !issuedBy.settings))
    refuse("`issuedBy` must be what fit or loadModel returns, and takes the place of `model`");
  if (options.bucket && options.runningTotals === false)
    refuse(
      say`${{ option: "runningTotals", value: false }} leaves no use for ${{ option: "bucket" }}; drop one of them`,
    );
  dateRangeOf(options);
  if (options.region !== undefined) parseRegion(options.region);
  if (options.region !== undefined && (areas ?? model?.input?.options.areas))
    refuse(
      say`${{ option: "region" }} gives grid points, but the forecasts are to be means over areas; fit a model to stations`,
    );

  if (grib && typeof grib !== "function") refuse("grib must be what gribReader returns");

  if (stations) checkStations(stations, "BAD_OPTION", (i) => `stations[${i}]`);
  if (areas) checkAreas(areas, "BAD_OPTION", (i) => `areas[${i}]`);
}

/** Refuses options that are wrong whatever the files hold, fills in a model's needs, and notes each key that is no option. */
export function settleOptions(given: ReadOptions): { options: ReadOptions; notes: Remark[] } {
  checkOptions(given);
  const unneeded = given.region === undefined ? [] : OF_STATIONS;
  const stated = Object.entries(given).filter(
    ([key, value]) => value !== undefined && value !== null && !unneeded.includes(key),
  );
  const remembered = (given.model ?? given.issuedBy)?.input?.options.missing;
  const further = remembered && given.missing && { missing: [...new Set([...remembered, ...given.missing])] };
  const entries = allEntries(given);
  const added = (entries.length > 0 || given.ensembleFiles?.[0]) && { addEnsemble: entries };
  return {
    options: {
      ...(given.model && needsOf(given.model)),
      ...Object.fromEntries(stated),
      ...further,
      ...added,
    },
    notes: [
      ...ignoredOptions("the reader", given, Object.keys(OPTIONS) as (keyof ReadOptions)[]),
      ...(given.shard ? ignoredOptions("shard", given.shard, ["index", "count", "by"]) : []),
    ],
  };
}
