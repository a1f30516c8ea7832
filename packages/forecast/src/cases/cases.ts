import type { Cases, Labels } from "@tailcast/core";
import { allRows, groupedBy, isFromMembers, pick, timeOfYear as shareOfYear } from "@tailcast/core/internal";
import type { Settings } from "../options/settings";
import { requireColumn, requireSpread } from "../table/columns";
import type { TablePart } from "../table/member-rows";
import { summarize } from "./ensemble-summary";
import { mapNearby, withoutNoise } from "./nearby/nearby";
import { memberPredictor } from "./predictor";

/** The name in each row, or in some. */
export function namesAt({ names, codes }: Labels, rows?: Int32Array): string[] {
  const found = new Array<string>((rows ?? codes).length);
  for (let i = 0; i < found.length; i++) found[i] = names[codes[rows ? rows[i] : i]];
  return found;
}

/** What is looked up for some rows in the whole table. */
export type Surroundings = Pick<Cases, "nearby" | "places">;

/** The covariates of a table whose rows are all usable. */
export function casesOf(
  table: TablePart,
  settings: Pick<Settings, "predictor" | "spread" | "covariates">,
  zeroTolerance: number | undefined,
  { nearby, places }: Surroundings = {},
): Cases {
  const ensemble =
    table.members.length > 0 ? summarize(table, zeroTolerance, { hasQuarters: true }) : undefined;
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
    station: station && namesAt(station),
    places,
    nearby: nearby && withoutNoise(nearby, zeroTolerance),
  };
}

/** A fit asks for the rows of its stations in nearly every step. */
const knownRows = new WeakMap<readonly string[], ReadonlyMap<string, Int32Array>>();

/** The rows of each station, in order of first appearance. Cases without stations are all of the station "". */
export function rowsByStation({ length, station }: Cases): ReadonlyMap<string, Int32Array> {
  if (!station) return new Map([["", allRows(length)]]);
  const rows = knownRows.get(station) ?? findRows(station);
  knownRows.set(station, rows);
  return rows;
}

function findRows(station: readonly string[]): Map<string, Int32Array> {
  const lists = groupedBy(station.keys(), (row) => station[row]);
  return new Map(Array.from(lists, ([name, rows]) => [name, new Int32Array(rows)]));
}

/** Some of the cases. `take` gives their part of a column, and `rowOf` the row that each of them had. */
function someCases(
  { predictor, covariates, ensemble, spread, time, timeOfYear, places, nearby }: Cases,
  take: (column: Float64Array) => Float64Array,
  rowOf: (row: number) => number,
): Cases {
  const own = take(predictor);
  return {
    length: own.length,
    predictor: own,
    covariates: covariates.map(take),
    ensemble: ensemble && {
      size: ensemble.size,
      max: ensemble.max === predictor ? own : take(ensemble.max),
      mean: take(ensemble.mean),
      spread: take(ensemble.spread),
      rootMean: take(ensemble.rootMean),
      rootSpread: take(ensemble.rootSpread),
      upperMean: ensemble.upperMean && take(ensemble.upperMean),
      lowerMean: ensemble.lowerMean && take(ensemble.lowerMean),
      middleMean: ensemble.middleMean && take(ensemble.middleMean),
      zeros: take(ensemble.zeros),
      sorted: (row) => ensemble.sorted(rowOf(row)),
    },
    spread: spread && take(spread),
    time: time && take(time),
    timeOfYear: timeOfYear && take(timeOfYear),
    places,
    nearby: nearby && mapNearby(nearby, take),
  };
}

/** The cases at the given rows. */
export function selectCases(cases: Cases, rows: Int32Array): Cases {
  return {
    ...someCases(
      cases,
      (column) => pick(column, rows),
      (row) => rows[row],
    ),
    station: cases.station && namesAt({ names: cases.station, codes: rows }),
  };
}

/** The cases from one row up to another. Their numbers are not copied. */
export function casesBetween(cases: Cases, from: number, to: number): Cases {
  return {
    ...someCases(
      cases,
      (column) => column.subarray(from, to),
      (row) => from + row,
    ),
    station: cases.station?.slice(from, to),
  };
}
