import { type Distributions, type ForecastTable, TailcastError, type Variable } from "@tailcast/core";
import { rangeOf, say, traitsOf, UNKNOWN_VARIABLE } from "@tailcast/core/internal";
import type { ModelOptions } from "./options";

type GivenBounds = Pick<ModelOptions, "floor" | "ceiling">;

/** The least and the greatest value of a variable: its own traits, or for `other` those that the user gives it. */
export function boundsOf({
  variable,
  floor,
  ceiling,
}: GivenBounds & { readonly variable: Variable }): Required<GivenBounds> {
  return { floor: floor ?? traitsOf(variable).floor, ceiling: ceiling ?? Number.POSITIVE_INFINITY };
}

/** The bounds that are given, checked against the variable and the observations. */
export function checkBounds(
  { obs }: ForecastTable,
  variable: Variable,
  { floor, ceiling }: GivenBounds,
): GivenBounds {
  const given = Object.entries({ floor, ceiling }).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  for (const [option, value] of given) {
    if (!Number.isFinite(value))
      throw new TailcastError("BAD_OPTION", say`${{ option }} must be a finite number`);
    if (!traitsOf(variable).isUnknown)
      throw new TailcastError(
        "BAD_OPTION",
        say`${{ option }} is not for ${variable}, which has its own range; give ${{ option: "variable", value: UNKNOWN_VARIABLE }}, or leave it out`,
      );
  }
  if (given.length === 0) return {};
  const bounds = boundsOf({ variable, floor, ceiling });
  if (bounds.floor >= bounds.ceiling)
    throw new TailcastError("BAD_OPTION", say`${{ option: "floor" }} must be below ${{ option: "ceiling" }}`);
  const [least, greatest] = rangeOf(obs?.filter(Number.isFinite) ?? []);
  if (least >= bounds.floor && greatest <= bounds.ceiling) return Object.fromEntries(given);
  const [option, value] = least < bounds.floor ? ["floor", least] : ["ceiling", greatest];
  throw new TailcastError(
    "BAD_DATA",
    say`an observation of ${value} lies beyond the ${option}; give ${{ option, value }}, or if that is a code, list it in ${{ option: "missing" }}`,
  );
}

/** The distributions censored at the given bounds: what lay beyond one becomes a point mass on it. */
export function withinBounds(distributions: Distributions, { floor, ceiling }: GivenBounds): Distributions {
  if (floor === undefined && ceiling === undefined) return distributions;
  const [least, greatest] = [floor ?? Number.NEGATIVE_INFINITY, ceiling ?? Number.POSITIVE_INFINITY];
  return {
    ...distributions,
    quantile: (row, level) => Math.min(greatest, Math.max(least, distributions.quantile(row, level))),
  };
}
