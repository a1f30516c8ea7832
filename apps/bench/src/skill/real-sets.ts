import { type ForecastTable, selectRows, TailcastError, type Variable } from "@tailcast/core";
import { rowsWhere } from "@tailcast/core/internal";
import { readFiles } from "@tailcast/io/node";
import { dataPath } from "../published";

/** Each real set's variable. No setting of a method differs between them. */
export const REAL_SETS: Readonly<Record<string, Variable>> = {
  frankfurt: "precipitation",
  "innsbruck-3day": "precipitation",
  monsoon: "precipitation",
  northwest: "precipitation",
  airports: "precipitation",
  brazil: "precipitation",
  "meps-wind": "wind",
  folsom: "flow",
  "innsbruck-temperature": "temperature",
  "brazil-basins": "precipitation",
  "northwest-temperature": "temperature",
  glofas: "flow",
  "seoul-heat": "temperature",
  toulouse: "temperature",
  axams: "precipitation",
};

/** The rivals were scored on these leads alone. */
const KEPT_LEADS: Readonly<Record<string, readonly number[]>> = { "brazil-basins": [24, 72, 120] };
/** The members of the sets that have other numbered columns too. */
const MEMBERS: Readonly<Record<string, string>> = { "seoul-heat": "none", toulouse: "m*" };

export function setPath(set: string): string {
  const path = dataPath(`${set}.csv`);
  if (path) return path;
  throw new TailcastError("BAD_OPTION", "set TAILCAST_DATA to the folder of real data sets");
}

/** The rows of a set that have an observation. */
export async function readSet(set: string): Promise<ForecastTable> {
  const { table } = await readFiles([setPath(set)], { variable: REAL_SETS[set], members: MEMBERS[set] });
  const isKept = (row: number): boolean =>
    Number.isFinite(table.obs?.[row]) && (KEPT_LEADS[set]?.includes(table.lead?.[row] as number) ?? true);
  return selectRows(table, rowsWhere(table.rows, isKept));
}
