import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { TailcastError } from "@tailcast/core";
import { type Batch, type Progress, runTask, type Task, type Work } from "@tailcast/forecast";
import type { Piscina } from "piscina";
import { loadOptions } from "../input/methods";
import { interruptible } from "../interrupt";
import type { ModelFlags, RunFlags } from "../options";
import { showProgress } from "../output/progress";
import type { Outcome } from "../worker";

type Flags = RunFlags & ModelFlags;

/** Each thread loads and compiles the code anew, which pays only if it has about this many rows to learn from. */
const EFFORT_PER_THREAD = 25_000;

/** Tasks under way for each thread: one running and one ready, so that no thread waits for its input. */
const TASKS_PER_THREAD = 2;

function threadsFor({ tasks, effort }: Batch<Task>, { jobs }: Flags): number {
  const granted = Number(process.env.SLURM_CPUS_PER_TASK);
  const cores = Number.isInteger(granted) && granted > 0 ? granted : availableParallelism();
  return Math.min(tasks.length, jobs ?? Math.min(cores, Math.floor(effort / EFFORT_PER_THREAD)));
}

async function startPool(threads: number): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  // A new thread's heap starts small, so it is collected often, and each collection throws compiled code away.
  setFlagsFromString("--initial-old-space-size=128");
  const filename = new URL("./worker.js", import.meta.url).href;
  return new Piscina({ filename, minThreads: threads, maxThreads: threads, recordTiming: false });
}

/** The bulk of a task. A batch of several gives each its own copy, so it can be handed over whole. */
function memberBuffers(task: Task): ArrayBuffer[] {
  return "train" in task ? task.train.members.map(({ buffer }) => buffer as ArrayBuffer) : [];
}

async function runHere({ tasks }: Batch<Task>, flags: Flags, progress: Progress): Promise<unknown[]> {
  const options = await loadOptions(flags);
  return tasks.map((task, t) => {
    const result = runTask(task(), options);
    progress(t + 1, tasks.length);
    return result;
  });
}

/** Tasks start in order and none is abandoned, so the first failure is the one that a single thread would meet. */
async function runOn(
  pool: Piscina,
  { tasks }: Batch<Task>,
  flags: Flags,
  progress: Progress,
): Promise<unknown[]> {
  const outcomes: Outcome[] = [];
  let [next, done, hasFailed] = [0, 0, false];
  async function feed(): Promise<void> {
    while (next < tasks.length && !hasFailed) {
      const t = next++;
      const task = tasks[t]();
      outcomes[t] = await pool.run({ task, flags }, { transferList: memberBuffers(task) as never });
      if ("result" in outcomes[t]) progress(++done, tasks.length);
      else hasFailed = true;
    }
  }
  await Promise.all(Array.from({ length: TASKS_PER_THREAD * pool.maxThreads }, feed));
  return outcomes.map((outcome) => {
    if ("result" in outcome) return outcome.result;
    throw outcome.code ? new TailcastError(outcome.code, outcome.message) : new Error(outcome.message);
  });
}

/** Does the work, on a pool of threads if --jobs asks for one or the work is large. */
export async function perform<Result>(work: Work<Result, Task>, flags: Flags): Promise<Result> {
  let pool: Piscina | undefined;
  try {
    let step = work.next();
    while (!step.done) {
      const batch = step.value;
      const progress = showProgress(batch.what, flags);
      const threads = threadsFor(batch, flags);
      if (threads > 1) pool ??= await startPool(threads);
      const shared = batch.tasks.length > 1 ? pool : undefined;
      step = work.next(
        await (shared
          ? interruptible(() => runOn(shared, batch, flags, progress))
          : runHere(batch, flags, progress)),
      );
    }
    return step.value;
  } finally {
    await pool?.destroy();
  }
}
