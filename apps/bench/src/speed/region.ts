import { writeFileSync } from "node:fs";
import { createRandom, type ForecastTable, selectRows } from "@tailcast/core";
import { allRows } from "@tailcast/core/internal";
import { fit, saveModel } from "@tailcast/forecast";
import { csvChunks, tableColumns } from "@tailcast/io";
import { median } from "simple-statistics";
import { markdownTable, threeDigits } from "../markdown";
import { hardware, scratchPath } from "../measure";
import { simulateWorld } from "../skill/worlds";
import { set, writeGrib } from "./grib-rules";
import { costOf } from "./process-cost";

const [SIDE, MEMBERS, LEADS, STATIONS, TRAINING_RUNS] = [100, 51, 10, 100, 60];
/** The grid covers the square in which simulated stations lie. */
const AREA = { south: 45, west: 5, step: 0.05 };
const REPEATS = 3;

function world(runs: number): ForecastTable {
  return simulateWorld({
    variable: "precipitation",
    stations: STATIONS,
    runs,
    every: 6,
    leads: LEADS,
    members: MEMBERS,
    pattern: 0.7,
    seed: 1,
  });
}

/** One run of simulated totals in metres, with a band of rain that moves east, and the orography. */
function writeRun(): string {
  const random = createRandom(1);
  const field = (valueAt: (x: number, y: number) => number): number[] =>
    Array.from({ length: SIDE * SIDE }, (_, point) =>
      valueAt((point % SIDE) / SIDE, Math.floor(point / SIDE) / SIDE),
    );
  const write = (values: readonly number[]): string =>
    `set bitsPerValue = 16; set values = {${values.map((value) => value.toFixed(6)).join()}}; write;`;
  const extent = (SIDE - 1) * AREA.step;
  const lines = [
    set({
      Ni: SIDE,
      Nj: SIDE,
      iDirectionIncrementInDegrees: AREA.step,
      jDirectionIncrementInDegrees: AREA.step,
    }),
    set({
      latitudeOfFirstGridPointInDegrees: AREA.south + extent,
      latitudeOfLastGridPointInDegrees: AREA.south,
    }),
    set({
      longitudeOfFirstGridPointInDegrees: AREA.west,
      longitudeOfLastGridPointInDegrees: AREA.west + extent,
    }),
    set({ dataDate: 20160601, dataTime: 0, shortName: "orog" }),
    write(field((x, y) => 700 + 700 * Math.sin(9 * x) * Math.cos(7 * y))),
    set({ productDefinitionTemplateNumber: 11, typeOfStatisticalProcessing: 1, paramId: 228 }),
  ];
  for (let member = 0; member < MEMBERS; member++) {
    const totals = field(() => 0);
    for (let lead = 1; lead <= LEADS; lead++) {
      const [centre, size] = [0.3 * lead - 0.2 + 0.2 * random(), 0.01 + 0.03 * random()];
      const rain = field((x, y) => size * y * Math.exp(-30 * (x - centre + 0.2 * Math.sin(5 * y)) ** 2));
      for (const [point, amount] of rain.entries()) totals[point] += amount;
      lines.push(set({ perturbationNumber: member, stepRange: `0-${24 * lead}` }) + write(totals));
    }
  }
  return writeGrib("region.grib2", lines);
}

/** The model, a run on a grid, and a table of as many rows at the model's own stations. */
export function writeRegionInputs(): Record<"model" | "grid" | "table", string> {
  const [model, table] = ["model.json", "stations.csv"].map(scratchPath);
  const rows = { ...world((SIDE * SIDE) / STATIONS), units: "mm" };
  const training = selectRows(rows, allRows(TRAINING_RUNS * STATIONS * LEADS));
  writeFileSync(model, saveModel(fit(training, { refits: 0 })));
  const members = rows.members.map((member) => member.map((value) => Math.round(100 * value) / 100));
  writeFileSync(table, [...csvChunks(tableColumns({ ...rows, members, obs: undefined }))].join(""));
  return { model, grid: writeRun(), table };
}

/** `predict --region`, beside `predict` on the same number of station rows. */
export async function regionStudy(): Promise<string> {
  const { model, grid, table } = writeRegionInputs();
  const predict = (...args: string[]): string[] => [
    "predict",
    model,
    ...args,
    "--exceed",
    "20",
    "--out",
    scratchPath("out.nc"),
    "--quiet",
  ];
  const rounds = [];
  for (let round = 0; round < REPEATS; round++)
    rounds.push({
      stations: await costOf(predict(table)),
      region: await costOf(predict(grid, "--region", "45:50,5:10", "--period", "24h")),
    });
  return markdownTable(
    `A region of ${SIDE * SIDE} points, ${MEMBERS} members and ${LEADS} leads, on ${hardware()}`,
    ["station rows, s", "region over station rows", "region, MB"],
    [
      [
        threeDigits(median(rounds.map(({ stations }) => stations.seconds))),
        threeDigits(median(rounds.map(({ region, stations }) => region.seconds / stations.seconds))),
        Math.max(...rounds.map(({ region }) => region.megabytes)),
      ],
    ],
  );
}
