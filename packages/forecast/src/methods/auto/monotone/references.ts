import { type Cases, type Json, sortedQuantile } from "@tailcast/core";
import { rowsWhere, savedFields } from "@tailcast/core/internal";
import { meanAndSpread } from "@tailcast/regression/internal";
import { selectCases } from "../../../cases/cases";
import type { WorkingScale } from "../working-scale";
import { type Forecasts, typicalForecasts } from "./forecasts";
import { roundedCentres } from "./sample";

/** The references are the typical forecasts between these ranks of the ensemble's centre. */
const RANKS = [
  [0, 0.2],
  [0.35, 0.55],
  [0.75, 0.9],
  [0.97, 1],
];
/** A reference is left out unless its centre is this many sds above the one before, as where most forecasts are dry. */
const LEAST_STEP = 0.2;

/** Fixed forecasts, by which the free model is asked what a row's context does. */
export interface References {
  /** The ensemble's centre in each, on the working scale. They ascend. */
  readonly centres: readonly number[];
  /** For each, a value for every column of forecasts. */
  readonly values: readonly (readonly number[])[];
}

export function chooseReferences(cases: Cases, forecasts: Forecasts, scale: WorkingScale): References {
  const all = roundedCentres(cases, scale);
  const ascending = all.toSorted();
  const step = LEAST_STEP * meanAndSpread(all).spread;
  const [centres, values]: [number[], number[][]] = [[], []];
  for (const [low, high] of RANKS) {
    const [from, centre, to] = [low, (low + high) / 2, high].map(
      (rank) => sortedQuantile(ascending, rank) + 0,
    );
    if (centres.some((before) => centre <= before + step)) continue;
    const rows = rowsWhere(all.length, (row) => all[row] >= from && all[row] <= to);
    centres.push(centre);
    values.push(typicalForecasts(selectCases(cases, rows), forecasts));
  }
  return { centres, values };
}

export function saveReferences({ centres, values }: References): Json {
  return { centres, forecasts: values.map((own) => ({ values: own })) };
}

export function restoreReferences(saved: Json): References {
  const fields = savedFields(saved, "references of the monotone step");
  const centres = [...fields.ascending("centres")];
  const values = fields
    .list("forecasts", centres.length)
    .map((own) => [...savedFields(own, "reference").numbers("values")]);
  return { centres, values };
}
