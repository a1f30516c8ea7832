// The built command as a process that can be waited for, while this one serves it.
import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { BIN } from "../run";

/** Starts the command. `before` is a line for a shell to run first, such as a ulimit. */
export function start(cwd, args, before = ":") {
  const child = spawn("sh", ["-c", `${before}; exec "$@"`, "sh", process.execPath, BIN, ...args], { cwd });
  const exit = new Promise((resolve) => child.on("close", (code, signal) => resolve(code ?? signal)));
  const ended = Promise.all([exit, text(child.stdout), text(child.stderr)]);
  return { child, ended: ended.then(([status, stdout, stderr]) => ({ status, stdout, stderr })) };
}
