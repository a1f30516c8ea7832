import { statSync, writeFileSync } from "node:fs";
import { createRandom } from "@tailcast/core";
import { median } from "simple-statistics";
import { markdownTable, threeDigits } from "../markdown";
import { execute, hardware, scratchPath } from "../measure";
import { set, writeGrib } from "./grib-rules";
import { type Cost, costOf } from "./process-cost";

const [COLUMNS, ROWS, MEMBERS, STEPS, STATIONS] = [1440, 721, 51, 10, 500];
const REPEATS = 3;

/** A global field of simulated rain in metres: dry regions, and showers with noise on them. */
function rainField(): number[] {
  const random = createRandom(1);
  return Array.from({ length: COLUMNS * ROWS }, (_, point) => {
    const wet = Math.sin((point % COLUMNS) / 23) * Math.cos(point / COLUMNS / 17) + 0.3;
    return wet > 0 ? Number((0.01 * wet * (0.5 + random())).toFixed(6)) : 0;
  });
}

/** Runs of totals on a grid of 0.25°, as in ECMWF's open data, written by ecCodes' own tool. */
function writeRuns(packing: string, runs: number): string {
  const lines = [
    set({ Ni: COLUMNS, Nj: ROWS, iDirectionIncrementInDegrees: 0.25, jDirectionIncrementInDegrees: 0.25 }),
    set({ latitudeOfFirstGridPointInDegrees: 90, latitudeOfLastGridPointInDegrees: -90 }),
    set({ longitudeOfFirstGridPointInDegrees: 180, longitudeOfLastGridPointInDegrees: 179.75 }),
    set({ productDefinitionTemplateNumber: 11, typeOfStatisticalProcessing: 1, paramId: 228 }),
    `${set({ packingType: packing, bitsPerValue: 16 })} set values = {${rainField().join()}};`,
  ];
  for (let step = 1; step <= STEPS; step++) {
    lines.push(set({ scaleValuesBy: step === 1 ? 1 : step / (step - 1) }));
    for (let field = 0; field < runs * MEMBERS; field++) {
      const keys = { dataDate: 20240101 + Math.floor(field / MEMBERS), perturbationNumber: field % MEMBERS };
      lines.push(`${set({ ...keys, stepRange: `0-${24 * step}` })} write;`);
    }
  }
  return writeGrib("run.grib2", lines);
}

function writeStations(): string {
  const random = createRandom(2);
  const rows = Array.from({ length: STATIONS }, (_, i) => [
    i,
    (170 * random() - 85).toFixed(4),
    (360 * random() - 180).toFixed(4),
  ]);
  writeFileSync(scratchPath("stations.csv"), ["station,lat,lon", ...rows].join("\n"));
  return scratchPath("stations.csv");
}

async function measure(packing: string, runs: number, stations: string): Promise<(string | number)[]> {
  const path = writeRuns(packing, runs);
  const args = ["extract", "--quiet", path, "--stations", stations, "--out", scratchPath("table.csv")];
  const rounds: { peer: number; alone: Cost; usual: Cost }[] = [];
  for (let round = 0; round < REPEATS; round++) {
    // To give one value of a field, this tool decodes them all, and does nothing else with them.
    const peer = execute("grib_get", ["-i", "0", "-p", "step", path]).seconds;
    rounds.push({ peer, alone: await costOf([...args, "--jobs", "1"]), usual: await costOf(args) });
  }
  return [
    `${packing}, ${runs * MEMBERS * STEPS} messages, ${Math.round(statSync(path).size / 1e6)} MB`,
    threeDigits(median(rounds.map(({ peer }) => peer))),
    ...(["usual", "alone"] as const).flatMap((way) => [
      threeDigits(median(rounds.map((one) => one[way].seconds / one.peer))),
      Math.max(...rounds.map((one) => one[way].megabytes)),
    ]),
  ];
}

/** `extract` on a global run, beside ecCodes' own decoding of it on one thread. */
export async function gribStudy(): Promise<string> {
  const stations = writeStations();
  const rows = [];
  for (const [packing, runs] of [
    ["grid_ccsds", 1],
    ["grid_ccsds", 4],
    ["grid_simple", 1],
  ] as const)
    rows.push(await measure(packing, runs, stations));
  return markdownTable(
    `extract at ${STATIONS} stations, on ${hardware()}`,
    ["file", "ecCodes, s", "time ratio", "peak MB", "ratio, --jobs 1", "peak MB, --jobs 1"],
    rows,
  );
}
