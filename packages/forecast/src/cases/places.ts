import type { ForecastTable, Place } from "@tailcast/core";
import { groupedBy, isHeight, placeColumns, placeFinder, stationFinder } from "@tailcast/core/internal";

/** The places of the stations in some rows, by their names. It is absent if none has one. */
export type Places = ReadonlyMap<string, Place> | undefined;

/**
 * Finds where stations lie: by the table's columns, or else in the list that it was read with. One that has moved is where its
 * last row puts it. The list's height comes first, as a column of that name may be an instrument's, such as 2 m.
 */
export function placesFinder(table: ForecastTable): (rows: Int32Array) => Places {
  const { station, numbers, input } = table;
  const { stations = [], areas } = input?.options ?? {};
  // An area may be named after one of its stations.
  const listed = areas ? [] : stations;
  const placeAt = placeFinder(table);
  const findListed = stationFinder(listed.map(({ id }) => id));
  const heights = numbers.get(placeColumns([...numbers.keys()]).height ?? "");

  /** A column whose values change at one place, as the height of waves does, is not that of the ground. */
  function heightIn(rows: readonly number[], latitude: number | undefined): number | undefined {
    if (!heights) return undefined;
    const there = rows.filter((row) => placeAt(row)?.latitude === latitude);
    const values = [...new Set(there.map((row) => heights[row]))].filter(isHeight);
    return values.length === 1 ? values[0] : undefined;
  }

  function placeOf(name: string, rows: readonly number[]): Place | undefined {
    const known: Place | undefined = listed[findListed(name)];
    const last = rows.findLast(placeAt);
    const own = last === undefined ? undefined : placeAt(last);
    const place = own ?? known;
    if (!place) return undefined;
    const height = known?.height ?? heightIn(rows, own?.latitude);
    return { latitude: place.latitude, longitude: place.longitude, ...(height !== undefined && { height }) };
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
