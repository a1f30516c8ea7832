import type { ForecastTable, Nearby } from "@tailcast/core";
import { chanceColumns } from "@tailcast/core/internal";
import { casesOf } from "../cases/cases";
import { settingsWithout } from "../cases/multi-model/fallbacks";
import { combined } from "../cases/multi-model/multi-model";
import type { Places } from "../cases/places";
import { type Bounds, intervalsOf } from "../intervals/intervals";
import { finalForecast } from "../methods/checked-method";
import { quantilesAt } from "../methods/quantiles-at";
import { boundsOf, withinBounds } from "../options/bounds";
import type { Limit } from "../options/events";
import { fitsOf } from "./assign-rows";
import { withExpectedMembers } from "./ensemble-size";
import type { Model } from "./model";
import { type Ranking, scenariosOf } from "./products/scenarios";
import { doubtsOf, type RowMarks } from "./row-marks";
import { type RowForecasts, rowForecastsOf } from "./seen/row-forecasts";

/** Some rows that one group of a model is to forecast. */
export interface ForecastTask {
  readonly kind: "forecast";
  /** Its place among the model's groups and then its fallbacks. */
  readonly group: number;
  readonly table: ForecastTable;
  readonly nearby?: Nearby;
  readonly places?: Places;
  /** The members that are present in each row. */
  readonly counts: Int32Array;

  /** The levels that were asked for, ascending, and any others. Only the first get intervals and marks. */
  readonly levels: readonly number[];
  readonly furtherLevels: readonly number[];
  readonly limits: readonly Limit[];
  readonly confidence?: number;
  /** Present if scenarios are wanted. */
  readonly ranking?: Ranking;
}

/** What comes of a {@link ForecastTask}. */
export interface BlockForecasts {
  /** What the fit was given, to be held against training. */
  readonly forecasts: RowForecasts;
  readonly dry?: Float64Array;
  readonly quantiles: readonly Float64Array[];
  readonly intervals?: readonly Bounds[];
  readonly chances: readonly Float64Array[];
  readonly scenarios?: readonly Float64Array[];
  readonly marks: RowMarks;
}

export function runForecastTask(task: ForecastTask, model: Model): BlockForecasts {
  const { table, counts, levels, confidence, ranking } = task;
  const group = fitsOf(model)[task.group];
  const settings = settingsWithout(model.settings, group.without);
  const part = withExpectedMembers(model, group, table);
  const { top, mean, spread } = rowForecastsOf(part, settings);
  const cases = casesOf(combined(part, settings, group.multiModel), settings, group.zeroTolerance, task);
  const distributions = withinBounds(finalForecast(model.method, group.fitted, cases), settings);
  const boundsAt =
    confidence && group.uncertainty
      ? intervalsOf(group.uncertainty, distributions, confidence, boundsOf(settings))
      : undefined;
  const quantiles = quantilesAt(distributions, [...levels, ...task.furtherLevels]);

  return {
    // One member has no spread to judge by.
    forecasts: { top, mean, spread: spread.map((value, row) => (counts[row] > 1 ? value : Number.NaN)) },
    dry: distributions.dry,
    quantiles,
    intervals: boundsAt && levels.map((level, j) => boundsAt(level, quantiles[j])),
    chances: chanceColumns(distributions, task.limits),
    scenarios: ranking && scenariosOf(ranking, distributions),
    marks: doubtsOf({ model, group, table, counts, confidence }, { cases, distributions, levels }),
  };
}
