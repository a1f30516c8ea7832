import { TailcastError } from "@tailcast/core";
import { isQuantile } from "../../spelling/column-names";
import type { Settled } from "../columns/settle-columns";
import { fileOf } from "../draft";

/** Refuses to add up a table's quantiles, as those of a sum do not follow from those of its parts. */
export function refuseQuantiles(cases: Settled, done: string): void {
  const name = cases.forecastNames.find(isQuantile);
  if (name === undefined) return;
  throw new TailcastError(
    "BAD_DATA",
    `${fileOf(cases)}: quantiles such as ${name} cannot be ${done}; do that to the members, and fit a model to the result`,
  );
}
