import { type ChildProcess, fork } from "node:child_process";
import { createRequire } from "node:module";
import type { Answer, Question } from "./protocol";

/** A process that runs ecCodes. On a damaged message ecCodes may abort, which must not take the caller along. */
export class DecoderProcess {
  private readonly child: ChildProcess;
  private readonly toldGrids = new Set<string>();
  private settle: (answer: Answer | undefined) => void = () => {};
  private hasEnded = false;

  constructor() {
    // Each package that holds this code maps the name to its own build of decoder/main.ts.
    const entry = createRequire(import.meta.url).resolve("#grib-decoder");
    this.child = fork(entry, { serialization: "advanced", stdio: "ignore", execArgv: [] });
    const end = (): void => {
      this.hasEnded = true;
      this.settle(undefined);
    };
    this.child.on("message", (answer) => this.settle(answer as Answer));
    this.child.on("exit", end).on("error", end);
  }

  /** Resolves to nothing if the process ends before it answers. It takes one question at a time. */
  ask(question: Question): Promise<Answer | undefined> {
    if (this.hasEnded) return Promise.resolve(undefined);
    const points = new Map([...question.points].filter(([id]) => !this.toldGrids.has(id)));
    for (const id of points.keys()) this.toldGrids.add(id);
    return new Promise((resolve) => {
      this.settle = resolve;
      this.child.send({ ...question, points });
    });
  }

  stop(): void {
    this.child.kill("SIGKILL");
  }
}
