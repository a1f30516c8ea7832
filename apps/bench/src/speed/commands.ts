import { existsSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { TailcastError } from "@tailcast/core";
import { markdownTable } from "../markdown";
import { CLI, execute, hardware, PYTHON, scratchPath } from "../measure";
import { dataPath } from "../published";
import { RACE_HEADER, type Runner, race } from "./race";
import { samplePath } from "./samples";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const PEERS = join(ROOT, "apps/bench/peers/score.py");
const FIRST_RELEASE = "adde76f";
const FREAD = "invisible(data.table::fread(commandArgs(TRUE), nThread = 1))";
/** The rounds of a race whose commands take many seconds. */
const LONG_ROUNDS = 5;

function runner(name: string, program: string, ...args: readonly string[]): Runner {
  return { name, run: () => execute(program, args).seconds };
}

/** A command with its flags, which are its name too, and then its files. */
function tailcast(command: string, ...files: readonly string[]): Runner {
  return runner(`\`${command}\``, process.execPath, CLI, ...command.split(" "), ...files, "--quiet");
}

function modelPath(): string {
  const path = scratchPath("model.json");
  if (!existsSync(path)) tailcast("fit", samplePath("500,000 rows"), "--out", path).run();
  return path;
}

function reading(): string[][] {
  const data = samplePath("500,000 rows");
  return [
    race(
      15,
      tailcast("inspect --jobs 1", data),
      runner("`fread` in R, on one thread", "Rscript", "-e", FREAD, data),
    ),
  ];
}

function intervals(): string[][] {
  const files = [samplePath("500,000 rows"), "--out", scratchPath("fitted.json")];
  return [race(LONG_ROUNDS, tailcast("fit", ...files), tailcast("fit --refits 0", ...files))];
}

function chances(): string[][] {
  const files = [modelPath(), samplePath("500,000 rows"), "--out", scratchPath("out.csv")];
  return [race(LONG_ROUNDS, tailcast("predict --exceed 10,20,50", ...files), tailcast("predict", ...files))];
}

/** Node reads any certificates that NODE_EXTRA_CA_CERTS names at every start, so both starts are timed without them too. */
async function start(): Promise<string[][]> {
  const file = await open(samplePath("500,000 rows"));
  const { buffer } = await file.read().finally(() => file.close());
  const row = scratchPath("row.csv");
  writeFileSync(row, String(buffer).split("\n", 2).join("\n"));
  const predict = [process.execPath, CLI, "predict", modelPath(), row, "--quiet"];
  const variants = [{ name: "", env: [] as string[] }];
  if (process.env.NODE_EXTRA_CA_CERTS)
    variants.push({ name: ", with no extra certificates", env: ["-u", "NODE_EXTRA_CA_CERTS"] });
  return variants.map(({ name, env }) =>
    race(
      41,
      runner(`\`predict\`, one row${name}`, "env", ...env, ...predict),
      runner("a bare start of Node", "env", ...env, process.execPath, "-e", ""),
    ),
  );
}

function caseStudy(): string[][] {
  const folder = scratchPath("release");
  execute("git", ["clone", "--quiet", ROOT, folder]);
  execute("git", ["-C", folder, "checkout", "--quiet", FIRST_RELEASE]);
  execute("npm", ["run", "setup", "--prefix", folder]);
  const data = samplePath("the case study");
  const released = runner(
    `the same at \`${FIRST_RELEASE}\``,
    process.execPath,
    join(folder, "apps/cli/bin/tailcast.js"),
    "evaluate",
    data,
    "--quiet",
  );
  return [race(LONG_ROUNDS, { ...tailcast("evaluate", data), name: "`evaluate`, the case study" }, released)];
}

function network(): string[][] {
  const folder = dataPath("");
  if (!folder) throw new TailcastError("BAD_OPTION", "set TAILCAST_DATA to the folder of real data sets");
  return ["frankfurt", "airports"].map((set) =>
    race(
      9,
      runner(`the peer \`network\`, ${set}`, PYTHON, PEERS, folder, "--sets", set, "--peers", "network"),
      tailcast("evaluate --methods auto --jobs 1", join(folder, `${set}.csv`)),
    ),
  );
}

/** Each gives rows of the table. */
export const COMMAND_RACES = { reading, intervals, chances, start, "case-study": caseStudy, network };

/** Whole commands beside their peers. */
export async function commandStudy(parts: readonly (keyof typeof COMMAND_RACES)[]): Promise<string> {
  const rows: string[][] = [];
  for (const part of parts) rows.push(...(await COMMAND_RACES[part]()));
  return markdownTable(`Whole commands, on ${hardware()}`, RACE_HEADER, rows);
}
