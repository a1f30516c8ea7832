import { selectRows } from "@tailcast/core";
import { stationColumns } from "../../spelling/station-names";
import type { Settled } from "../columns/settle-columns";

/** Turns observations with a column per station, which come as members, into a row per time and station. */
export function stackStations(wide: Settled, stations: readonly string[]): Settled {
  const { table, roles } = wide;
  const count = table.members.length;
  const origins = new Int32Array(table.rows * count).map((_, row) => Math.floor(row / count));
  return {
    ...wide,
    origins,
    table: {
      ...selectRows({ ...table, members: [] }, origins),
      obs: new Float64Array(origins.length).map((_, row) => table.members[row % count][origins[row]]),
      station: {
        names: [...stationColumns(roles.members, stations).values()],
        codes: origins.map((_, row) => row % count),
      },
    },
  };
}
