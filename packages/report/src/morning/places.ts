import type { ForecastTable, Place } from "@tailcast/core";
import { placeFinder, stationFinder } from "@tailcast/core/internal";
import type { AbsentForecast } from "@tailcast/forecast";
import { geoCentroid } from "d3-geo";

/** A longitude and a latitude, as d3 takes them. */
export type Position = [longitude: number, latitude: number];

/**
 * Finds where a row's station lies: by the list of stations that the table was read with, or by its columns of latitude
 * and longitude, or for an absent one as the model remembers. An area lies amid its stations.
 */
export function positionFinder(
  table: ForecastTable,
  absent: readonly AbsentForecast[] = [],
): (name: string | undefined, row: number) => Position | undefined {
  const { stations = [], areas = [] } = table.input?.options ?? {};
  const find = stationFinder(stations.map(({ id }) => id));
  const placeAt = placeFinder(table);
  const remembered = new Map(absent.map(({ station, place }) => [station, place]));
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
    const place = placeAt(row) ?? remembered.get(name);
    return place && positionOf(place);
  };
}
