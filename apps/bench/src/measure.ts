import { type SpawnSyncReturns, type StdioOptions, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { TailcastError } from "@tailcast/core";

export const CLI = fileURLToPath(new URL("../../cli/bin/tailcast.js", import.meta.url));

/** The Python that has the peers' libraries. */
export const PYTHON = process.env.PYTHON ?? "python3";

/** Makes a Node process report its peak memory on descriptor 3 as it ends. */
const REPORT_MEMORY =
  'data:text/javascript,import{writeSync}from"node:fs";import{isMainThread}from"node:worker_threads";if(isMainThread)process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))';

export const MEMORY_FLAGS = ["--import", REPORT_MEMORY];

/** From the kilobytes that a process reported. */
export function megabytesOf(report: string | number): number {
  return Math.round(Number(report) / 1024);
}

export function timed<Result>(work: () => Result): { result: Result; seconds: number } {
  const start = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** Runs a program to its end, with descriptor 3 open for a report of its memory. */
export function spawnTimed(
  program: string,
  args: readonly string[],
): { result: SpawnSyncReturns<string>; seconds: number } {
  const stdio: StdioOptions = ["ignore", "pipe", "pipe", "pipe"];
  return timed(() => spawnSync(program, args, { encoding: "utf8", maxBuffer: 1 << 30, stdio }));
}

/** Runs a program that must succeed, and returns what it wrote on descriptors 1 and 3. */
export function execute(
  program: string,
  args: readonly string[],
): { stdout: string; extra: string; seconds: number } {
  const { result, seconds } = spawnTimed(program, args);
  if (result.status === 0) return { stdout: result.stdout, extra: result.output[3] ?? "", seconds };
  throw new TailcastError(
    "FILE",
    `${program} failed; is it installed? ${result.error?.message ?? result.stderr}`,
  );
}

/** Runs a script in a Node process of its own, so that its peak memory is its own. */
export function runNode(...args: readonly string[]): { stdout: string; seconds: number; megabytes: number } {
  const { extra, ...run } = execute(process.execPath, [...MEMORY_FLAGS, ...args]);
  return { ...run, megabytes: megabytesOf(extra) };
}

let scratch: string | undefined;

/** A path in a temporary folder, which is removed when the process ends. */
export function scratchPath(name: string): string {
  if (!scratch) {
    const folder = mkdtempSync(join(tmpdir(), "tailcast-bench-"));
    process.once("exit", () => rmSync(folder, { recursive: true }));
    scratch = folder;
  }
  return join(scratch, name);
}

export function hardware(): string {
  return `${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`;
}
