import { existsSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { markdownTable, threeDigits } from "../markdown";
import {
  CLI,
  execute,
  hardware,
  MEMORY_FLAGS,
  megabytesOf,
  PYTHON,
  scratchPath,
  spawnTimed,
} from "../measure";
import { LIMIT_CASES, type LimitCase } from "./cases";
import { PARQUET_FILES } from "./parquet-files";

const MAKER = fileURLToPath(new URL("../limits/make.py", import.meta.url));

/** In kilobytes, as the shell counts: 1 GB of memory that can be written to. */
const CAP = 976_562;

/** Runs its arguments under the cap, with the file in its first on standard input. */
const CAPPED = `ulimit -d ${CAP}; cat -- "$0" 3>&- | exec "$@"`;

async function tryLimit({ name, says, isPiped }: LimitCase): Promise<{ row: string[]; problem?: string }> {
  const path = scratchPath(name);
  if (name in PARQUET_FILES) writeFileSync(path, await PARQUET_FILES[name]());
  else execute(PYTHON, [MAKER, name, path]);
  const stations = existsSync(`${path}.stations`) ? ["--stations", `${path}.stations`] : [];
  const command = [process.execPath, ...MEMORY_FLAGS, CLI, "inspect", isPiped ? "-" : path, ...stations];
  const { result, seconds } = spawnTimed("bash", ["-c", CAPPED, isPiped ? path : "/dev/null", ...command]);
  rmSync(path);
  const { status, stderr, output } = result;
  const isOneLine = stderr.trimEnd().split("\n").length === 1;
  const isRefused =
    status === 1 &&
    isOneLine &&
    stderr.startsWith(`error: ${isPiped ? "standard input" : path}`) &&
    stderr.includes(says);
  const label = isPiped ? `${name}, piped` : name;
  return {
    row: [
      label,
      threeDigits(seconds),
      String(megabytesOf(output[3] ?? "")),
      isRefused ? says : "NOT REFUSED AS IT SHOULD BE",
    ],
    problem: isRefused ? undefined : `${label} ended with status ${status}: ${stderr.slice(0, 300)}`,
  };
}

/** Gives `inspect` a file just past each limit, or past the named ones. Each must be refused in one line that names it. */
export async function limitStudy(names: readonly string[]): Promise<{ table: string; problems: string[] }> {
  const trials = [];
  for (const limit of LIMIT_CASES)
    if (names.length === 0 || names.includes(limit.name)) trials.push(await tryLimit(limit));
  return {
    table: markdownTable(
      `Refusals under a cap of 1 GB, on ${hardware()}`,
      ["file", "seconds", "peak MB", "the message says"],
      trials.map(({ row }) => row),
    ),
    problems: trials.flatMap(({ problem }) => problem ?? []),
  };
}
