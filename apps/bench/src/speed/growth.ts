import { markdownTable, threeDigits } from "../markdown";
import { CLI, hardware, runNode, scratchPath } from "./measure";
import { type Sample, samplePath } from "./samples";

/** For each number of lead times, and so of groups, a file and one with ten times its rows. */
const PAIRS: Readonly<Record<number, readonly Sample[]>> = {
  1: ["100,000 rows", "a million rows"],
  10: ["100,000 rows at ten leads", "a million rows at ten leads"],
};

/** Each command on a file, in an order in which `predict` finds its model. */
function runAll(sample: Sample): ReturnType<typeof runNode>[] {
  const [data, model] = [samplePath(sample), scratchPath("growth.json")];
  return [
    ["fit", data, "--out", model],
    ["predict", model, data, "--out", scratchPath("out.csv")],
    ["evaluate", data],
  ].map((command) => runNode(CLI, ...command, "--quiet"));
}

/** The time and the memory of whole commands, with their defaults, as the rows grow tenfold. */
export function growthStudy(): string {
  const rows = Object.entries(PAIRS).flatMap(([groups, samples]) => {
    const [small, large] = samples.map(runAll);
    return ["fit", "predict", "evaluate"].map((command, c) => [
      `\`${command}\``,
      groups,
      ...[small[c].seconds, large[c].seconds, large[c].seconds / small[c].seconds].map(threeDigits),
      small[c].megabytes,
      large[c].megabytes,
    ]);
  });
  const header = [
    "command",
    "groups",
    "seconds, 100,000 rows",
    "a million",
    "ratio",
    "peak MB, 100,000 rows",
    "a million",
  ];
  return markdownTable(`Ten times the rows, on ${hardware()}`, header, rows);
}
