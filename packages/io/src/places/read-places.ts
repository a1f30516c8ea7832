import type { AreaPart, Station } from "@tailcast/core";
import { stationKey } from "@tailcast/core/internal";
import { checkAreas, checkStations } from "../options/check-places";
import type { FormatOptions } from "../options/read-options";
import { fileAndLine } from "../raw/raw-table";
import type { Remarks } from "../raw/remarks";
import type { Source } from "../raw/source";
import { PlaceTable } from "./place-table";

/** Reads a table with the columns station, lat and lon, and adds what it skipped to `remarks`. */
export async function readStations(
  source: Source,
  options: FormatOptions,
  remarks: Remarks,
): Promise<Station[]> {
  const table = await PlaceTable.read(source, ["station", "lat", "lon"], options, remarks);
  const [ids, latitudes, longitudes] = [table.texts("station"), table.numbers("lat"), table.numbers("lon")];
  const stations = ids.map((id, row) => ({ id, latitude: latitudes[row], longitude: longitudes[row] }));
  checkStations(stations, "BAD_DATA", (row) => fileAndLine(table.raw, row));
  return stations;
}

/** Names that would be one station, as areas become, or that differ only in their spaces, get the first one's spelling. */
export function spelledAlike(names: readonly string[]): string[] {
  const firsts = new Map<string, string>();
  return names.map((name) => {
    const plain = name.replace(/\s+/g, " ");
    if (!firsts.has(stationKey(plain))) firsts.set(stationKey(plain), plain);
    return firsts.get(stationKey(plain)) as string;
  });
}

/** Reads a table with the columns station, area and, if wanted, weight, and adds what it skipped to `remarks`. */
export async function readAreas(
  source: Source,
  options: FormatOptions,
  remarks: Remarks,
): Promise<AreaPart[]> {
  const table = await PlaceTable.read(source, ["station", "area"], options, remarks);
  const [stations, areas] = [table.texts("station"), spelledAlike(table.texts("area"))];
  const weights = table.has("weight") ? table.numbers("weight") : undefined;
  const parts = stations.map((station, row) => ({ station, area: areas[row], weight: weights?.[row] ?? 1 }));
  checkAreas(parts, "BAD_DATA", (row) => fileAndLine(table.raw, row));
  return parts;
}
