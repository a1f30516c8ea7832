import type { ForecastTable } from "@tailcast/forecast";
import { meanAndSpread } from "@tailcast/regression/internal";

/** The predictors on offer that are computed from the members. The first is the library's default. */
export const MEMBER_PREDICTORS = ["max", "mean"];

/** The predictors that a table offers, the default first. */
export function predictorNames({ members, numbers }: ForecastTable): string[] {
  const columns = [...numbers.keys()];
  const usual = members.length > 0 ? MEMBER_PREDICTORS : columns.filter((name) => /^fcst$/i.test(name));
  return [...new Set([...usual, ...columns])];
}

/** Each row's place on the horizontal axis; NaN where it has none. */
export function predictorValues({ rows, members, numbers }: ForecastTable, name: string): Float64Array {
  const column = numbers.get(name);
  if (column && !(members.length > 0 && MEMBER_PREDICTORS.includes(name))) return column;
  return Float64Array.from({ length: rows }, (_, row) => {
    const present = Float64Array.from(members, (member) => member[row]).filter(Number.isFinite);
    if (present.length === 0) return Number.NaN;
    return name === "max" ? Math.max(...present) : meanAndSpread(present).mean;
  });
}
