import type { Labels } from "@tailcast/core";
import { stationKey } from "@tailcast/core/internal";
import { distinctKeys } from "../../raw/labels";
import type { Remarks } from "../../raw/remarks";
import { squeezed } from "../../spelling/column-names";
import { positionName } from "../../spelling/position";
import { listed } from "../../spelling/wording";
import type { Settled } from "../columns/settle-columns";
import { filesOf, withTable } from "../draft";
import { RowIndex } from "./row-index";

/** The ids, by their key, that one file spells in two ways at one time. Those are different stations. */
function keysInTwoSpellings(cases: Settled, { names, codes }: Labels): Set<string> {
  const { names: keys, codes: keyCodes } = distinctKeys(names.length, (code) => stationKey(names[code]));
  const { time, rows } = cases.table;
  const ofRows = codes.map((code) => keyCodes[code]);
  const { firsts } = new RowIndex([ofRows, filesOf(cases), ...(time ? [time] : [])], rows);
  return new Set(
    Array.from(
      ofRows.filter((_, row) => codes[firsts[row]] !== codes[row]),
      (key) => keys[key],
    ),
  );
}

/** Gives all spellings of a station's id, such as 071 and 71, one name: the longest. */
export function joinSpellings(cases: Settled, remarks: Remarks): Settled {
  const { station } = cases.table;
  if (!station || new Set(station.names.map(stationKey)).size === station.names.length) return cases;
  const distinct = keysInTwoSpellings(cases, station);
  const longestLast = station.names.toSorted((a, b) => a.length - b.length || (a < b ? 1 : -1));
  const chosen = new Map(longestLast.map((name) => [stationKey(name), name]));
  const names = station.names.map((name) =>
    distinct.has(stationKey(name)) ? name : (chosen.get(stationKey(name)) as string),
  );
  const respelled = station.names.filter((name, code) => name !== names[code]);
  if (respelled.length === 0) return cases;
  const examples = `${listed(respelled)} as ${listed(names.filter((name, code) => name !== station.names[code]))}`;
  remarks.note("station-spellings", `took other spellings of an id for the same station: ${examples}`);
  return withTable(cases, {
    station: distinctKeys(station.codes.length, (row) => names[station.codes[row]]),
  });
}

/**
 * Names stations by their latitude and longitude, in a table that has no ids and several points at one time. With
 * `isExpected`, a single point is named too.
 */
export function nameByPosition(cases: Settled, isExpected: boolean): Settled {
  const { station, numbers, time, rows, keyNames } = cases.table;
  const [north, east] = [/^lat(?:itude)?$/, /^lon(?:g|gitude)?$/].map(
    (usual) => [...numbers].find(([name]) => usual.test(squeezed(name)))?.[1],
  );
  if (station || !north || !east || north.some((value, row) => Number.isNaN(value + east[row]))) return cases;
  const points = distinctKeys(rows, (row) => positionName(north[row], east[row]));
  const hasSeveralAtOnce =
    time && new RowIndex([time], rows).firsts.some((first, row) => points.codes[first] !== points.codes[row]);
  if (!isExpected && !hasSeveralAtOnce) return cases;
  return withTable(cases, { station: points, keyNames: { ...keyNames, station: "station" } });
}

/** Whether a table's stations have the names of their positions, from whatever format. */
export function isByPosition(station: Labels | undefined): boolean {
  return station?.names.every((name) => /^[\d.e-]+[NS] [\d.e-]+[EW]$/.test(name)) ?? false;
}
