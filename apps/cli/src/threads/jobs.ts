import { availableParallelism } from "node:os";
import { TailcastError } from "@tailcast/core";
import { phraseText } from "@tailcast/core/internal";
import type { Progress } from "@tailcast/forecast";
import {
  type Batch,
  MOST_COPIED_ROWS,
  runBatch,
  runTask,
  type Task,
  type Work,
} from "@tailcast/forecast/internal";
import type { Piscina } from "piscina";
import { loadOptions } from "../input/methods";
import type { LoadedModel } from "../input/read-model";
import { interruptible } from "../interrupt";
import type { ModelFlags, RunFlags } from "../options";
import { showProgress } from "../output/progress";
import type { Outcome, Setup } from "../worker";
import { collectGarbage, isMemoryLarge, threadsWithRoom } from "./memory";

type Flags = RunFlags & ModelFlags;

/** Each thread loads and compiles the code anew, which pays only if it has about this many rows to learn from. */
const EFFORT_PER_THREAD = 25_000;

/** The most threads that a command may use. */
export function mostThreads({ jobs }: RunFlags): number {
  const granted = Number(process.env.SLURM_CPUS_PER_TASK);
  return jobs ?? (Number.isInteger(granted) && granted > 0 ? granted : availableParallelism());
}

function threadsFor({ tasks, effort, mostRows = 0 }: Batch<Task>, flags: Flags): number {
  const worthwhile =
    flags.jobs ?? Math.min(Math.floor(effort / EFFORT_PER_THREAD), threadsWithRoom(mostRows));
  return Math.min(tasks.length, mostThreads(flags), worthwhile);
}

/** A thread has one task running and one ready, so that it never waits for its input, unless that takes much memory. */
function tasksPerThread({ mostRows = 0 }: Batch<Task>): number {
  return mostRows > MOST_COPIED_ROWS ? 1 : 2;
}

async function startPool(threads: number, workerData: Setup): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  const { setFlagsFromString } = await import("node:v8");
  // A new thread's heap starts small, so it is collected often, and each collection throws compiled code away. But a
  // larger one fills with garbage, for which there is no room beside a large table.
  const isLarge = isMemoryLarge();
  if (!isLarge) setFlagsFromString("--initial-old-space-size=128 --min-semi-space-size=16");
  const resourceLimits = isLarge ? { maxYoungGenerationSizeMb: 12 } : {};
  const filename = new URL("./worker.js", import.meta.url).href;
  return new Piscina({
    filename,
    workerData,
    resourceLimits,
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
  });
}

/** Tasks start in order and none is abandoned, so the first failure is the one that a single thread would meet. */
async function runOn(pool: Piscina, batch: Batch<Task>, progress: Progress): Promise<unknown[]> {
  const { tasks, take } = batch;
  const outcomes: Outcome[] = [];
  let [next, done, hasFailed] = [0, 0, false];
  async function feed(): Promise<void> {
    while (next < tasks.length && !hasFailed) {
      const t = next++;
      const outcome: Outcome = await pool.run(tasks[t]());
      outcomes[t] = take && "result" in outcome ? { result: take(outcome.result, t) } : outcome;
      if ("result" in outcome) progress(++done, tasks.length);
      else hasFailed = true;
    }
  }
  await Promise.all(Array.from({ length: tasksPerThread(batch) * pool.maxThreads }, feed));
  return outcomes.map((outcome) => {
    if ("result" in outcome) return outcome.result;
    throw outcome.code
      ? new TailcastError(outcome.code, outcome.message)
      : new Error(phraseText(outcome.message));
  });
}

/** Does the work, on a pool of threads if --jobs asks for one or the work is large. */
export async function perform<Result>(
  work: Work<Result, Task>,
  flags: Flags,
  loaded?: LoadedModel,
): Promise<Result> {
  const options = loaded ? { model: loaded.model } : await loadOptions(flags);
  let pool: Piscina | undefined;
  try {
    if (isMemoryLarge()) await collectGarbage();
    let step = work.next();
    while (!step.done) {
      const batch = step.value;
      const progress = showProgress(batch.what, flags);
      const threads = threadsFor(batch, flags);
      if (isMemoryLarge()) await collectGarbage();
      if (threads > 1) pool ??= await startPool(threads, { flags, modelText: loaded?.text });
      const shared = batch.tasks.length > 1 ? pool : undefined;
      step = work.next(
        shared
          ? await interruptible(() => runOn(shared, batch, progress))
          : runBatch(batch, (task) => runTask(task, options), progress),
      );
    }
    return step.value;
  } finally {
    await pool?.destroy();
  }
}
