import { countAtMost } from "@tailcast/core/internal";

/** The line of its file on which each row starts. Most rows follow the line before, so only the others take memory. */
export class LineList {
  length = 0;
  /** The rows that do not follow the line before, and their lines. */
  private readonly jumps: number[] = [];
  private readonly lines: number[] = [];
  private next = Number.NaN;

  push(line: number): void {
    if (line !== this.next) {
      this.jumps.push(this.length);
      this.lines.push(line);
    }
    this.next = line + 1;
    this.length++;
  }

  at(row: number): number {
    const jump = countAtMost(this.jumps, row) - 1;
    return this.lines[jump] + row - this.jumps[jump];
  }
}
