import { TailcastError } from "@tailcast/core";
import { isChanceOfAmount } from "@tailcast/core/internal";
import { isQuantile } from "../../spelling/column-names";
import type { Settled } from "../columns/settle-columns";
import { fileOf } from "../draft";

/** Refuses to add up a table's quantiles or chances, as those of a sum do not follow from those of its parts. */
export function refuseQuantiles(cases: Settled, done: string): void {
  const quantile = cases.forecastNames.find(isQuantile);
  const chance = [...cases.table.numbers.keys()].find(isChanceOfAmount);
  if (quantile === undefined && chance === undefined) return;
  const results = quantile === undefined ? `chances such as ${chance}` : `quantiles such as ${quantile}`;
  throw new TailcastError(
    "BAD_DATA",
    `${fileOf(cases)}: ${results} cannot be ${done}; do that to the members, and fit a model to the result`,
  );
}
