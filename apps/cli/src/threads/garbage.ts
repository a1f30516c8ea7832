/** With more memory in use than this, it is worth some time to keep it down. */
const LARGE_BYTES = 400_000_000;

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
