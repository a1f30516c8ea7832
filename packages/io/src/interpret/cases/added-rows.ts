import type { ForecastTable } from "@tailcast/core";
import { distinctFinite, groupedBy, stationFinder } from "@tailcast/core/internal";
import { RowIndex } from "./row-index";

/** Models start at different hours. A run that is this much older than the main one is the run before, and no match. */
const OLDEST_HOURS = 12;

function countOfStations({ station }: ForecastTable): number {
  return station ? new Set(station.codes).size : 1;
}

/** Why the rows of two tables cannot be matched, if they cannot. */
export function matchingObstacle(main: ForecastTable, added: ForecastTable): string | undefined {
  const tables = [main, added];
  const countOfLeads = ({ lead }: ForecastTable): number => distinctFinite(lead ?? []).length;
  if (!main.time || !added.time) return "valid times";
  if (tables.some(({ station }) => !station) && tables.some((table) => countOfStations(table) > 1))
    return "stations";
  if (tables.some(({ lead }) => !lead) && tables.some((table) => countOfLeads(table) > 1))
    return "lead times";
  return undefined;
}

/**
 * For each row of the main table, the added table's row of the same station and valid time, or −1. It is from the newest run
 * that was issued no later than the main row's, so that it was known by then.
 */
export function matchingRows(main: ForecastTable, added: ForecastTable): Int32Array {
  const [ours, theirs] = [[main.time], [added.time]] as (Float64Array | Int32Array)[][];
  if (main.station && added.station) {
    const places = main.station.names.map(stationFinder(added.station.names));
    ours.push(main.station.codes.map((code) => places[code]));
    theirs.push(added.station.codes);
  }
  const index = new RowIndex(theirs, added.rows);
  const runs = groupedBy(index.firsts.keys(), (row) => index.firsts[row]);
  return new Int32Array(main.rows).map((_, row) => {
    const olderBy = (other: number): number =>
      main.lead && added.lead ? added.lead[other] - main.lead[row] : 0;
    const known = (runs.get(index.find(ours, row)) ?? []).filter(
      (other) => olderBy(other) >= 0 && olderBy(other) < OLDEST_HOURS,
    );
    return known.sort((a, b) => olderBy(a) - olderBy(b))[0] ?? -1;
  });
}
