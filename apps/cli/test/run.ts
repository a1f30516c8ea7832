import { spawnSync } from "node:child_process";
import { Console } from "node:console";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, vi } from "vitest";
import { reportFailure } from "../src/failure";
import { remarksSaid } from "../src/output/said";
import { createProgram } from "../src/program";

export const BIN = fileURLToPath(new URL("../bin/tailcast.js", import.meta.url));

/** Runs a command as main.ts does. It borrows this process's folder and streams, so only one may run at a time. */
async function runHere(folder, args) {
  const printed = { stdout: "", stderr: "" };
  const spies = Object.keys(printed).map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text) => {
      printed[stream] += text;
      return true;
    }),
  );
  // A command collects garbage before each batch of tasks once its process is large, and this one holds what earlier tests left.
  spies.push(vi.spyOn(process.memoryUsage, "rss").mockReturnValue(0));
  // Vitest's console bypasses the streams, and would hide what a dependency prints.
  vi.stubGlobal("console", new Console(process.stdout, process.stderr));
  // One core: threads start from the built worker, which the sources do not have beside them.
  vi.stubEnv("SLURM_CPUS_PER_TASK", "1");
  const home = process.cwd();
  process.chdir(folder);
  try {
    const status = await createProgram()
      .parseAsync(args, { from: "user" })
      .then(() => 0, reportFailure);
    const remarks = remarksSaid();
    return { status, ...printed, remarks, codes: remarks.map(({ code }) => code) };
  } finally {
    process.chdir(home);
    vi.unstubAllEnvs();
    vi.unstubAllGlobals();
    for (const spy of spies) spy.mockRestore();
  }
}

/** The output of a run that must have succeeded. */
export function outputOf({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** A scratch folder for one test file, and ways to run the command in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "tailcast-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const tailcast = (...args) => runHere(folder, args);
  const succeed = async (...args) => outputOf(await tailcast(...args));
  return {
    folder,
    path: (name) => join(folder, name),
    /** Runs in this process, and resolves to `{ status, stdout, stderr, remarks, codes }`. */
    tailcast,
    /** Resolves to the output, and rejects if the command fails. */
    succeed,
    /** As `succeed`, with --json, and parsed. */
    json: async (...args) => JSON.parse(await succeed(...args, "--json")),
    /** Writes simulated rain to a file; by default 4384 rows. Each option is a flag of `simulate`. */
    simulate(name, options = {}) {
      const flags = Object.entries({ stations: 2, leads: [24, 48], years: 3, members: 9, ...options });
      return succeed("simulate", "--out", name, ...flags.map(([flag, value]) => `--${flag}=${value}`));
    },
    /** Runs the built command as a process of its own. It is slow: for threads, signals and the exit itself. */
    spawned: (...args) =>
      spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 }),
  };
}

/** The rows of a CSV text without quotes, as objects. */
export function records(text) {
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, j) => [name, row[j]])));
}
