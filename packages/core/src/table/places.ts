/** A place on the earth, in degrees north and east. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
  /** In metres above sea level. */
  readonly height?: number;
}

/** The name of a column of the ground's height. */
export const HEIGHT_NAME =
  /^(?:station[ _]?)?(?:height|elev(?:ation)?|alt(?:itude)?)(?:[ _]?[[(]?m[\])]?)?$/i;

/** Whether there is ground at so many metres above sea level, from the Dead Sea to Everest. */
export function isHeight(metres: number): boolean {
  return metres >= -450 && metres <= 8850;
}

/** A point to take from a grid. */
export interface Station extends Place {
  readonly id: string;
}

/** How a station gets its value from a grid. */
export type Interpolation = "nearest" | "bilinear";

/** A station's share in an area. */
export interface AreaPart {
  readonly station: string;
  readonly area: string;
  /** Defaults to 1. The weights of an area need not add up to 1. */
  readonly weight?: number;
}

/** Those of some columns that give the latitude, the longitude and the ground's height. */
export function placeColumns(names: readonly string[]): Partial<Record<keyof Place, string>> {
  const find = (pattern: RegExp): string | undefined => names.find((name) => pattern.test(name));
  return {
    latitude: find(/^lat(?:itude)?\b/i),
    longitude: find(/^lon(?:g|gitude)?\b/i),
    height: find(HEIGHT_NAME),
  };
}

/** Finds a row's place in a table's columns of latitude and longitude. */
export function placeFinder({
  numbers,
}: {
  readonly numbers: ReadonlyMap<string, Float64Array>;
}): (row: number) => Place | undefined {
  const { latitude, longitude } = placeColumns([...numbers.keys()]);
  const [north, east] = [latitude, longitude].map((name) => (name ? numbers.get(name) : undefined));
  return (row) =>
    north && east && Math.abs(north[row]) <= 90 && Math.abs(east[row]) <= 360
      ? { latitude: north[row], longitude: east[row] }
      : undefined;
}

/** The part of a grid that holds a region. */
export interface RegionGrid {
  /** `regular` has a latitude for each row and a longitude for each column. The others have both for each cell. */
  readonly kind: "regular" | "mesh" | "points";
  /** The rows and the columns, or the number of points. */
  readonly shape: readonly number[];
  readonly latitudes: readonly number[];
  readonly longitudes: readonly number[];
  /** For each of the region's points, its cell, counted row by row. */
  readonly cells: readonly number[];
}
