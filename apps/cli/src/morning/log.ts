import type { Remark } from "@tailcast/core";
import { distinctRemarks } from "@tailcast/core/internal";
import type { RunFlags } from "../options";
import { printRemarks, sentenceLines } from "../output/print";
import type { Input, Name } from "./protocol";
import { inOwnProcess } from "./step-process";

/** Does the steps of one morning, and keeps what they say. */
export class Log {
  /** What bears on this morning's forecast, and so goes on its page. */
  remarks: Remark[] = [];
  private readonly lines: string[] = [];

  constructor(
    private readonly flags: RunFlags,
    private readonly signal: AbortSignal,
  ) {}

  /** Everything that was said, by step. */
  get text(): string {
    return sentenceLines(this.lines);
  }

  /** Tells the user, and keeps it for the page. */
  tell(...remarks: readonly Remark[]): void {
    const known = this.remarks.length;
    this.remarks = distinctRemarks([...this.remarks, ...remarks]);
    printRemarks(this.remarks.slice(known), this.flags);
    this.lines.push(...this.remarks.slice(known).map(({ severity, text }) => `run: ${severity}: ${text}`));
  }

  async step<Step extends Name>(name: Step, input: Input<Step>): ReturnType<typeof inOwnProcess<Step>> {
    const outcome = await inOwnProcess(name, input, this.signal);
    this.lines.push(...outcome.remarks.map(({ severity, text }) => `${name}: ${severity}: ${text}`));
    if (outcome.error !== undefined) this.lines.push(`${name}: error: ${outcome.error}`);
    return outcome;
  }
}
