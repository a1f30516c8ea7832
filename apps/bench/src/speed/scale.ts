import { fit, loadModel, predict, simulateForecasts } from "@tailcast/forecast";
import { readFiles, readText } from "@tailcast/io/node";
import { median } from "simple-statistics";
import { markdownTable, threeDigits } from "../markdown";
import { CLI, execute, hardware, runNode, scratchPath, timed } from "./measure";

/** Runs to take the median of, from the smallest table to the largest: short runs are the noisier. */
const FIT_REPEATS = [7, 3, 1];
/** A start takes only tens of milliseconds, so it needs many. */
const START_REPEATS = 41;

const tailcast = (...args: readonly string[]): ReturnType<typeof runNode> => runNode(CLI, ...args, "--quiet");

/** The time of one fit as the rows grow tenfold, twice. Refits are left out: their cost is fixed, and would flatter the ratio. */
export function growthStudy(): string {
  const tables = [1, 10, 100].map((stations) => simulateForecasts({ stations, leads: [24], years: 27 }));
  const rows = ["cst", "auto"].map((method) => {
    const time = (table: (typeof tables)[number]): number =>
      timed(() => fit(table, { method, refits: 0 })).seconds;
    const seconds = tables.map((table, i) =>
      median(Array.from({ length: FIT_REPEATS[i] }, () => time(table))),
    );
    return [
      method,
      ...seconds.map(threeDigits),
      [1, 2].map((i) => threeDigits(seconds[i] / seconds[i - 1])).join(", "),
    ];
  });
  return markdownTable(
    `Seconds for one fit, on ${hardware()}`,
    ["method", ...tables.map(({ rows: count }) => `${count} rows`), "ratios"],
    rows,
  );
}

/** A million rows of 51 members in one group, from a CSV file, by the command line. */
export async function millionStudy(): Promise<string> {
  const [data, model] = ["million.csv", "model.json"].map(scratchPath);
  tailcast("simulate", "--stations", "274", "--leads", "24", "--years", "10", "--out", data);
  const runs = {
    "fit --method cst": tailcast("fit", data, "--method", "cst", "--out", model),
    fit: tailcast("fit", data, "--out", model),
    predict: tailcast("predict", model, data, "--out", scratchPath("out.csv")),
  };
  const start = performance.now();
  const { table } = await readFiles([data]);
  const reading = (performance.now() - start) / 1000;
  const loaded = loadModel(await readText(model));
  return markdownTable(
    `${table.rows} rows of 51 members`,
    ["step", "seconds", "peak MB"],
    [
      ...Object.entries(runs).map(([name, { seconds, megabytes }]) => [
        `tailcast ${name}`,
        threeDigits(seconds),
        megabytes,
      ]),
      ["reading alone", threeDigits(reading), ""],
      ["predicting alone", threeDigits(timed(() => predict(loaded, table)).seconds), ""],
    ],
  );
}

/** Simulated data of the size of the paper's case study, evaluated on one thread and on two. */
export function threadStudy(): string {
  const data = scratchPath("case.csv");
  const leads = Array.from({ length: 19 }, (_, i) => 24 + 12 * i).join();
  tailcast(
    "simulate",
    "--stations",
    "8",
    "--leads",
    leads,
    "--years",
    "7",
    "--season",
    "04-15:10-15",
    "--out",
    data,
  );
  const runs = [1, 2].map((jobs) => tailcast("evaluate", data, "--json", "--jobs", String(jobs)));
  const rows = runs.map((run, i) => [
    i + 1,
    threeDigits(run.seconds),
    threeDigits(runs[0].seconds / run.seconds),
    run.megabytes,
    String(run.stdout === runs[0].stdout),
  ]);
  return markdownTable(
    `evaluate on ${JSON.parse(runs[0].stdout).rows} rows`,
    ["--jobs", "seconds", "speed-up", "peak MB", "same bytes"],
    rows,
  );
}

export function startupStudy(): string {
  const pairs = Array.from({ length: START_REPEATS }, () =>
    [
      ["-e", ""],
      [CLI, "--help"],
    ].map((args) => execute(process.execPath, args).seconds),
  );
  const [bare, help] = [0, 1].map((j) => 1000 * median(pairs.map((pair) => pair[j])));
  return markdownTable(
    "Start-up",
    ["bare Node, ms", "tailcast --help, ms", "ratio"],
    [[bare, help, help / bare].map(threeDigits)],
  );
}
