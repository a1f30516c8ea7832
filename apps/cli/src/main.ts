import { TailcastError } from "@tailcast/core";
import { reportFailure } from "./failure";
import { createProgram } from "./program";

function fail(error: unknown): void {
  process.exitCode = reportFailure(error);
}

// A reader such as `head` that has seen enough is no failure. The files are still written, and --strict still counts.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  fail(new TailcastError("FILE", `cannot write the results: ${error.message}`));
  process.exit();
});
process.stderr.on("error", () => undefined);

createProgram().parseAsync().catch(fail);
