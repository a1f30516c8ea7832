import { existsSync } from "node:fs";
import { CLI, runNode, scratchPath } from "../measure";

const leads = (count: number, step: number): string =>
  Array.from({ length: count }, (_, i) => 24 + step * i).join();

/** The flags of `simulate` for each file. All have 51 members. */
const SAMPLES = {
  "100,000 rows": "--stations 28 --leads 24 --years 10",
  "500,000 rows": "--stations 137 --leads 24 --years 10",
  "a million rows": "--stations 280 --leads 24 --years 10",
  "100,000 rows at ten leads": `--stations 3 --leads ${leads(10, 24)} --years 10`,
  "a million rows at ten leads": `--stations 30 --leads ${leads(10, 24)} --years 10`,
  "the case study": `--stations 8 --leads ${leads(19, 12)} --years 7 --season 04-15:10-15`,
};

export type Sample = keyof typeof SAMPLES;

/** The path of a CSV file of simulated rain, which is written when it is first asked for. */
export function samplePath(sample: Sample): string {
  const path = scratchPath(`${sample.replace(/\W+/g, "-")}.csv`);
  if (!existsSync(path)) runNode(CLI, "simulate", ...SAMPLES[sample].split(" "), "--out", path, "--quiet");
  return path;
}
