import type { ForecastTable, Place } from "@tailcast/core";
import { groupedBy, HEIGHT_NAME, isHeight, placeFinder, stationFinder } from "@tailcast/core/internal";

/** The places of the stations in some rows, by their names. It is absent if none has one. */
export type Places = ReadonlyMap<string, Place> | undefined;

/**
 * Finds where stations lie: by the table's columns, or else in the list that it was read with. One that has moved is where its
 * last row puts it. A column whose values change at one place, as the height of waves does, is not that of the ground.
 */
export function placesFinder(table: ForecastTable): (rows: Int32Array) => Places {
  const { station, numbers, input } = table;
  const { stations = [], areas } = input?.options ?? {};
  // An area may be named after one of its stations.
  const listed = areas ? [] : stations;
  const placeAt = placeFinder(table);
  const findListed = stationFinder(listed.map(({ id }) => id));
  const heights = [...numbers].find(([name]) => HEIGHT_NAME.test(name))?.[1];

  function placeOf(name: string, rows: readonly number[]): Place | undefined {
    const known: Place | undefined = listed[findListed(name)];
    const last = rows.findLast(placeAt);
    const place = last === undefined ? known : placeAt(last);
    const isThere = (row: number): boolean => placeAt(row)?.latitude === placeAt(last ?? row)?.latitude;
    const own = heights
      ? new Set(
          rows
            .filter(isThere)
            .map((row) => heights[row])
            .filter(isHeight),
        )
      : new Set<number>();
    const height = own.size === 1 ? [...own][0] : known?.height;
    return (
      place && {
        latitude: place.latitude,
        longitude: place.longitude,
        ...(height !== undefined && { height }),
      }
    );
  }

  return (rows) => {
    if (!station || (listed.length === 0 && !rows.some(placeAt))) return undefined;
    const places = new Map<string, Place>();
    for (const [name, own] of groupedBy(rows, (row) => station.names[station.codes[row]])) {
      const place = placeOf(name, own);
      if (place) places.set(name, place);
    }
    return places.size > 0 ? places : undefined;
  };
}
