import { constants } from "node:os";

/**
 * Runs a step that writes a file or waits for threads, and turns Ctrl-C and a scheduler's SIGTERM into an orderly
 * exit, which removes any unfinished file. At other times this thread is busy, and a handler would delay the stop.
 */
export async function interruptible<Result>(step: () => Promise<Result>): Promise<Result> {
  const stop = (signal: NodeJS.Signals): void => {
    process.stderr.write(`${process.stderr.isTTY ? "\n" : ""}error: interrupted; no file was replaced\n`);
    process.exit(128 + constants.signals[signal]);
  };
  process.on("SIGINT", stop).on("SIGTERM", stop);
  return step().finally(() => process.off("SIGINT", stop).off("SIGTERM", stop));
}
