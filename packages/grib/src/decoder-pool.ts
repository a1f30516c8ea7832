import { DecoderProcess } from "./decoder-process";
import type { Answer, Question } from "./protocol";

/** Processes that decode. They are started as questions come, up to a limit that may grow. */
export class DecoderPool {
  private readonly all = new Set<DecoderProcess>();
  private readonly idle: DecoderProcess[] = [];
  private readonly waiting: (() => void)[] = [];
  private isClosed = false;

  constructor(private readonly limit: () => number) {}

  /** The question is made once a process is free. Resolves to nothing if that process dies, or the pool is closed. */
  async ask(question: () => Question): Promise<Answer | undefined> {
    while (!this.isClosed && this.idle.length === 0 && this.all.size >= this.limit())
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    if (this.isClosed) return undefined;
    const decoder = this.idle.pop() ?? new DecoderProcess();
    this.all.add(decoder);
    const answer = await decoder.ask(question());
    if (answer) this.idle.push(decoder);
    else this.all.delete(decoder);
    this.wakeAll();
    return answer;
  }

  close(): void {
    this.isClosed = true;
    for (const decoder of this.all) decoder.stop();
    this.wakeAll();
  }

  private wakeAll(): void {
    for (const wake of this.waiting.splice(0)) wake();
  }
}
