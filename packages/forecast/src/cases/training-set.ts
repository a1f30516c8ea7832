import {
  type Cases,
  deriveSeed,
  type ForecastTable,
  type MethodContext,
  pick,
  rangeOf,
} from "@tailcast/core";
import type { Settings } from "../options/settings";
import { observationsOf } from "../table/columns";
import { type GroupKey, groupName } from "../table/groups";
import { casesOf, selectCases } from "./cases";
import type { FitNote } from "./fit-notes";
import { plausibleRows } from "./outliers";
import { zeroToleranceOf } from "./zero-tolerance";

/** What a method learns from. */
export interface TrainingData {
  readonly cases: Cases;
  readonly observed: Float64Array;
  readonly context: MethodContext;
  /** The valid times, by which rows are resampled. */
  readonly time?: Float64Array;
}

/** What a group's training rows say about how to read any others. */
export interface TrainingSummary {
  readonly rows: number;
  /** The least and the greatest predictor. */
  readonly range: readonly [number, number];
  readonly zeroTolerance?: number;
}

/** A group's training rows, ready for any method. */
export interface TrainingSet {
  readonly summary: TrainingSummary;
  /** Every row, for a reference such as climatology. */
  readonly all: TrainingData;
  /** What models learn from: the rows without outliers. */
  readonly plausible: TrainingData;
  readonly notes: readonly FitNote[];
}

export function selectTrainingData(
  { cases, observed, context, time }: TrainingData,
  rows: Int32Array,
): TrainingData {
  return {
    cases: selectCases(cases, rows),
    observed: pick(observed, rows),
    context,
    time: time && pick(time, rows),
  };
}

export function contextOf({ variable, seed, levels, covariates }: Settings, key: GroupKey): MethodContext {
  return {
    variable,
    levels,
    covariateNames: covariates,
    seed: deriveSeed(seed, key.lead ?? "", key.station ?? ""),
  };
}

/** Turns a table of usable rows with observations into covariates. */
export function trainingSetOf(table: ForecastTable, settings: Settings, key: GroupKey): TrainingSet {
  const zeroTolerance = zeroToleranceOf(table, settings.variable);
  const cases = casesOf(table, settings, zeroTolerance);
  const all = {
    cases,
    observed: observationsOf(table),
    context: contextOf(settings, key),
    time: table.time,
  };
  const { rows, notes } = plausibleRows(table, all.observed, cases.predictor, settings.variable);
  return {
    summary: { rows: table.rows, range: rangeOf(cases.predictor), zeroTolerance },
    all,
    plausible: rows.length < table.rows ? selectTrainingData(all, rows) : all,
    notes: notes.map((text) => ({ method: "data", where: groupName(key), text })),
  };
}
