import { appendFileSync, writeFileSync } from "node:fs";
import { createRandom } from "@tailcast/core";
import { DAY } from "@tailcast/core/internal";
import { markdownTable, threeDigits } from "../markdown";
import { CLI, hardware, runNode, scratchPath } from "../measure";

const STATIONS = [100, 1000];
const DAYS = 18_262;
const DRY_SHARE = 0.55;

/** Fifty years of simulated daily rain, with a row for each station and day. A wet day's amount is generalized Pareto. */
function writeRecord(stations: number): string {
  const path = scratchPath("record.csv");
  const random = createRandom(1);
  const dates = Array.from({ length: DAYS }, (_, day) => new Date(day * DAY).toISOString().slice(0, 10));
  const rain = (): string => (random() < DRY_SHARE ? "0" : (40 * (random() ** -0.1 - 1)).toFixed(1));
  writeFileSync(path, "station,date,obs\n");
  for (let station = 1; station <= stations; station++)
    appendFileSync(path, dates.map((date) => `S${station},${date},${rain()}\n`).join(""));
  return path;
}

/** The time and the memory of `return-levels`, as the stations grow tenfold. */
export function recordStudy(): string {
  const runs = STATIONS.map((stations) => runNode(CLI, "return-levels", writeRecord(stations), "--quiet"));
  const rows = runs.map(({ seconds, megabytes }, i) => [
    STATIONS[i],
    threeDigits(seconds),
    threeDigits(seconds / runs[0].seconds),
    megabytes,
  ]);
  return markdownTable(
    `Return levels of 50 years, on ${hardware()}`,
    ["stations", "seconds", "ratio", "peak MB"],
    rows,
  );
}
