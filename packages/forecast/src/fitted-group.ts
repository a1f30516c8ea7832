import { deriveSeed, type MethodContext, rangeOf } from "@tailcast/core";
import { casesOf } from "./cases";
import type { Lesson } from "./checked-method";
import type { GroupKey } from "./groups";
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
export interface TrainingSet extends Lesson {
  readonly training: Training;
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
  return {
    training: { rows: table.rows, range: rangeOf(cases.predictor), zeroTolerance },
    cases,
    observed: table.obs as Float64Array,
    context: contextOf(settings, key),
  };
}
