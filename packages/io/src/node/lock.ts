import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { TailcastError } from "@tailcast/core";
import { fileError } from "./file-error";

/** A holder renews its lock every second. One that has not for this many milliseconds was killed. */
const STALE = 10_000;
const RENEWAL = 1000;
/** Long enough for the lock of a killed process to go stale. */
const WAITING = { retries: 80, factor: 1, minTimeout: 250 };

const ignore = (): void => undefined;

/**
 * Does some work in a folder, which it makes if need be, while no other process does. It waits 20 s for its turn, and
 * then gives the result of `ifBusy`. The work must not keep this thread busy for seconds on end.
 */
export async function whileLocked<Result>(
  folder: string,
  work: () => Promise<Result>,
  ifBusy: (error: TailcastError) => Promise<Result> = (error) => Promise.reject(error),
): Promise<Result> {
  const { default: lockfile } = await import("proper-lockfile");
  // That library would end the process on this signal, where Node lets the write fail with an error.
  if (!process.listeners("SIGXFSZ").includes(ignore)) process.on("SIGXFSZ", ignore);
  let release: () => Promise<void>;
  try {
    await mkdir(folder, { recursive: true });
    release = await lockfile.lock(folder, {
      lockfilePath: join(folder, ".lock"),
      stale: STALE,
      update: RENEWAL,
      retries: WAITING,
      // A machine that slept may have lost the lock. Each file is renamed into place, so the work can end all the same.
      onCompromised: ignore,
    });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "ELOCKED") throw fileError("write", folder, cause);
    return ifBusy(new TailcastError("FILE", `another Tailcast is at work in ${folder}; wait for it to end`));
  }
  return work().finally(() => release().catch(ignore));
}
