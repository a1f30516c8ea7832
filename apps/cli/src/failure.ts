import { CommanderError } from "commander";
import { withFlags } from "./options";
import { DoubtfulRun } from "./output/doubts";

const BAD_DATA = 1;
const BAD_USAGE = 2;
const DOUBTFUL = 3;

/** Prints the one line for an error, unless commander has done so, and returns the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  if (error instanceof DoubtfulRun) {
    process.stderr.write(`strict: ${error.message}\n`);
    return DOUBTFUL;
  }
  // Read by shape, so that --help need not load any package.
  const { name, code, message } = (error ?? {}) as { name?: string; code?: string; message?: string };
  const line = withFlags(message ?? String(error)).replace(/\p{Cc}+/gu, " ");
  process.stderr.write(
    name === "TailcastError" ? `error: ${line}\n` : `error: unexpected failure: ${line}\n`,
  );
  return code === "BAD_OPTION" || code === "BAD_LEVEL" ? BAD_USAGE : BAD_DATA;
}
