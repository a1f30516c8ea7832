import { CommanderError } from "commander";
import { createProgram } from "./program";

const BAD_DATA = 1;
const BAD_USAGE = 2;

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
    return;
  }
  // Read by shape, so that --help need not load any package.
  const { name, code, message } = (error ?? {}) as { name?: string; code?: string; message?: string };
  const line = (message ?? String(error)).replace(/\p{Cc}+/gu, " ");
  process.stderr.write(
    name === "TailcastError" ? `error: ${line}\n` : `error: unexpected failure: ${line}\n`,
  );
  process.exitCode = code === "BAD_OPTION" || code === "BAD_LEVEL" ? BAD_USAGE : BAD_DATA;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no failure.
  if (error.code !== "EPIPE")
    fail({ name: "TailcastError", message: `cannot write the results: ${error.message}` });
  process.exit();
});

createProgram().parseAsync().catch(fail);
