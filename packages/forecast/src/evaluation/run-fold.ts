import type { ForecastMethod } from "@tailcast/core";
import { allRows, blankColumn, chanceColumns } from "@tailcast/core/internal";
import { quantilesAt } from "../methods/quantiles-at";
import { roleOf } from "../methods/registry";
import { placeAmongMembers, placeAmongQuantiles, WHOLE_LEVELS } from "../scores/whole-distribution";
import { foldFits } from "./fold-fits";
import {
  type EvaluateOptions,
  type FoldTask,
  type HeldOut,
  type HeldOutForecasts,
  methodsToCompare,
  withReference,
} from "./fold-task";
import { cleanMembers } from "./raw-ensemble";

/** Fits every method to the training rows, and forecasts the held-out ones. */
export function runFoldTask(task: FoldTask, options: EvaluateOptions): HeldOut {
  const { settings, train, test, outcomes, limits } = task;
  const fits = foldFits(task);

  function forecast(method: ForecastMethod): HeldOutForecasts {
    const distributions = fits.forecast(method);
    return {
      quantiles: quantilesAt(distributions, settings.levels),
      // The chances of climatology are counted when the folds are merged.
      chances:
        roleOf(method) === "climatology"
          ? limits.map(() => blankColumn(test.rows))
          : chanceColumns(distributions, limits),
      // The members are a distribution as they are, and `verify` scores them so.
      placing:
        roleOf(method) === "ensemble"
          ? placeAmongMembers(outcomes, cleanMembers(test, allRows(test.rows), settings.variable))
          : placeAmongQuantiles(
              outcomes,
              quantilesAt(distributions, WHOLE_LEVELS),
              WHOLE_LEVELS,
              distributions.dry,
            ),
    };
  }

  return { methods: withReference(methodsToCompare(train, options)).map(forecast), notes: fits.notes };
}
