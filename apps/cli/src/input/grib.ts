import { type GribReader, TailcastError } from "@tailcast/core";
import { listFiles } from "@tailcast/io/node";
import { interruptible } from "../interrupt";
import type { RunFlags } from "../options";
import { showProgress } from "../output/progress";

/**
 * The decoder of GRIB, which shows its progress through the files at `paths`. Its package is optional, and is loaded
 * only once a file turns out to be GRIB.
 */
export function lazyGribReader(paths: readonly string[], flags: RunFlags): GribReader {
  return async (request) => {
    const { gribReader } = await import("@tailcast/grib").catch((cause: unknown) => {
      throw new TailcastError(
        "FILE",
        "GRIB needs the package @tailcast/grib, which could not be loaded; install it beside the command",
        { cause },
      );
    });
    const files = await listFiles(paths);
    const places = new Map(files.map((path, i) => [path, i + 1]));
    const progress = showProgress("files decoded", flags);
    const session = await gribReader({ jobs: flags.jobs })(request);
    return {
      async add(file) {
        // A file from a pipe is copied to a temporary one, which an orderly exit removes.
        await interruptible(() => session.add(file));
        progress(places.get(file.name) ?? files.length, files.length);
      },
      finish: () => session.finish(),
      close() {
        session.close();
        progress(files.length, files.length);
      },
    };
  };
}
