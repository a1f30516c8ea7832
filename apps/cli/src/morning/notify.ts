import { spawn } from "node:child_process";
import type { Remark } from "@tailcast/core";
import { warning } from "@tailcast/core/internal";
import { jsonText } from "../output/print";
import type { Summary } from "./summary";

const MOST_SECONDS = 60;

/** Runs a program, with no shell, and gives it the summary on standard input. Gives a warning if that fails. */
export async function notify(
  [program, ...args]: readonly string[],
  summary: Summary,
): Promise<Remark | undefined> {
  const problem = await new Promise<string | undefined>((resolve) => {
    const child = spawn(program, args, { stdio: ["pipe", "inherit", "inherit"] });
    const timer = setTimeout(() => child.kill("SIGKILL"), 1000 * MOST_SECONDS).unref();
    child.on("error", ({ code }: NodeJS.ErrnoException) => resolve(`could not be started (${code})`));
    child.on("exit", (code, signal) => {
      clearTimeout(timer);
      if (child.killed) resolve(`took over ${MOST_SECONDS} s, and was stopped`);
      else resolve(code === 0 ? undefined : `ended with ${signal ?? `exit code ${code}`}`);
    });
    // A program need not read the summary.
    child.stdin?.on("error", () => undefined).end(jsonText(summary));
  }).catch(({ code }: NodeJS.ErrnoException) => `could not be started (${code})`);
  if (problem === undefined) return undefined;
  return warning(
    "notify-failed",
    `nobody may have been told of this morning, as ${program} ${problem}; notify takes a program that may be run, and its arguments, as a list`,
    { program },
  );
}
