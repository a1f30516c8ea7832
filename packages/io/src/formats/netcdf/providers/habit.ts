import type { ReadOptions } from "../../../options/read-options";
import type { Remarks } from "../../../raw/remarks";
import type { Dataset } from "../dataset";

/** Restates a producer's files in CF's own terms, and returns all other files as they are. */
export type Habit = (dataset: Dataset, note: Remarks["note"], options: ReadOptions) => Dataset;
