import type { ForecastTable, Place } from "@tailcast/core";
import { stationFinder } from "@tailcast/core/internal";
import { geoCentroid } from "d3-geo";

/** A longitude and a latitude, as d3 takes them. */
export type Position = [longitude: number, latitude: number];

function columnOf({ numbers }: ForecastTable, pattern: RegExp): Float64Array | undefined {
  return [...numbers].find(([name]) => pattern.test(name))?.[1];
}

/**
 * Finds where a row's station lies: by the list of stations that the table was read with, or by its columns of latitude
 * and longitude. An area lies amid its stations.
 */
export function positionFinder(
  table: ForecastTable,
): (name: string | undefined, row: number) => Position | undefined {
  const { stations = [], areas = [] } = table.input?.options ?? {};
  const find = stationFinder(stations.map(({ id }) => id));
  const [north, east] = [columnOf(table, /^lat(?:itude)?\b/i), columnOf(table, /^lon(?:g|gitude)?\b/i)];
  const positionOf = ({ latitude, longitude }: Place): Position => [longitude, latitude];
  return (name, row) => {
    const ids =
      areas.length > 0
        ? areas.filter(({ area }) => area === name).map(({ station }) => station)
        : [name ?? ""];
    const listed =
      name === undefined && stations.length === 1 ? stations : ids.flatMap((id) => stations[find(id)] ?? []);
    if (listed.length > 1) return geoCentroid({ type: "MultiPoint", coordinates: listed.map(positionOf) });
    if (listed.length === 1) return positionOf(listed[0]);
    const isOnEarth = north && east && Math.abs(north[row]) <= 90 && Math.abs(east[row]) <= 360;
    return isOnEarth ? [east[row], north[row]] : undefined;
  };
}
