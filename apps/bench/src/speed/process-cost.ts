import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { TailcastError } from "@tailcast/core";
import { sum } from "simple-statistics";
import { CLI, megabytesOf } from "../measure";

const SAMPLE_MILLISECONDS = 20;

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The peak memory so far of a process and of each of its children, in kilobytes by process. It needs Linux. */
function notePeaks(pid: string, peaks: Map<string, number>): void {
  try {
    const [, kilobytes] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8")) ?? [];
    if (kilobytes) peaks.set(pid, Number(kilobytes));
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    for (const child of children) notePeaks(child, peaks);
  } catch {
    // It has just ended.
  }
}

/** The time of a command, and the sum of the peak memory of all its processes. */
export async function costOf(args: readonly string[]): Promise<Cost> {
  const start = performance.now();
  const child = spawn(process.execPath, [CLI, ...args], { stdio: "inherit" });
  const peaks = new Map<string, number>();
  const timer = setInterval(() => notePeaks(String(child.pid), peaks), SAMPLE_MILLISECONDS);
  const [status] = await once(child, "exit");
  clearInterval(timer);
  if (status !== 0) throw new TailcastError("FILE", `${args[0]} failed`);
  return { seconds: (performance.now() - start) / 1000, megabytes: megabytesOf(sum([...peaks.values()])) };
}
