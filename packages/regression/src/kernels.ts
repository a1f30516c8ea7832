import { assemblyFactory } from "@tailcast/core/internal";
import { COMPILED } from "./compiled";

/** The exports of `assembly/index.ts`. An array is passed as its `byteOffset`. */
interface Kernels {
  readonly memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  logisticRows(
    block: number,
    rows: number,
    stride: number,
    censorAt: number,
    leastScale: number,
    leastBend: number,
  ): number;
  addProducts(block: number, rows: number, parts: number, terms: number, sums: number): void;
  forward(
    rows: number,
    inputs: number,
    outputs: number,
    ...arrays: [weights: number, x: number, hidden: number, values: number]
  ): void;
  backward(
    rows: number,
    inputs: number,
    outputs: number,
    ...arrays: [weights: number, x: number, hidden: number, slopes: number, gradient: number]
  ): void;
}

/** Enough for a block of a thousand terms or inputs. */
const MEMORY_BYTES = 10_000_000;
/** Enough for the curvatures between 10,000 terms, as many as a table may have columns. */
const MOST_BYTES = 500_000_000;

const instantiate = assemblyFactory<Kernels>(COMPILED, MOST_BYTES);

/** The compiled loops, and arrays in their memory. */
export interface Workspace {
  readonly kernels: Kernels;
  readonly arrays: readonly Float64Array[];
}

/**
 * Gives what makes workspaces with arrays of the given lengths. They all share one memory, so the arrays start with any
 * values, and last only until the next call. Data pass through them in blocks, which keeps that memory small.
 */
export function workspaces(): (lengths: readonly number[]) => Workspace {
  let shared: Kernels | undefined;
  return (lengths) => {
    shared ??= instantiate(MEMORY_BYTES);
    const kernels = shared;
    let address = kernels.reserve(
      Float64Array.BYTES_PER_ELEMENT * lengths.reduce((total, length) => total + length),
    );
    const arrays = lengths.map((length) => {
      const array = new Float64Array(kernels.memory.buffer, address, length);
      address += array.byteLength;
      return array;
    });
    return { kernels, arrays };
  };
}
