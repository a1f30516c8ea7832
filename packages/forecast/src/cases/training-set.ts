import { type Cases, deriveSeed, type ForecastMethod, type MethodContext } from "@tailcast/core";
import { isFromMembers, pick, rangeOf } from "@tailcast/core/internal";
import type { Settings } from "../options/settings";
import { observationsOf } from "../table/columns";
import { type GroupKey, groupName } from "../table/groups";
import type { TablePart } from "../table/member-rows";
import { casesOf, type Surroundings, selectCases } from "./cases";
import { type FitNote, fitNotesOf } from "./fit-notes";
import type { AddedPart } from "./multi-model/added-part";
import { fitMultiModel, wholeRows } from "./multi-model/fit-multi-model";
import { combined } from "./multi-model/multi-model";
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
  /** Present if the group has added ensembles. */
  readonly multiModel?: readonly AddedPart[];
}

/** A group's training rows, ready for any method. */
export interface TrainingSet<Table extends TablePart = TablePart> {
  readonly summary: TrainingSummary;
  /** The table that the cases are made of, with any added ensembles combined into its members. */
  readonly table: Table;
  readonly all: TrainingData;
  /** See {@link wholeRows}. */
  readonly whole?: Int32Array;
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

/** The rows that a method learns from, and notes that name any outliers that are screened out. `rows` is absent if it is all. */
export function learnedRows(
  { all, whole }: TrainingSet,
  key: GroupKey,
  isScreened: boolean,
): { rows?: Int32Array; notes: FitNote[] } {
  if (!isScreened) return { rows: whole, notes: [] };
  const { cases, observed, context } = whole ? selectTrainingData(all, whole) : all;
  const { rows, notes } = plausibleRows(cases, observed, context);
  return {
    rows: rows?.map((row) => whole?.[row] ?? row) ?? whole,
    notes: fitNotesOf("data", groupName(key), { remarks: notes }),
  };
}

/** The data at {@link learnedRows}. */
export function learnedData(
  set: TrainingSet,
  key: GroupKey,
  isScreened: boolean,
): { data: TrainingData; notes: FitNote[] } {
  const { rows, notes } = learnedRows(set, key, isScreened);
  return { data: rows ? selectTrainingData(set.all, rows) : set.all, notes };
}

/** Turns a table of usable rows with observations into covariates. */
export function trainingSetOf<Table extends TablePart>(
  given: Table,
  settings: Settings,
  key: GroupKey,
  surroundings?: Surroundings,
): TrainingSet<Table> {
  const zeroTolerance = zeroToleranceOf(given, settings.variable);
  const multiModel = fitMultiModel(given, settings);
  const table = combined(given, settings, multiModel);
  const cases = casesOf(table, settings, zeroTolerance, surroundings);
  return {
    summary: {
      rows: table.rows,
      range: rangeOf(cases.predictor),
      zeroTolerance,
      ...(multiModel && { multiModel }),
    },
    table,
    all: { cases, observed: observationsOf(table), context: contextOf(settings, key) },
    whole: wholeRows(given, multiModel),
  };
}
