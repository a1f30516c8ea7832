import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createRandom } from "@tailcast/core";
import { median } from "simple-statistics";
import { markdownTable, threeDigits } from "../markdown";
import { CLI, execute, hardware, PYTHON, runNode, scratchPath } from "../measure";

const REPEATS = 3;
const [FEW_RUNS, MANY_RUNS] = [30, 300];

const script = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Stations that lie in the two chunks of the store. */
function writeStations(count: number): string {
  const random = createRandom(1);
  const rows = Array.from({ length: count }, (_, i) => [
    `S${i}`,
    50.5 + 7 * random(),
    8 * (i % 2) - 3.5 + 7 * random(),
  ]);
  writeFileSync(scratchPath("stations.csv"), ["station,lat,lon", ...rows].join("\n"));
  return scratchPath("stations.csv");
}

/** Our seconds and megabytes, and our time over xarray's, for the same work and for its reading alone. */
function race(source: string, peerSource: string, stations: string): (string | number)[] {
  const out = scratchPath("runs");
  const peer = (...args: string[]): number =>
    execute(PYTHON, [script("../zarr/peer.py"), peerSource, stations, ...args]).seconds;
  const rounds = Array.from({ length: REPEATS }, () => {
    const ours = runNode(CLI, "fetch", source, "--stations", stations, "--out", out, "--quiet");
    rmSync(out, { recursive: true });
    const [whole, reading] = [peer(out), peer()];
    rmSync(out, { recursive: true });
    return { ...ours, ofWhole: ours.seconds / whole, ofReading: ours.seconds / reading };
  });
  return [
    ...(["seconds", "ofWhole", "ofReading"] as const).map((key) =>
      threeDigits(median(rounds.map((round) => round[key]))),
    ),
    Math.max(...rounds.map(({ megabytes }) => megabytes)),
  ];
}

/** `fetch` on chunks of the real size, beside xarray. */
export async function fetchStudy(): Promise<string> {
  for (const runs of [FEW_RUNS, MANY_RUNS]) {
    const [store, repository] = ["zarr", "icechunk"].map((kind) => scratchPath(`${runs}.${kind}`));
    execute(PYTHON, [script("../zarr/make.py"), store, String(runs)]);
    execute(process.execPath, [script("../../../packages/archive/test/to-icechunk.js"), store, repository]);
  }
  const server = spawn(process.execPath, [script("../zarr/serve.js"), scratchPath("")]);
  try {
    const url = String(await once(server.stdout, "data")).trim();
    const cases = [
      ["Icechunk by HTTP", url, "icechunk", FEW_RUNS, 4],
      ["Icechunk by HTTP", url, "icechunk", MANY_RUNS, 4],
      ["Icechunk by HTTP", url, "icechunk", FEW_RUNS, 100],
      ["Icechunk by HTTP", url, "icechunk", MANY_RUNS, 100],
      ["Zarr by HTTP", url, "zarr", FEW_RUNS, 4],
      ["Zarr by HTTP", url, "zarr", MANY_RUNS, 4],
      ["Zarr by HTTP", url, "zarr", FEW_RUNS, 100],
      ["Zarr on disk", scratchPath(""), "zarr", FEW_RUNS, 4],
      ["Zarr on disk", scratchPath(""), "zarr", MANY_RUNS, 4],
    ] as const;
    return markdownTable(
      `fetch of two chunks a run, on ${hardware()}`,
      ["store", "runs", "stations", "seconds", "time ratio", "ratio to reading alone", "peak MB"],
      cases.map(([name, home, kind, runs, stations]) => [
        name,
        runs,
        stations,
        ...race(`${home}/${runs}.${kind}`, `${home}/${runs}.zarr`, writeStations(stations)),
      ]),
    );
  } finally {
    server.kill();
  }
}
