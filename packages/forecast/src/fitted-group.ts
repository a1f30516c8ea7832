import { deriveSeed, type MethodContext, rangeOf } from "@tailcast/core";
import { plausibleRows } from "./absurd";
import { casesOf } from "./cases";
import { type GroupKey, groupName } from "./groups";
import { type Lesson, selectLesson } from "./lesson";
import type { FitNote } from "./notes";
import type { Settings } from "./settings";
import type { ForecastTable } from "./table";
import { zeroToleranceOf } from "./variable";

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
