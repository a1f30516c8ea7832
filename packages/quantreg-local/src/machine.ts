import { assemblyFactory } from "@tailcast/core/internal";
import { COMPILED } from "./compiled";

/** An instance keeps its memory for good, so a data set above this many rows gets one that dies with it. */
const MOST_SHARED_ROWS = 200_000;

/** The solver needs less memory than this, unless it is asked for more points than there are rows. */
const BYTES_PER_ROW = 256;

/** The arrays that `address` knows, in its order. */
export const ARRAYS = { x: 0, column: 1, at: 2, omit: 3, values: 4, slopes: 5, bandwidths: 6 } as const;

/** The exports of `assembly/index.ts`. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  reset(rows: number): void;
  prepare(linear: number, square: number, isSquared: boolean, hasSlope: boolean): void;
  reweigh(): void;
  reserve(count: number): void;
  solve(count: number, level: number, bandwidth: number, neighbours: number): number;
  solveLines(count: number): void;
  bandwidthAt(centre: number, bandwidth: number, neighbours: number): number;
  address(array: number): number;
}

/** An instance of the compiled solver, and whose data and weights it now holds. */
export interface Machine {
  readonly exports: Exports;
  owner?: symbol;
  weights?: Float64Array | "equal";
}

const instantiate = assemblyFactory<Exports>(COMPILED);
let shared: Machine | undefined;

/** Small data sets take turns in one instance, since fresh memory would cost more than their fits. */
export function machineFor(rows: number): Machine {
  if (rows > MOST_SHARED_ROWS) return { exports: instantiate(BYTES_PER_ROW * rows) };
  shared ??= { exports: instantiate(BYTES_PER_ROW * MOST_SHARED_ROWS) };
  return shared;
}
