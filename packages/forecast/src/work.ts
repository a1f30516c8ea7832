/** Called after each piece of work. */
export type Progress = (done: number, total: number) => void;

/** Tasks that may run in any order, on any thread. */
export interface Batch<Task> {
  /** What the tasks make, as a plural noun. */
  readonly what: string;
  /** A rough measure of the cost of them all: the number of rows that they learn from. */
  readonly effort: number;
  /** The most rows that one task learns from, where every thread may hold so many at once. */
  readonly mostRows?: number;
  /** Each builds its task as plain data when called, so that only a few need be in memory at once. */
  readonly tasks: readonly (() => Task)[];
  /** May be handed each result as it comes, in any order, so that it need not be kept. Resume with `undefined` in its place. */
  take?(result: unknown, task: number): void;
}

/** A computation that hands out batches, and is resumed with the results of each in the order of its tasks. */
export type Work<Result, Task> = Generator<Batch<Task>, Result, unknown[]>;

/** Hands out a batch, and sees to it that each result is taken once. */
export function* takingEach<Task>(
  batch: Batch<Task> & Required<Pick<Batch<Task>, "take">>,
): Work<void, Task> {
  const left = yield batch;
  for (const [t, result] of left.entries()) if (result !== undefined) batch.take(result, t);
}

/** Runs a batch on this thread, and gives what its work is resumed with. */
export function runBatch<Task>(
  { tasks, take }: Batch<Task>,
  run: (task: Task) => unknown,
  progress?: Progress,
): unknown[] {
  return tasks.map((task, t) => {
    const result = run(task());
    progress?.(t + 1, tasks.length);
    return take ? take(result, t) : result;
  });
}

/** Does the work on this thread. */
export function finish<Result, Task>(
  work: Work<Result, Task>,
  run: (task: Task) => unknown,
  progress?: Progress,
): Result {
  let step = work.next();
  while (!step.done) step = work.next(runBatch(step.value, run, progress));
  return step.value;
}
