import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { TailcastError, type WarningLevel } from "@tailcast/core";
import { about, countText, messageOf } from "@tailcast/core/internal";
import type { ForecastTable } from "@tailcast/forecast";
import type { Task, Work } from "@tailcast/forecast/internal";
import { version } from "../../package.json";
import { inputFiles } from "../input/input-files";
import type { DataFlags, ModelFlags, RunFlags, ShardFlags } from "../options";
import { emit, printWritten } from "../output/print";
import { perform } from "../threads/jobs";
import { planOnData } from "../threads/shared-data";
import { type Part, type ShardFile, shardLines } from "./shard-file";

type Flags = DataFlags & ModelFlags & RunFlags & ShardFlags & { readonly out?: string };

/** The flags that may differ between the shards of one run. Files are compared by their bytes, and not their paths. */
const FREE_FLAGS = [
  "shard",
  "out",
  "jobs",
  "quiet",
  "strict",
  "observations",
  "stations",
  "areas",
  "thresholds",
];

async function hashOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  try {
    if (path !== "-" && (await stat(path)).isFile()) {
      for await (const chunk of createReadStream(path)) hash.update(chunk);
      return hash.digest("hex");
    }
  } catch (cause) {
    throw new TailcastError("FILE", `cannot read ${path}: ${messageOf(cause)}`, { cause });
  }
  throw new TailcastError(
    "BAD_OPTION",
    `--shard reads its input twice, so "${path}" must be a plain file; save the data first`,
  );
}

/** Works on one shard's groups, and writes them with all that `merge` needs to tell that shards belong together. */
export async function runShard(
  command: ShardFile["command"],
  files: readonly string[],
  flags: Flags,
  workOn: (table: ForecastTable, thresholds?: WarningLevel[]) => Work<Part, Task>,
): Promise<void> {
  const { index, count } = flags.shard as NonNullable<Flags["shard"]>;
  const inputs: string[] = [];
  for (const path of await inputFiles(files, flags)) inputs.push(await hashOf(path));
  const { work, rows, ...read } = await planOnData(
    files,
    flags,
    ({ table, unitNotes, remarks }, thresholds) => ({
      work: table.rows > 0 ? workOn(table, thresholds) : undefined,
      rows: table.rows,
      unitNotes,
      remarks,
    }),
  );
  const part = work && (await about(files, () => perform(work, flags)));
  const options = Object.fromEntries(Object.entries(flags).filter(([name]) => !FREE_FLAGS.includes(name)));
  await emit(shardLines({ version, command, index, count, options, inputs, ...read, part }), flags.out);
  const groups = part?.groups.length ?? 0;
  printWritten(`shard ${index}/${count} has ${countText(groups, "group")} and ${rows} rows`, flags);
}
