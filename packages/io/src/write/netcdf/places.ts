import type { ForecastTable, Place } from "@tailcast/core";
import { blankColumn, placeFinder, stationFinder } from "@tailcast/core/internal";
import { isCoordinate, squeezed } from "../../spelling/column-names";
import type { NetcdfVariable } from "./hdf5-file";
import type { Layout } from "./layout";

const AXES = [
  { axis: "latitude", short: "lat", units: "degrees_north" },
  { axis: "longitude", short: "lon", units: "degrees_east" },
] as const;

/** Finds a row's place in the table's own columns, or else among the stations that it was read with. */
function rowPlaces(table: ForecastTable): (row: number) => Place | undefined {
  const { station, input } = table;
  const stations = input?.options.stations ?? [];
  const codes = station?.names.map(stationFinder(stations.map(({ id }) => id)));
  const inColumns = placeFinder(table);
  return (row) => inColumns(row) ?? (station && codes && stations[codes[station.codes[row]]]);
}

/** The latitude and longitude of each station or record, under the table's names for them. None if a station moves. */
export function placeVariables(table: ForecastTable, { lengths, cells }: Layout): NetcdfVariable[] {
  const dimension = ["station", "record"].find((name) => lengths.has(name));
  if (!dimension) return [];
  const count = lengths.get(dimension) as number;
  const placeAt = rowPlaces(table);
  const columns = AXES.map(() => blankColumn(count));
  for (const [row, cell] of cells.entries()) {
    const place = placeAt(row);
    for (let j = 0; place && j < AXES.length; j++) {
      const [value, earlier] = [place[AXES[j].axis], columns[j][cell % count]];
      if (!Number.isNaN(earlier) && earlier !== value) return [];
      columns[j][cell % count] = value;
    }
  }
  if (columns[0].every(Number.isNaN)) return [];
  return AXES.map(({ axis, short, units }, j) => ({
    name:
      [...table.numbers.keys()].find((name) => isCoordinate(name) && squeezed(name).startsWith(short)) ??
      short,
    dimensions: [dimension],
    values: columns[j],
    attributes: { standard_name: axis, units },
  }));
}
