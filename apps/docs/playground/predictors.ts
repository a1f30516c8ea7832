import type { ForecastTable } from "@tailcast/forecast";

/** The predictors that a table offers, the default first. */
export function predictorNames({ members, numbers }: ForecastTable): string[] {
  const columns = [...numbers.keys()];
  const usual = members.length > 0 ? ["max", "mean"] : columns.filter((name) => /^fcst$/i.test(name));
  return [...new Set([...usual, ...columns])];
}

/** Each row's place on the horizontal axis; NaN where it has none. */
export function predictorValues({ rows, members, numbers }: ForecastTable, name: string): Float64Array {
  const column = numbers.get(name);
  if (column && !(members.length > 0 && ["max", "mean"].includes(name))) return column;
  return Float64Array.from({ length: rows }, (_, row) => {
    const present = members.map((member) => member[row]).filter(Number.isFinite);
    if (present.length === 0) return Number.NaN;
    return name === "max" ? Math.max(...present) : present.reduce((a, b) => a + b) / present.length;
  });
}
