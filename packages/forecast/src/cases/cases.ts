import { type Cases, type EnsembleSummary, type ForecastTable, isFromMembers, pick } from "@tailcast/core";
import type { Settings } from "../options/settings";
import { requireColumn } from "../table/columns";
import { DAY, DAYS_PER_YEAR } from "../table/days";
import { summarize } from "./ensemble-summary";
import { memberPredictor } from "./predictor";

const YEAR = DAYS_PER_YEAR * DAY;

/** The covariates of a table whose rows are all usable. */
export function casesOf(
  table: ForecastTable,
  settings: Pick<Settings, "predictor" | "covariates">,
  zeroTolerance: number | undefined,
): Cases {
  const ensemble = table.members.length > 0 ? summarize(table.members, zeroTolerance) : undefined;
  const { station } = table;
  return {
    length: table.rows,
    predictor:
      ensemble && isFromMembers(settings.predictor)
        ? memberPredictor(ensemble, settings.predictor)
        : requireColumn(table, settings.predictor, "predictor"),
    covariates: settings.covariates.map((name) => requireColumn(table, name, "covariates")),
    ensemble,
    timeOfYear: table.time?.map((time) => time / YEAR - Math.floor(time / YEAR)),
    station: station && Array.from(station.codes, (code) => station.names[code]),
  };
}

function selectEnsemble(ensemble: EnsembleSummary, rows: Int32Array): EnsembleSummary {
  return {
    size: ensemble.size,
    max: pick(ensemble.max, rows),
    mean: pick(ensemble.mean, rows),
    spread: pick(ensemble.spread, rows),
    rootMean: pick(ensemble.rootMean, rows),
    rootSpread: pick(ensemble.rootSpread, rows),
    zeros: pick(ensemble.zeros, rows),
    sorted: (row) => ensemble.sorted(rows[row]),
  };
}

/** The cases at the given rows. */
export function selectCases(
  { predictor, covariates, ensemble, timeOfYear, station }: Cases,
  rows: Int32Array,
): Cases {
  return {
    length: rows.length,
    predictor: pick(predictor, rows),
    covariates: covariates.map((column) => pick(column, rows)),
    ensemble: ensemble && selectEnsemble(ensemble, rows),
    timeOfYear: timeOfYear && pick(timeOfYear, rows),
    station: station && Array.from(rows, (row) => station[row]),
  };
}
