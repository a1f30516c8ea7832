import type { Columns } from "@tailcast/core";
import { rangeOf, scatter } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { joinNumbers } from "../table/extract";
import type { HeldOut, HeldOutForecasts } from "./fold-task";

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
  const [, lowest] = rangeOf([0, ...totals.map(({ reach }) => reach[0])]);
  const [highest] = rangeOf([1, ...totals.map(({ reach }) => reach[1])]);
  return {
    quantiles: others.slice(0, levels),
    chances: others.slice(levels),
    placing: { loss, reach: [lowest, highest], from, to },
  };
}

/** One method's blank columns, in the order of {@link columnsOf}. */
export function blankForecasts(levels: number, events: number, blank: () => Float64Array): Columns {
  return Array.from({ length: 2 + levels + events }, blank);
}

/** Gathers the forecasts of a group's folds, in any order, each into its own rows of the group's blank `columns`. */
export function foldGatherer(
  columns: readonly Columns[],
  foldRows: readonly Int32Array[],
  levels: number,
): { take(forecasts: HeldOut, fold: number): void; finish(): HeldOut } {
  const rest: { totals: Totals[]; notes: HeldOut["notes"] }[] = [];
  return {
    take({ methods: forecasts, notes }, fold) {
      for (const [m, own] of forecasts.entries())
        for (const [j, values] of columnsOf(own).entries()) scatter(values, foldRows[fold], columns[m][j]);
      rest[fold] = { totals: forecasts.map(({ placing: { loss, reach } }) => ({ loss, reach })), notes };
    },
    finish: () => ({
      methods: columns.map((own, m) =>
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
