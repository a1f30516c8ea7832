import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { TailcastError } from "@tailcast/core";
import { shellWord } from "@tailcast/core/internal";
import { nowOf } from "@tailcast/forecast/internal";
import { writing } from "@tailcast/io/internal";
import { loadArchive } from "../input/archive";
import type { RunFlags } from "../options";
import { emit, printIdle, printWritten } from "../output/print";
import { exampleRuns, gaugesCsv } from "../starter/example";
import { LEVELS_CSV, SAMPLE_STATIONS, STATIONS_CSV, settingsYaml } from "../starter/texts";

interface Flags extends RunFlags {
  readonly example?: boolean;
  readonly now?: string;
}

const SETTINGS = "tailcast.yaml";
const STORE = "simulated.zarr";

function refuseToReplace(folder: string, names: readonly string[]): void {
  const taken = names.map((name) => join(folder, name)).find(existsSync);
  if (taken)
    throw new TailcastError("FILE", `${taken} is there already, and is not replaced; name another folder`);
}

export async function run(folder: string, flags: Flags): Promise<void> {
  const now = nowOf(flags);
  const runs = flags.example ? exampleRuns(now) : undefined;
  const archive = runs && (await loadArchive());
  if (!runs) printIdle(flags, ["now"], "without an example");
  const samples = {
    "stations.csv": STATIONS_CSV,
    "levels.csv": LEVELS_CSV,
    ...(runs && { "gauges.csv": gaugesCsv(runs, now) }),
  };
  // Someone's own stations and levels may stand in for the samples, but do not fit a simulated archive.
  refuseToReplace(folder, runs ? [SETTINGS, STORE, ...Object.keys(samples)] : [SETTINGS]);
  await writing(folder, () => mkdir(folder, { recursive: true }));
  if (runs) await archive?.writeExampleStore(join(folder, STORE), runs, SAMPLE_STATIONS);
  const files = Object.entries({ ...samples, [SETTINGS]: settingsYaml(runs ? STORE : "ecmwf-ens") }).filter(
    ([name]) => !existsSync(join(folder, name)),
  );
  for (const [name, text] of files) await emit(text, join(folder, name));
  const written = [...files.map(([name]) => name), ...(runs ? [STORE] : [])].join(", ");
  const first = runs
    ? "the rain is simulated"
    : "put in your own stations and levels, and their observations as gauges.csv";
  printWritten(`wrote ${written}; ${first}. Then: tailcast run ${shellWord(join(folder, SETTINGS))}`, flags);
}
