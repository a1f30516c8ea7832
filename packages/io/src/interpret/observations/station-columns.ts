import { selectRows } from "@tailcast/core";
import { stationOfColumn } from "../../spelling/column-names";
import type { Settled } from "../columns/settle-columns";

/** Turns observations with a column per station, which come as members, into a row per time and station. */
export function stackStations(wide: Settled): Settled {
  const { table, roles } = wide;
  const count = table.members.length;
  const origins = new Int32Array(table.rows * count).map((_, row) => Math.floor(row / count));
  return {
    ...wide,
    origins,
    table: {
      ...selectRows({ ...table, members: [] }, origins),
      obs: Float64Array.from(origins, (origin, row) => table.members[row % count][origin]),
      station: { names: roles.members.map(stationOfColumn), codes: origins.map((_, row) => row % count) },
    },
  };
}
