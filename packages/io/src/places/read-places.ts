import type { AreaPart, Station } from "@tailcast/core";
import { countText, isHeight, stationKey } from "@tailcast/core/internal";
import { checkAreas, checkStations } from "../options/check-places";
import type { FormatOptions } from "../options/read-options";
import { fileAndLine } from "../raw/raw-table";
import type { Remarks } from "../raw/remarks";
import type { Source } from "../raw/source";
import { parseDecimal } from "../spelling/cells";
import { quoted } from "../spelling/wording";
import { PlaceTable } from "./place-table";

/** Each station's height. An empty cell is unknown, and so is one that is no height, with a warning. */
function heightsIn(table: PlaceTable, remarks: Remarks): (number | undefined)[] {
  const { name, texts = [] } = table.heights() ?? {};
  const heights = texts
    .map((text) => parseDecimal(text))
    .map((metres) => (isHeight(metres) ? metres : undefined));
  const odd = [...texts.keys()].filter((row) => texts[row] !== "" && heights[row] === undefined);
  if (odd.length > 0)
    remarks.warn(
      "height-unknown",
      `${fileAndLine(table.raw, odd[0])}, column ${quoted(name ?? "")}: ${quoted(texts[odd[0]])} is no height in metres, so that of ${countText(odd.length, "station")} counts as unknown; mend it, or leave it empty`,
      { rows: odd.length },
    );
  return heights;
}

/** Reads a table with the columns station, lat, lon and, if wanted, height, and adds what it skipped to `remarks`. */
export async function readStations(
  source: Source,
  options: FormatOptions,
  remarks: Remarks,
): Promise<Station[]> {
  const table = await PlaceTable.read(source, ["station", "lat", "lon"], options, remarks);
  const [ids, latitudes, longitudes] = [table.texts("station"), table.numbers("lat"), table.numbers("lon")];
  const heights = heightsIn(table, remarks);
  const stations = ids.map((id, row) => ({
    id,
    latitude: latitudes[row],
    longitude: longitudes[row],
    ...(heights[row] !== undefined && { height: heights[row] }),
  }));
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
