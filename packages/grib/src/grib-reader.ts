import { availableParallelism } from "node:os";
import type { GribReader } from "@tailcast/core";
import { checkCount } from "@tailcast/core/internal";
import { Session } from "./session";

export interface GribReaderOptions {
  /** How many processes decode at once. By default there are more as the work goes on, up to one for each core. */
  readonly jobs?: number;
}

/**
 * Each process takes over 100 MB on a global grid. So two must do for one run, which takes some seconds, and their
 * number doubles only as an archive goes on.
 */
const FIRST_PROCESSES = 2;
const DOUBLING_MILLISECONDS = 5000;

/** The cores of the machine, or those that Slurm has granted. */
function cores(): number {
  const granted = Number(process.env.SLURM_CPUS_PER_TASK);
  return Number.isInteger(granted) && granted > 0 ? granted : availableParallelism();
}

/**
 * The decoder of GRIB 1 and 2 that `readFiles` and `readTable` take as their option `grib`. It needs ecCodes, which it
 * loads only once it is given a file, and runs in processes of its own.
 */
export function gribReader({ jobs }: GribReaderOptions = {}): GribReader {
  if (jobs !== undefined) checkCount(jobs, "jobs");
  return (request) => {
    const [start, most] = [performance.now(), cores()];
    const earned = (): number => 2 ** Math.floor((performance.now() - start) / DOUBLING_MILLISECONDS);
    return new Session(request, () => jobs ?? Math.min(most, Math.max(FIRST_PROCESSES, earned())));
  };
}
