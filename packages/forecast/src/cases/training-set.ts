import { type Cases, deriveSeed, type ForecastMethod, type MethodContext } from "@tailcast/core";
import { isFromMembers, pick, rangeOf } from "@tailcast/core/internal";
import type { Settings } from "../options/settings";
import { observationsOf } from "../table/columns";
import { type GroupKey, groupName } from "../table/groups";
import type { TablePart } from "../table/member-rows";
import { casesOf, type Surroundings, selectCases } from "./cases";
import { type FitNote, fitNotesOf } from "./fit-notes";
import { plausibleRows } from "./outliers";
import { zeroToleranceOf } from "./zero-tolerance";

/** What a method learns from. */
export interface TrainingData {
  readonly cases: Cases;
  readonly observed: Float64Array;
  readonly context: MethodContext;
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
  readonly all: TrainingData;
}

export function selectTrainingData(
  { cases, observed, context }: TrainingData,
  rows: Int32Array,
): TrainingData {
  return {
    cases: selectCases(cases, rows),
    observed: pick(observed, rows),
    context,
  };
}

export function contextOf(
  { variable, seed, levels, covariates, keepOutliers, predictor }: Settings,
  key: GroupKey,
): MethodContext {
  return {
    variable,
    levels,
    covariateNames: covariates,
    isPredictorForecast: isFromMembers(predictor) || predictor.toLowerCase() === "fcst",
    keepOutliers,
    seed: deriveSeed(seed, key.lead ?? "", key.station ?? ""),
  };
}

/** Whether a method learns only from the plausible rows. */
export function needsScreening(
  { isReference, limitsOutliersOf = [] }: ForecastMethod,
  { variable }: Settings,
): boolean {
  return !isReference && !limitsOutliersOf.includes(variable);
}

/** The rows without outliers, for a method that cannot limit their influence, and notes that name the others. `rows` is absent if it is all. */
export function screenedRows(all: TrainingData, key: GroupKey): { rows?: Int32Array; notes: FitNote[] } {
  const { rows, notes } = plausibleRows(all.cases, all.observed, all.context);
  return { rows, notes: fitNotesOf("data", groupName(key), { remarks: notes }) };
}

/** The data at {@link screenedRows}. */
export function screened(all: TrainingData, key: GroupKey): { data: TrainingData; notes: FitNote[] } {
  const { rows, notes } = screenedRows(all, key);
  return { data: rows ? selectTrainingData(all, rows) : all, notes };
}

/** Turns a table of usable rows with observations into covariates. */
export function trainingSetOf(
  table: TablePart,
  settings: Settings,
  key: GroupKey,
  surroundings?: Surroundings,
): TrainingSet {
  const zeroTolerance = zeroToleranceOf(table, settings.variable);
  const cases = casesOf(table, settings, zeroTolerance, surroundings);
  return {
    summary: { rows: table.rows, range: rangeOf(cases.predictor), zeroTolerance },
    all: { cases, observed: observationsOf(table), context: contextOf(settings, key) },
  };
}
