import { mean } from "simple-statistics";
import { markdownTable } from "../markdown";
import { REAL_SETS, readSet } from "./real-sets";
import { rival } from "./rivals";
import { laterBlocks } from "./splits";
import { type Forecaster, rowOfMeans, runTrial, type TrialScores } from "./trial";
import { simulateWorld, worlds } from "./worlds";

const SETS = [
  "frankfurt",
  "airports",
  "brazil",
  "meps-wind",
  "folsom",
  "innsbruck-temperature",
  "brazil-basins",
  "northwest-temperature",
  "glofas",
];
const RIVALS = ["emos-season", "network", "bernstein"];
/** How many simulated archives there are of each shape and variable. */
const REPEATS = 4;

async function scoresOn(sets: readonly string[], forecaster?: Forecaster): Promise<TrialScores[]> {
  const scores: TrialScores[] = [];
  for (const set of sets) {
    const table = await readSet(set);
    scores.push(
      runTrial({ table, splits: laterBlocks(table), options: { variable: REAL_SETS[set] } }, forecaster),
    );
  }
  return scores;
}

function summaryRow(name: string, scores: readonly TrialScores[]): string[] {
  const meanOf = (figure: (own: TrialScores) => number): number => mean(scores.map(figure));
  return [
    name,
    ...[meanOf(({ skill }) => skill), ...[0, 1].map((j) => meanOf(({ brier }) => brier[j]))].map((skill) =>
      skill.toFixed(3),
    ),
    meanOf(({ ratio }) => ratio).toFixed(2),
  ];
}

const SUMMARY = ["skill", "Brier skill, 95th percentile", "99th", "ratio at 0.99"];

/** `auto` fitted to the past and scored on what comes next, beside the rivals. */
export async function forwardStudy(): Promise<string> {
  const methods = new Map([["auto", await scoresOn(SETS)]]);
  for (const name of RIVALS) methods.set(name, await scoresOn(SETS, rival(name)));
  const [ours, network] = ["auto", "network"].map((name) => methods.get(name) as TrialScores[]);
  return [
    markdownTable(
      "Skill forward in time",
      ["method", "mean", ...SETS],
      [
        ...Array.from(methods, ([name, scores]) =>
          rowOfMeans(
            name,
            scores.map(({ skill }) => skill),
          ),
        ),
        rowOfMeans(
          "ratio of auto at 0.99",
          ours.map(({ ratio }) => ratio),
          2,
        ),
        rowOfMeans(
          "time of network over auto",
          ours.map(({ seconds }, s) => network[s].seconds / seconds),
          1,
        ),
      ],
    ),
    markdownTable(
      "Means over the sets",
      ["method", ...SUMMARY],
      Array.from(methods, ([name, scores]) => summaryRow(name, scores)),
    ),
  ].join("");
}

/** The same on the simulated archives that `auto` was designed on. */
export function simulatedStudy(): string {
  const results = worlds(REPEATS).map((world) => {
    const table = simulateWorld(world);
    const { variable } = world;
    return { variable, scores: runTrial({ table, splits: laterBlocks(table), options: { variable } }) };
  });
  const variables = [...new Set(results.map(({ variable }) => variable))];
  const rowOf = (wanted: string): string[] =>
    summaryRow(
      wanted,
      results.flatMap(({ variable, scores }) => (variable === wanted ? [scores] : [])),
    );
  return markdownTable(
    "auto forward in time, on simulated archives",
    ["variable", ...SUMMARY],
    variables.map(rowOf),
  );
}
