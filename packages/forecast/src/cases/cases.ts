import {
  type Cases,
  type EnsembleSummary,
  type ForecastTable,
  isFromMembers,
  type Nearby,
  pick,
} from "@tailcast/core";
import type { Settings } from "../options/settings";
import { requireColumn, requireSpread } from "../table/columns";
import { timeOfYear as shareOfYear } from "../table/days";
import { allRows } from "../table/extract";
import { summarize } from "./ensemble-summary";
import { selectNearby, withoutNoise } from "./nearby/nearby";
import { memberPredictor } from "./predictor";

/** The covariates of a table whose rows are all usable. */
export function casesOf(
  table: ForecastTable,
  settings: Pick<Settings, "predictor" | "spread" | "covariates">,
  zeroTolerance: number | undefined,
  nearby?: Nearby,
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
    spread: settings.spread ? requireSpread(table, settings.spread) : undefined,
    time: table.time,
    timeOfYear: table.time?.map(shareOfYear),
    station: station && Array.from(station.codes, (code) => station.names[code]),
    nearby: nearby && withoutNoise(nearby, zeroTolerance),
  };
}

/** The rows of each station, in order of first appearance. Cases without stations are all of the station "". */
export function rowsByStation({ length, station }: Cases): Map<string, Int32Array> {
  if (!station) return new Map([["", allRows(length)]]);
  const lists = new Map<string, number[]>();
  for (let row = 0; row < length; row++) {
    const rows = lists.get(station[row]);
    if (rows) rows.push(row);
    else lists.set(station[row], [row]);
  }
  return new Map(Array.from(lists, ([name, rows]) => [name, Int32Array.from(rows)]));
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
  { predictor, covariates, ensemble, spread, time, timeOfYear, station, nearby }: Cases,
  rows: Int32Array,
): Cases {
  return {
    length: rows.length,
    predictor: pick(predictor, rows),
    covariates: covariates.map((column) => pick(column, rows)),
    ensemble: ensemble && selectEnsemble(ensemble, rows),
    spread: spread && pick(spread, rows),
    time: time && pick(time, rows),
    timeOfYear: timeOfYear && pick(timeOfYear, rows),
    station: station && Array.from(rows, (row) => station[row]),
    nearby: nearby && selectNearby(nearby, rows),
  };
}
