import type { ForecastTable, Variable } from "@tailcast/core";
import { mean } from "simple-statistics";
import { markdownTable } from "../markdown";
import { REAL_SETS, readSet } from "./real-sets";
import { rival } from "./rivals";
import { seenStations, unseenStations } from "./splits";
import { type Forecaster, rowOfMeans, runTrial, type TrialScores } from "./trial";
import { simulateWorld, type World } from "./worlds";

const SETS = ["northwest-temperature", "seoul-heat", "brazil-basins"];
const RIVALS = ["emos-pooled", "kriged", "network"];
/** Simulated networks: few stations for years, many for a season, and sparse reforecasts. */
const SHAPES = [
  { stations: 12, runs: 600, every: 1 },
  { stations: 32, runs: 400, every: 1 },
  { stations: 200, runs: 60, every: 1 },
  { stations: 100, runs: 48, every: 45 },
];
const VARIABLES = ["precipitation", "wind", "temperature"] as const;
const REPEATS = 2;
/** The shares of the stations' faults that have a pattern in space. */
const PATTERNS = [0, 0.7];

function withoutGauge(table: ForecastTable, variable: Variable, forecaster?: Forecaster): TrialScores {
  return runTrial(
    {
      table,
      splits: unseenStations(table),
      options: { variable },
      shown: { ...table, obs: undefined },
    },
    forecaster,
  );
}

function withoutPlaces(table: ForecastTable): ForecastTable {
  return { ...table, numbers: new Map([...table.numbers].filter(([name]) => name !== "lat")) };
}

const WAYS: Record<string, (table: ForecastTable, variable: Variable) => TrialScores> = {
  auto: withoutGauge,
  "auto, not told the places": (table, variable) => withoutGauge(withoutPlaces(table), variable),
  "auto, with the gauge": (table, variable) =>
    runTrial({ table, splits: seenStations(table), options: { variable } }),
};

function simulatedRow(pattern: number): string[] {
  const worlds = VARIABLES.flatMap((variable) =>
    SHAPES.flatMap((shape) =>
      new Array<Omit<World, "seed">>(REPEATS).fill({ ...shape, variable, leads: 1, members: 11, pattern }),
    ),
  );
  const scores = worlds.map((world, seed) => {
    const table = simulateWorld({ ...world, seed });
    return [table, withoutPlaces(table)].map((own) => withoutGauge(own, world.variable).skill);
  });
  return [String(pattern), ...[0, 1].map((way) => mean(scores.map((both) => both[way])).toFixed(3))];
}

/** `auto` at stations and on dates that it has not seen, beside the rivals. */
export async function placeStudy(): Promise<string> {
  const tables = await Promise.all(SETS.map(readSet));
  const ours = Object.entries(WAYS).map(([name, way]) => ({
    name,
    scores: tables.map((table, s) => way(table, REAL_SETS[SETS[s]])),
  }));
  const methods = [
    ...ours,
    ...RIVALS.map((name) => ({
      name,
      scores: tables.map((table, s) => withoutGauge(table, REAL_SETS[SETS[s]], rival(name))),
    })),
  ];
  return [
    markdownTable(
      "Skill at places without a gauge",
      ["method", "mean", ...SETS],
      [
        ...methods.map(({ name, scores }) =>
          rowOfMeans(
            name,
            scores.map(({ skill }) => skill),
          ),
        ),
        rowOfMeans(
          "ratio of auto at 0.99",
          ours[0].scores.map(({ ratio }) => ratio),
          2,
        ),
      ],
    ),
    markdownTable(
      "On simulated stations",
      ["share with a pattern", "kriged", "pooled"],
      PATTERNS.map(simulatedRow),
    ),
  ].join("");
}
