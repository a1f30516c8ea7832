import { stationFinder } from "@tailcast/core/internal";
import { splitUnit } from "./column-names";

/** Ways to get an id from a name: R puts an X before a digit, and a pivot puts the variable before or after the id. */
const AFFIXES = [/^X(?=\d+$)/, /^[^_ ]+[_ ]/, /[_ ][^_ ]+$/];

/** The columns that are named for one of the stations, each with the id as it spells it. */
export function stationColumns(names: readonly string[], stations: readonly string[]): Map<string, string> {
  const find = stationFinder(stations);
  const [plain, ...pivoted] = AFFIXES.map((affix) =>
    names
      .map((name) => [name, splitUnit(name).bare.replace(affix, "")] as const)
      .filter(([, id]) => find(id) >= 0),
  );
  // One such name, as rain_24, may hold an id by chance.
  return new Map(
    plain.length > 0 ? plain : pivoted.find((found) => new Set(found.map(([, id]) => id)).size > 1),
  );
}
