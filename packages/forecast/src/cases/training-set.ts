import { deriveSeed, type ForecastTable, type MethodContext, rangeOf } from "@tailcast/core";
import type { Settings } from "../options/settings";
import { type GroupKey, groupName } from "../table/groups";
import { zeroToleranceOf } from "../table/variable";
import { casesOf } from "./cases";
import type { FitNote } from "./notes";
import { plausibleRows } from "./outliers";
import { type Lesson, selectLesson } from "./training-data";

/** What a group's training rows say about how to read any others. */
export interface Training {
  readonly rows: number;
  /** The least and the greatest predictor. */
  readonly range: readonly [number, number];
  readonly zeroTolerance?: number;
}

/** A group's training rows, ready for any method. */
export interface TrainingSet {
  readonly training: Training;
  /** Every row, for climatology. */
  readonly all: Lesson;
  /** What models learn from: the rows without absurd observations. */
  readonly plausible: Lesson;
  readonly notes: readonly FitNote[];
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
  const zeroTolerance = settings.variable === "precipitation" ? zeroToleranceOf(table) : undefined;
  const cases = casesOf(table, settings, zeroTolerance);
  const all = {
    cases,
    observed: table.obs as Float64Array,
    context: contextOf(settings, key),
    time: table.time,
  };
  const { rows, notes } = plausibleRows(table, all.observed, cases.predictor, settings.variable);
  return {
    training: { rows: table.rows, range: rangeOf(cases.predictor), zeroTolerance },
    all,
    plausible: rows.length < table.rows ? selectLesson(all, rows) : all,
    notes: notes.map((text) => ({ method: "data", where: groupName(key), text })),
  };
}
