import type { FittedMethod, ForecastMethod } from "@tailcast/core";
import type { Training } from "../cases/training-set";
import type { Uncertainty } from "../intervals/intervals";
import type { Settings } from "../options/settings";
import type { GroupKey } from "../table/groups";

/** The fit for one lead time, or one lead time and station. */
export interface GroupModel extends Training {
  readonly key: GroupKey;
  readonly fitted: FittedMethod;
  readonly uncertainty?: Uncertainty;
}

/** A method fitted to each group of a table. */
export interface Model {
  readonly method: ForecastMethod;
  readonly settings: Settings;
  /** The names of the threshold and the tail, where the options set them. */
  readonly estimators: { readonly threshold?: string; readonly tail?: string };
  readonly units?: string;
  /** The number of members in the training data. */
  readonly members: number;
  /** The first and last valid time in the training data, in ISO form. */
  readonly period?: readonly [string, string];
  readonly groups: readonly GroupModel[];
  readonly notes: readonly string[];
}
