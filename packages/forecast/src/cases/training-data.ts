import { type Cases, type MethodContext, pick } from "@tailcast/core";
import { selectCases } from "./select-cases";

/** What a method learns from. */
export interface Lesson {
  readonly cases: Cases;
  readonly observed: Float64Array;
  readonly context: MethodContext;
  /** The valid times, by which rows are resampled. */
  readonly time?: Float64Array;
}

export function selectLesson({ cases, observed, context, time }: Lesson, rows: Int32Array): Lesson {
  return {
    cases: selectCases(cases, rows),
    observed: pick(observed, rows),
    context,
    time: time && pick(time, rows),
  };
}
