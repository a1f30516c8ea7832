import { createRequire } from "node:module";
import { type ErrorCode, TailcastError } from "@tailcast/core";

/** An error loses its class on its way between threads. */
export type Outcome = { readonly result: unknown } | { readonly code?: ErrorCode; readonly message: string };

export interface Threads {
  run(job: "askIcechunk" | "readChunk", input: unknown): Promise<unknown>;
  close(): Promise<void>;
}

/** More than are ever asked for at once, so that no download waits for another. */
const JOBS_PER_THREAD = 16;

export async function startThreads(count: number): Promise<Threads> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    // Each package that holds this code maps the name to its own build of thread.ts.
    filename: createRequire(import.meta.url).resolve("#archive-thread"),
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker: JOBS_PER_THREAD,
    // A thread that waits on an atomic would hear nothing of the network.
    atomics: "disabled",
    execArgv: ["--no-warnings"],
    // Each chunk leaves megabytes of garbage, which a small heap collects sooner.
    resourceLimits: { maxYoungGenerationSizeMb: 2 },
    recordTiming: false,
  });
  // A thread that dies fails its jobs. What is left for this event is an answer that came after the close.
  pool.on("error", () => undefined);
  // Node 20 aborts the whole process if a thread is ended while it loads its modules. Each thread gets one of these jobs.
  const started = Promise.allSettled(Array.from({ length: count }, () => pool.run({ job: "answer" })));
  return {
    async run(job, input) {
      const outcome: Outcome = await pool.run({ job, input });
      if ("result" in outcome) return outcome.result;
      throw outcome.code ? new TailcastError(outcome.code, outcome.message) : new Error(outcome.message);
    },
    close: () => started.then(() => pool.destroy()),
  };
}
