import { TailcastError } from "@tailcast/core";
import { asFlag, phraseText } from "@tailcast/core/internal";
import { CommanderError } from "commander";
import { phraseWithPlace } from "./input/crash-place";
import { BadMorning, DoubtfulRun } from "./output/said";

const BAD_DATA = 1;
const BAD_USAGE = 2;
const DOUBTFUL = 3;

/** An error in one line. */
export function failureText(error: unknown): string {
  const line = phraseText(phraseWithPlace(error), asFlag).replace(/\p{Cc}+/gu, " ");
  return error instanceof TailcastError ? line : `unexpected failure: ${line}`;
}

/** Prints the one line for an error, unless commander has done so, and returns the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  if (error instanceof BadMorning) return error.status === "doubtful" ? DOUBTFUL : BAD_DATA;
  if (error instanceof DoubtfulRun) {
    process.stderr.write(`strict: ${error.message}\n`);
    return DOUBTFUL;
  }
  process.stderr.write(`error: ${failureText(error)}\n`);
  const code = error instanceof TailcastError ? error.code : undefined;
  return code === "BAD_OPTION" || code === "BAD_LEVEL" ? BAD_USAGE : BAD_DATA;
}
