import { fork } from "node:child_process";
import { text } from "node:stream/consumers";
import type { Input, Name, Outcome } from "./protocol";

/**
 * Does a step in a process of its own. Whatever happens there, a crash or a lack of memory included, the morning can
 * still say that it has failed, and its lock stays fresh. Only a fetch shows its progress.
 */
export async function inOwnProcess<Step extends Name>(
  name: Step,
  input: Input<Step>,
  signal: AbortSignal,
): Promise<Outcome<Step> & { readonly stdout: string }> {
  const stopped = (): string => `the morning was stopped by ${signal.reason}`;
  if (signal.aborted) return { error: stopped(), remarks: [], stdout: "" };
  const child = fork(new URL("./step.js", import.meta.url), {
    stdio: ["ignore", "pipe", name === "fetch" ? "inherit" : "ignore", "ipc"],
    serialization: "advanced",
    killSignal: "SIGKILL",
    signal,
  });
  const stdout = child.stdout ? text(child.stdout).catch(() => "") : "";
  const outcome = await new Promise<Outcome<Step>>((resolve) => {
    let answer: Outcome<Step> | undefined;
    const end = (how: string): void => {
      const error = signal.aborted
        ? stopped()
        : `the step "${name}" ${how}; check the machine's memory, and any plugin`;
      resolve(answer ?? { error, remarks: [] });
    };
    child.on("message", (message) => {
      answer = message as Outcome<Step>;
    });
    child.on("error", ({ message }) => end(`could not be run (${message})`));
    child.on("close", (code, by) => end(by ? `was ended by ${by}` : `ended early, with exit code ${code}`));
    child.send?.({ name, input });
  });
  return { ...outcome, stdout: await stdout };
}
