import { totalmem } from "node:os";

/** With more memory in use than this, it is worth some time to keep it down. */
const LARGE_BYTES = 400_000_000;

/** What a thread takes by itself, and for each row that its task learns from. */
const THREAD_BYTES = { own: 80_000_000, perRow: 550 };

/** How many threads have room for a task of so many rows, under the machine's memory or a container's limit. */
export function threadsWithRoom(rows: number): number {
  const limit = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.floor((limit - process.memoryUsage.rss()) / (THREAD_BYTES.own + THREAD_BYTES.perRow * rows));
}

export function isMemoryLarge(): boolean {
  return process.memoryUsage.rss() > LARGE_BYTES;
}

/** Frees at once what is no longer used. V8 would wait until this thread needs memory, though others may need it now. */
export async function collectGarbage(): Promise<void> {
  const [{ setFlagsFromString }, { runInNewContext }] = await Promise.all([
    import("node:v8"),
    import("node:vm"),
  ]);
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}
