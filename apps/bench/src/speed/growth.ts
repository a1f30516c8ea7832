import { markdownTable, threeDigits } from "../markdown";
import { CLI, hardware, runNode, scratchPath } from "../measure";
import { type Sample, samplePath } from "./samples";

const COMMANDS = ["fit", "predict", "evaluate"];

/** A file, one with ten times its rows, and the commands for both, in an order in which `predict` finds its model. */
const PAIRS: readonly { groups: number; samples: readonly Sample[]; commands: readonly string[] }[] = [
  { groups: 1, samples: ["100,000 rows", "a million rows"], commands: [...COMMANDS, "evaluate --jobs 1"] },
  { groups: 10, samples: ["100,000 rows at ten leads", "a million rows at ten leads"], commands: COMMANDS },
];

function run(command: string, sample: Sample): ReturnType<typeof runNode> {
  const [data, model] = [samplePath(sample), scratchPath("growth.json")];
  const files: Record<string, string[]> = {
    fit: [data, "--out", model],
    predict: [model, data, "--out", scratchPath("out.csv")],
  };
  return runNode(CLI, ...command.split(" "), ...(files[command] ?? [data]), "--quiet");
}

/** The time and the memory of whole commands, as the rows grow tenfold. */
export function growthStudy(): string {
  const rows = PAIRS.flatMap(({ groups, samples, commands }) => {
    const [small, large] = samples.map((sample) => commands.map((command) => run(command, sample)));
    return commands.map((command, c) => [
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
