import type { Remark } from "@tailcast/core";
import { note, warning } from "@tailcast/core/internal";

/** Gathers what the steps of reading have to tell the user. A warning names a doubt and what mends it. */
export class Remarks {
  readonly all: Remark[] = [];

  add(...remarks: readonly Remark[]): void {
    this.all.push(...remarks);
  }

  note(...remark: Parameters<typeof note>): void {
    this.add(note(...remark));
  }

  warn(...remark: Parameters<typeof warning>): void {
    this.add(warning(...remark));
  }
}
