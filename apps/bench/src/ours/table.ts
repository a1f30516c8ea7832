import type { ForecastTable } from "@tailcast/forecast";

/** A table of plain columns, with no members. */
export function tableOf(columns: Readonly<Record<string, Float64Array>>, obs?: Float64Array): ForecastTable {
  return {
    rows: Object.values(columns)[0].length,
    obs,
    members: [],
    numbers: new Map(Object.entries(columns)),
    texts: new Map(),
  };
}
