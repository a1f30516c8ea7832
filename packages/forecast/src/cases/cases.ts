import type { Cases, ForecastTable } from "@tailcast/core";
import type { Settings } from "../options/settings";
import { summarize } from "./ensemble-summary";
import { columnFor, isFromMembers, predictorOf } from "./predictor";

/** The mean Gregorian year. Counting in it puts each date within a day of its place in the calendar. */
const YEAR = 365.2425 * 86_400_000;

/** The covariates of a table whose rows are all usable. */
export function casesOf(table: ForecastTable, settings: Settings, zeroTolerance: number | undefined): Cases {
  const ensemble = table.members.length > 0 ? summarize(table.members, zeroTolerance) : undefined;
  const { station } = table;
  return {
    length: table.rows,
    predictor:
      ensemble && isFromMembers(settings.predictor)
        ? predictorOf(ensemble, settings.predictor)
        : columnFor(table, settings.predictor, "--predictor"),
    covariates: settings.covariates.map((name) => columnFor(table, name, "--covariates")),
    ensemble,
    timeOfYear: table.time?.map((time) => time / YEAR - Math.floor(time / YEAR)),
    station: station && Array.from(station.codes, (code) => station.names[code]),
  };
}
