import { createRandom, type ForecastTable, type Variable } from "@tailcast/core";
import { withEnsemble } from "@tailcast/core/internal";
import { readFiles } from "@tailcast/io/node";
import { mean } from "simple-statistics";
import { markdownTable } from "../markdown";
import { setPath } from "./real-sets";
import { laterBlocks } from "./splits";
import { runTrial, type TrialScores } from "./trial";
import { simulateWorld, type World, worlds } from "./worlds";

const OTHER_MODELS = ["ukmo", "eccc", "kma", "ncmrwf"];
/** The share of the rows that lack the second model, where it is sometimes absent. */
const ABSENT_SHARE = 0.2;

function scoresOf(table: ForecastTable, variable: Variable, shown?: ForecastTable): TrialScores {
  return runTrial({ table, splits: laterBlocks(table), options: { variable }, shown, hasCrps: true });
}

async function realRows(): Promise<string[][]> {
  const addEnsemble = OTHER_MODELS.map((name) => `${name}=${name}*`);
  const { table } = await readFiles([setPath("toulouse")], { variable: "temperature", addEnsemble });
  const alone = { ...table, addedEnsembles: undefined };
  const others = table.addedEnsembles?.flatMap(({ columns }) =>
    columns.flatMap((name) => table.numbers.get(name) ?? []),
  );
  const tables = {
    "ECMWF alone": alone,
    "all members as one ensemble": { ...alone, members: [...table.members, ...(others ?? [])] },
    "the others added": table,
  };
  return Object.entries(tables).map(([name, own]) => {
    const { crps = Number.NaN, skill, ratio } = scoresOf(own, "temperature");
    return [name, crps.toFixed(3), skill.toFixed(3), ratio.toFixed(2)];
  });
}

function membersOf(world: World): readonly Float64Array[] {
  const { members, numbers } = simulateWorld(world);
  return members.length > 0 ? members : [numbers.get("fcst") as Float64Array];
}

function sometimesAbsent(members: readonly Float64Array[], seed: number): Float64Array[] {
  const random = createRandom(seed);
  const blanks = members[0].map(() => (random() < ABSENT_SHARE ? Number.NaN : 0));
  return members.map((member) => member.map((value, row) => value + blanks[row]));
}

/** Second models for a simulated archive. */
const SECOND_MODELS: Record<string, (world: World) => readonly Float64Array[]> = {
  "as good as the first": (world) => membersOf({ ...world, model: 1 }),
  "one member of that": (world) => membersOf({ ...world, model: 1, members: 1 }),
  "badly biased": (world) =>
    membersOf({ ...world, model: 1 }).map((member) => member.map((value) => 3 * value + 10)),
  useless: (world) => membersOf({ ...world, seed: world.seed + 1000 }),
  "absent in a fifth of the rows": (world) => sometimesAbsent(membersOf({ ...world, model: 1 }), world.seed),
};

function simulatedRows(): string[][] {
  const all = worlds(1);
  const tables = all.map(simulateWorld);
  const alone = all.map(({ variable }, w) => scoresOf(tables[w], variable));
  const rowOf = (name: string, scores: readonly TrialScores[]): string[] => {
    const changes = scores.map(({ crps }, w) => 100 * ((crps as number) / (alone[w].crps as number) - 1));
    const ratio = mean(scores.map((own) => own.ratio));
    return [name, `${mean(changes).toFixed(1)}%`, `${Math.max(...changes).toFixed(1)}%`, ratio.toFixed(2)];
  };
  const withSecond = (make: (world: World) => readonly Float64Array[], isShown: boolean): TrialScores[] =>
    all.map((world, w) =>
      scoresOf(
        withEnsemble(tables[w], "second", make(world)),
        world.variable,
        isShown ? undefined : tables[w],
      ),
    );
  return [
    rowOf("none", alone),
    ...Object.entries(SECOND_MODELS).map(([name, make]) => rowOf(name, withSecond(make, true))),
    rowOf("fitted with it, and then absent", withSecond(SECOND_MODELS["as good as the first"], false)),
  ];
}

/** `auto` with several weather models, forward in time. */
export async function modelStudy(): Promise<string> {
  return [
    markdownTable(
      "Five weather models at Toulouse",
      ["auto on", "CRPS", "skill", "ratio at 0.99"],
      await realRows(),
    ),
    markdownTable(
      "A second model on simulated archives",
      ["second model", "mean change in CRPS", "worst", "ratio at 0.99"],
      simulatedRows(),
    ),
  ].join("");
}
