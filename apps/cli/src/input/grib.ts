import { type GribReader, TailcastError } from "@tailcast/core";
import type { RunFlags } from "../options";

/** The decoder of GRIB. Its package is optional, and is loaded only once a file turns out to be GRIB. */
export function lazyGribReader({ jobs }: RunFlags): GribReader {
  return async (request) => {
    const { gribReader } = await import("@tailcast/grib").catch((cause: unknown) => {
      throw new TailcastError(
        "FILE",
        "GRIB needs the package @tailcast/grib, which could not be loaded; install it beside the command",
        { cause },
      );
    });
    return gribReader({ jobs })(request);
  };
}
