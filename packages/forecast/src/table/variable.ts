import { type ForecastTable, rangeOf, TailcastError, type Variable } from "@tailcast/core";

export const VARIABLES: readonly Variable[] = ["precipitation", "wind", "temperature", "other"];

/** Packing noise is below this share of the mean top member: about 0.0005 mm for daily rain. */
const NOISE_SHARE = 1e-4;
/** Members further below zero than this share of it are no noise, but another variable. */
const NEGATIVE_SHARE = 0.1;

/** The least value that the variable can take. */
export function floorOf(variable: Variable): number {
  return variable === "precipitation" || variable === "wind" ? 0 : Number.NEGATIVE_INFINITY;
}

/** The mean top member, and the least member of all. */
function memberScale({ members, rows }: ForecastTable): { typical: number; least: number } {
  const top = new Float64Array(rows);
  let least = 0;
  for (const member of members) {
    for (let row = 0; row < rows; row++) {
      if (member[row] > top[row]) top[row] = member[row];
      if (member[row] < least) least = member[row];
    }
  }
  return { typical: top.reduce((sum, value) => sum + value, 0) / rows, least };
}

/**
 * The size up to which a member counts as zero. GRIB packing leaves dry members slightly off zero, on both
 * sides, so the negative ones show how far. Both measures scale with the data, so the unit does not matter.
 */
export function zeroToleranceOf(table: ForecastTable): number {
  const { typical, least } = memberScale(table);
  return Math.max(NOISE_SHARE * typical, Math.min(-least, 20 * NOISE_SHARE * typical));
}

/** Throws if the data go below the variable's floor. `scale` is a typical top member, if the table may lack one. */
export function checkVariable(table: ForecastTable, variable: Variable, scale = 0): void {
  if (floorOf(variable) < 0) return;
  const { typical, least } = memberScale(table);
  const [leastObserved] = rangeOf(table.obs ?? []);
  if (leastObserved >= 0 && least >= -NEGATIVE_SHARE * Math.max(typical, scale)) return;
  const what = leastObserved < 0 ? `observations go down to ${leastObserved}` : `members go down to ${least}`;
  throw new TailcastError(
    "BAD_DATA",
    `the ${what}, which ${variable} cannot; pass --variable temperature or --variable other, or --missing if that is a code`,
  );
}
