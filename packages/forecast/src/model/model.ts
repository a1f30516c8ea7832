import type { FittedMethod, ForecastMethod, InputRecord, Remark, Reported } from "@tailcast/core";
import type { NearbyLeads } from "../cases/nearby/nearby";
import type { TrainingSummary } from "../cases/training-set";
import type { Uncertainty } from "../intervals/intervals";
import type { Settings } from "../options/settings";
import type { GroupKey } from "../table/groups";
import type { Probe } from "./probe";
import type { Schedule } from "./run/schedule";
import type { Seen } from "./seen/seen";
import type { TrainingCurves } from "./training-curves";

/** The fit for one lead time, or one lead time and station. */
export interface GroupModel extends TrainingSummary {
  readonly key: GroupKey;
  /** In a fallback, the added ensembles and covariates that it was fitted without. */
  readonly without?: readonly string[];
  /** Absent in a model of format 1. */
  readonly seen?: Seen;
  /** Where the fit finds the forecasts around a row. Absent if it has no use for them, or pools lead times. */
  readonly nearbyLeads?: NearbyLeads;
  /** Absent in a model of format 1 to 3. */
  readonly curves?: TrainingCurves;
  readonly fitted: FittedMethod;
  readonly uncertainty?: Uncertainty;
  /** Present if the method has a plugin. */
  readonly probe?: Probe;
}

/** A method fitted to each group of a table. A model file keeps its notes and its `fitWarnings`. */
export interface Model extends Reported {
  readonly method: ForecastMethod;
  readonly settings: Settings;
  /** The names of the threshold, the tail and the dry-day model, where the options set them. */
  readonly estimators: { readonly threshold?: string; readonly tail?: string; readonly dryDays?: string };
  readonly units?: string;
  /** The number of members in the fullest training row. */
  readonly members: number;
  /** The first and last valid time in the training data, in ISO form. */
  readonly period?: readonly [string, string];
  /** How the training table was read, if it came from files. */
  readonly input?: InputRecord;
  /** The warnings of the fit that cast doubt on every forecast of the model. They are among its `remarks` too. */
  readonly fitWarnings: readonly Remark[];
  /** The leads, stations and members that a run should hold. Absent in a model of format 1 to 3. */
  readonly schedule?: Schedule;
  readonly groups: readonly GroupModel[];
  /** Further fits of the same groups, for rows that lack an added ensemble or a covariate. */
  readonly fallbacks?: readonly GroupModel[];
}
