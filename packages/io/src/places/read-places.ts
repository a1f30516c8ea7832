import type { AreaPart, Station } from "@tailcast/core";
import { checkAreas, checkStations } from "../options/check-places";
import type { FormatOptions } from "../options/read-options";
import { fileAndLine } from "../raw/raw-table";
import type { Source } from "../raw/source";
import { PlaceTable } from "./place-table";

/** Reads a table with the columns station, lat and lon. */
export async function readStations(source: Source, options: FormatOptions): Promise<Station[]> {
  const table = await PlaceTable.read(source, ["station", "lat", "lon"], options);
  const [ids, latitudes, longitudes] = [table.texts("station"), table.numbers("lat"), table.numbers("lon")];
  const stations = ids.map((id, row) => ({ id, latitude: latitudes[row], longitude: longitudes[row] }));
  checkStations(stations, "BAD_DATA", (row) => fileAndLine(table.raw, row));
  return stations;
}

/** Reads a table with the columns station, area and, if wanted, weight. */
export async function readAreas(source: Source, options: FormatOptions): Promise<AreaPart[]> {
  const table = await PlaceTable.read(source, ["station", "area"], options);
  const [stations, areas] = [table.texts("station"), table.texts("area")];
  const weights = table.has("weight") ? table.numbers("weight") : undefined;
  const parts = stations.map((station, row) => ({ station, area: areas[row], weight: weights?.[row] ?? 1 }));
  checkAreas(parts, "BAD_DATA", (row) => fileAndLine(table.raw, row));
  return parts;
}
