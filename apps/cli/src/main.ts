import { TailcastError } from "@tailcast/core";
import { reportFailure } from "./failure";
import { createProgram } from "./program";

function fail(error: unknown): void {
  process.exitCode = reportFailure(error);
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` that has seen enough is no failure.
  if (error.code !== "EPIPE") fail(new TailcastError("FILE", `cannot write the results: ${error.message}`));
  process.exit();
});

createProgram().parseAsync().catch(fail);
