import { type ForecastTable, TailcastError, type Variable } from "@tailcast/core";
import { readFiles } from "@tailcast/io/node";
import { dataPath } from "./published";

/** The nine sets that the peers are scored on, each with its variable. No setting of a method differs between them. */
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
};

export async function readSet(set: string): Promise<ForecastTable> {
  const path = dataPath(`${set}.csv`);
  if (!path) throw new TailcastError("BAD_OPTION", "set TAILCAST_DATA to the folder of real data sets");
  return (await readFiles([path], { variable: REAL_SETS[set] })).table;
}
