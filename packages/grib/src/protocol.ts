// What passes between a session and the processes that decode for it.

import type { Place } from "@tailcast/core";
import type { GribField } from "@tailcast/core/internal";
import type { PackedGrid } from "./packed-grid";

/** Where a message lies in its file. */
export interface Extent {
  /** Its place among the file's messages, from 1. */
  readonly message: number;
  readonly offset: number;
  readonly length: number;
}

/** Some messages of one file. */
export interface Batch {
  readonly file: string;
  readonly path: string;
  readonly extents: readonly Extent[];
}

export interface Question extends Batch {
  /** The names and codes of the fields to decode, or nothing for all. */
  readonly wanted?: readonly string[];
  /** The points that are wanted on grids that this process has not been told of before, by their ids. */
  readonly points: ReadonlyMap<string, Int32Array>;
  /** If set, only the nearest points to these places are wanted, on the grid with this id. */
  readonly search?: { readonly grid: string; readonly places: readonly Place[] };
}

/**
 * The fields of a batch; or a grid whose points must be chosen first; or the result of a search; or why it cannot be
 * decoded.
 */
export type Answer =
  | { readonly fields: readonly GribField[] }
  | { readonly grid: PackedGrid }
  | { readonly nearest: Int32Array }
  | { readonly problem: string; readonly code: "BAD_DATA" | "FILE" | "LIMIT" };
