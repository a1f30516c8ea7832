import { rangeOf } from "@tailcast/core";
import { sum } from "simple-statistics";
import { blankColumn, joinNumbers, scatter } from "../table/extract";
import type { HeldOut, HeldOutForecasts } from "./fold-task";

/** How many of each the forecasts have. A group with no folds to forecast cannot tell. */
export interface Shape {
  readonly methods: number;
  readonly levels: number;
  readonly amounts: number;
}

/** Puts each method's columns of several parts together, in the way that `join` does. */
function combine(
  parts: readonly HeldOut[],
  { methods, levels, amounts }: Shape,
  join: (columns: readonly Float64Array[]) => Float64Array,
): HeldOut {
  const combined = Array.from({ length: methods }, (_, m): HeldOutForecasts => {
    const own = parts.map((part) => part.methods[m]);
    const joined = (columnOf: (forecasts: HeldOutForecasts) => Float64Array): Float64Array =>
      join(own.map(columnOf));
    return {
      quantiles: Array.from({ length: levels }, (_level, j) => joined(({ quantiles }) => quantiles[j])),
      chances: Array.from({ length: amounts }, (_amount, j) => joined(({ chances }) => chances[j])),
      placing: {
        loss: sum(own.map(({ placing }) => placing.loss)),
        reach: rangeOf([1, ...own.map(({ placing }) => placing.reach)])[0],
        from: joined(({ placing }) => placing.from),
        to: joined(({ placing }) => placing.to),
      },
    };
  });
  return { methods: combined, notes: parts.flatMap(({ notes }) => notes) };
}

/** The forecasts of a group's folds, each in its own `rows` of the group's `count`, with NaN in the rest. */
export function gatherFolds(
  folds: readonly (HeldOut & { readonly rows: Int32Array })[],
  count: number,
  shape: Shape,
): HeldOut {
  return combine(folds, shape, (columns) =>
    columns.reduce((all, column, f) => scatter(column, folds[f].rows, all), blankColumn(count)),
  );
}

/** The forecasts of some groups, end to end. */
export function joinGroups(groups: readonly HeldOut[]): HeldOut {
  const [{ methods }] = groups;
  const [{ quantiles, chances }] = methods;
  return combine(
    groups,
    { methods: methods.length, levels: quantiles.length, amounts: chances.length },
    joinNumbers,
  );
}
