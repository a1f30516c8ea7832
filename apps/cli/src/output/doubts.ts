import type { RunFlags } from "../options";

/** What the running command has cast doubt on, by what one of each is called. */
const doubts = new Map<"warning" | "marked row", number>();

/** A run that has written its output, but is not to be trusted unseen. */
export class DoubtfulRun extends Error {}

export function forgetDoubts(): void {
  doubts.clear();
}

export function countDoubts(kind: "warning" | "marked row", count: number): void {
  if (count > 0) doubts.set(kind, (doubts.get(kind) ?? 0) + count);
}

/** Under --strict, fails a finished run that had a warning or a marked row. */
export function checkStrict({ strict }: RunFlags): void {
  if (!strict || doubts.size === 0) return;
  const counts = Array.from(doubts, ([kind, count]) => `${count} ${kind}${count === 1 ? "" : "s"}`);
  throw new DoubtfulRun(
    `the output is written, but with ${counts.join(" and ")}; look it over before you use it`,
  );
}
