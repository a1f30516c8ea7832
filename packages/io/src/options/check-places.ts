import { type AreaPart, type ErrorCode, type Station, TailcastError } from "@tailcast/core";
import { isHeight, stationKey } from "@tailcast/core/internal";
import { quoted } from "../spelling/wording";

function isName(text: unknown): boolean {
  return typeof text === "string" && text.trim() !== "";
}

function stationProblem(station: Station, earlier: Set<string>): string | undefined {
  const { id, latitude, longitude, height } = station ?? {};
  if (!isName(id)) return "the station has no id; give it one as text";
  if (!(Number.isFinite(latitude) && Math.abs(latitude) <= 90))
    return `the latitude ${latitude} is not from -90 to 90; give it in degrees north`;
  if (!(Number.isFinite(longitude) && longitude >= -180 && longitude <= 360))
    return `the longitude ${longitude} is not from -180 to 360; give it in degrees east`;
  if (height !== undefined && !(typeof height === "number" && isHeight(height)))
    return `the height ${height} is not that of any ground; give it in metres above sea level, or leave it out`;
  if (earlier.has(stationKey(id))) return `station ${quoted(id)} is listed twice; keep one`;
  earlier.add(stationKey(id));
  return undefined;
}

function partProblem(part: AreaPart, earlier: Set<string>, all: readonly AreaPart[]): string | undefined {
  const { station, area, weight = 1 } = part ?? {};
  if (!isName(station) || !isName(area)) return "it lacks a station or an area; give both as text";
  if (!(Number.isFinite(weight) && weight >= 0)) return `the weight ${weight} is not 0 or more; mend it`;
  if (weight === 0 && all.every((other) => other?.area !== area || other.weight === 0))
    return `all weights of ${quoted(area)} are 0; give one of its stations more`;
  const key = JSON.stringify([area, stationKey(station)]);
  if (earlier.has(key)) return `station ${quoted(station)} is listed twice for ${quoted(area)}; keep one`;
  earlier.add(key);
  return undefined;
}

/** The check that refuses the first entry of a list that has a problem. `placeOf` names an entry in messages. */
function listCheck<Entry>(
  problemOf: (entry: Entry, earlier: Set<string>, all: readonly Entry[]) => string | undefined,
) {
  return (entries: readonly Entry[], code: ErrorCode, placeOf: (i: number) => string): void => {
    const earlier = new Set<string>();
    for (const [i, entry] of entries.entries()) {
      const problem = problemOf(entry, earlier, entries);
      if (problem) throw new TailcastError(code, `${placeOf(i)}: ${problem}`);
    }
  };
}

/** Refuses stations that have no place on earth, or two. */
export const checkStations = listCheck(stationProblem);

/** Refuses areas that have no average. */
export const checkAreas = listCheck(partProblem);
