// The contract between the reader of tables, which also runs in a browser, and the decoder of GRIB, which needs Node.

import type { Origin } from "./table/input-record";
import type { Place } from "./table/places";

/** The place of each value of a field, in degrees. */
export interface GridPoints {
  readonly latitudes: Float64Array;
  readonly longitudes: Float64Array;
  /** How many points each row has. Absent where the rows differ in length, as on a reduced Gaussian grid. */
  readonly rowLength?: number;
}

/** A grid of a GRIB file. */
export interface GribGrid extends GridPoints {
  /** Fields on the same grid have the same id. */
  readonly id: string;
  /**
   * The point that the decoder's own search finds nearest to each place, or -1. It is slow, and meant to break ties.
   */
  nearestTo(places: readonly Place[]): Promise<Int32Array>;
  /** Whether every second row is stored backwards, and the decoder leaves it so. */
  readonly hasMirroredRows: boolean;
}

/** One field of a GRIB file, as its keys describe it. */
export interface GribField {
  readonly file: string;
  /** The place of its message in the file, from 1. A message may hold several fields. */
  readonly message: number;
  /** The short name, such as `tp`, as this version of ecCodes has it. */
  readonly parameter: string;
  /** Its GRIB codes, step type and level. Fields that share these are of one parameter, whatever their short names. */
  readonly code?: string;
  /** The names by which it may be asked for too. The first is the one to call it by. */
  readonly names?: readonly string[];
  /** The rest is given only for the parameter that was asked for. */
  readonly content?: GribContent;
}

/** What a field holds. Times are milliseconds since 1970 UTC. */
export interface GribContent {
  readonly units: string;
  readonly levelType: string;
  readonly level: number;
  /** The start of the run. For a reforecast it is the day in the past. */
  readonly issued: number;
  readonly valid: number;
  /** The length of the period that ends at the valid time. */
  readonly hours: number;
  /** How the values sum up that period, such as `instant`, `accum` or `max`. */
  readonly stepType: string;
  /** 0 for the control, and for a run that has no number. */
  readonly member: number;
  /** Whether it is a mean, spread or chance that was worked out from the members. */
  readonly isDerived: boolean;
  /** Which of those it is, if it is one that a forecast can be made from. */
  readonly moment?: "mean" | "spread";
  readonly origin?: Origin;
  /** The step in which its values were packed, or 0 if they are exact. */
  readonly precision: number;
  /** The id of its grid. */
  readonly grid: string;
  /** The values at the points that were asked for, with NaN for a masked one. */
  readonly values: Float64Array;
}

/** What is wanted of some GRIB files, and where it goes. */
export interface GribRequest {
  /** The short name of the fields to decode, or nothing for all. It is asked again as the work goes on. */
  parameter(): string | undefined;
  /** Further names or codes of fields to decode, beside that one. */
  readonly others?: readonly string[];
  /** The places, among a grid's points, of the values that are wanted. It is asked once for each grid. */
  pointsOn(grid: GribGrid, file: string): Promise<Int32Array>;
  /** Takes each field, in the order of the files. */
  onField(field: GribField): void;
  /** More fields of the parameter than this, in all files together, are refused before they are decoded. */
  readonly mostFields?: number;
}

/** A GRIB file. Its `bytes` are read only if it has no `path`. */
export interface GribFile {
  readonly name: string;
  readonly path?: string;
  readonly bytes: AsyncIterable<Uint8Array> | Uint8Array;
}

/** The decoding of one file after another. */
export interface GribSession {
  /** Resolves once the next file may be added, which can be before this one is decoded. */
  add(file: GribFile): Promise<void>;
  /** Waits for the fields that are still under way. */
  finish(): Promise<void>;
  /** Frees what the session holds. It must be called, also after a failure. */
  close(): void;
}

/** A decoder of GRIB, such as `gribReader()` of `@tailcast/grib`. */
export type GribReader = (request: GribRequest) => GribSession | Promise<GribSession>;
