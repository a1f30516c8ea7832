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

/** What is left of a method's forecasts without their columns. */
type Totals = Omit<HeldOutForecasts["placing"], "from" | "to">;

/** A method's columns, always in the same order. */
function columnsOf({ quantiles, chances, placing }: HeldOutForecasts): Float64Array[] {
  return [placing.from, placing.to, ...quantiles, ...chances];
}

/** One method's forecasts for several parts, from its columns in the order of {@link columnsOf}. */
function assemble(
  [from, to, ...others]: readonly Float64Array[],
  levels: number,
  totals: readonly Totals[],
): HeldOutForecasts {
  const loss = sum(totals.map((own) => own.loss));
  const [reach] = rangeOf([1, ...totals.map((own) => own.reach)]);
  return {
    quantiles: others.slice(0, levels),
    chances: others.slice(levels),
    placing: { loss, reach, from, to },
  };
}

/** Gathers the forecasts of a group's folds, in any order, each into its own rows of the group's `count`. The rest are NaN. */
export function foldGatherer(
  count: number,
  foldRows: readonly Int32Array[],
  { methods, levels, amounts }: Shape,
): { take(forecasts: HeldOut, fold: number): void; finish(): HeldOut } {
  const blank = (): Float64Array[][] =>
    Array.from({ length: methods }, () =>
      Array.from({ length: 2 + levels + amounts }, () => blankColumn(count)),
    );
  let columns: Float64Array[][] | undefined;
  const rest: { totals: Totals[]; notes: HeldOut["notes"] }[] = [];
  return {
    take({ methods: forecasts, notes }, fold) {
      columns ??= blank();
      for (const [m, own] of forecasts.entries())
        for (const [j, values] of columnsOf(own).entries()) scatter(values, foldRows[fold], columns[m][j]);
      rest[fold] = { totals: forecasts.map(({ placing: { loss, reach } }) => ({ loss, reach })), notes };
    },
    finish: () => ({
      methods: (columns ?? blank()).map((own, m) =>
        assemble(
          own,
          levels,
          rest.map(({ totals }) => totals[m]),
        ),
      ),
      notes: rest.flatMap(({ notes }) => notes),
    }),
  };
}

/** The forecasts of some groups, end to end. */
export function joinGroups(groups: readonly HeldOut[]): HeldOut {
  return {
    methods: groups[0].methods.map(({ quantiles }, m) => {
      const own = groups.map(({ methods }) => methods[m]);
      const parts = own.map(columnsOf);
      const joined = parts[0].map((_, j) => joinNumbers(parts.map((columns) => columns[j])));
      return assemble(
        joined,
        quantiles.length,
        own.map(({ placing }) => placing),
      );
    }),
    notes: groups.flatMap(({ notes }) => notes),
  };
}
