import { TailcastError } from "@tailcast/core";
import { type EvaluateOptions, evaluate, type Score } from "@tailcast/forecast";
import { readFiles } from "@tailcast/io/node";
import { mean, sum } from "simple-statistics";
import { markdownTable } from "./markdown";
import { dataPath, publishedTable } from "./published";

const METHODS = ["ensemble", "linear", "kernel", "cst", "scaled", "emos", "auto"];
const RAIN = ["frankfurt", "innsbruck-3day", "monsoon", "northwest"];
/** Every set is scored at three levels. */
const LEVEL_PLACES = [0, 1, 2];
/** The peers' file holds levels such as 51/52 rounded. */
const LEVEL_ROUNDING = 1e-5;

/** Each set's folds and variable are facts about it, and the same for the peers. No setting of a method differs. */
const SETS: Readonly<Record<string, EvaluateOptions>> = {
  frankfurt: {},
  "innsbruck-3day": {},
  monsoon: { folds: "fold" },
  northwest: { folds: "fold" },
  "innsbruck-temperature": { variable: "temperature" },
  axams: { folds: "fold", covariates: ["*"], levels: [0.95, 0.98, 0.99], methods: METHODS.slice(1) },
};

type Result = Pick<Score, "method" | "level" | "skill" | "n" | "exceedanceRatio"> & { readonly set: string };

async function ourResults(set: string): Promise<Result[]> {
  const path = dataPath(`${set}.csv`);
  if (!path) throw new TailcastError("BAD_OPTION", "set TAILCAST_DATA to the folder of real data sets");
  const { table } = await readFiles([path]);
  const { scores } = evaluate(table, { methods: METHODS, ...SETS[set] });
  return scores.filter(({ group }) => group.lead === undefined).map((score) => ({ ...score, set }));
}

function peerResults(): Result[] {
  return publishedTable<Result & { rows: number; exceedance_ratio: number }>("peers.csv")
    .filter(({ method }) => method !== "climatology" && method !== "top-member")
    .map((peer) => ({
      ...peer,
      method: `R ${peer.method}`,
      n: peer.rows,
      exceedanceRatio: peer.exceedance_ratio,
    }));
}

/** Observed over expected exceedances at each of the three levels, summed over the rain sets. */
function exceedanceRatios(results: readonly Result[]): string {
  const bySet = RAIN.map((set) => results.filter((result) => result.set === set));
  if (bySet.some((own) => own.length === 0)) return "";
  const ratios = LEVEL_PLACES.map((j) => {
    const expected = bySet.map((own) => own[j].n * (1 - own[j].level));
    return sum(bySet.map((own, s) => own[j].exceedanceRatio * expected[s])) / sum(expected);
  });
  return ratios.map((ratio) => ratio.toFixed(2)).join(", ");
}

/** Every method's out-of-fold skill on the real data sets, beside the peers'. */
export async function skillStudy(): Promise<string> {
  const results: Result[] = [];
  for (const set of Object.keys(SETS)) results.push(...(await ourResults(set)));
  results.push(...peerResults());
  const skill = (own: readonly Result[], sets: readonly string[]): string => {
    const skills = own.filter(({ set }) => sets.includes(set)).map((result) => result.skill);
    return skills.length === LEVEL_PLACES.length * sets.length ? mean(skills).toFixed(3) : "";
  };
  const others = Object.keys(SETS).slice(RAIN.length);
  const rows = [...new Set(results.map(({ method }) => method))].map((method) => {
    const own = results.filter((result) => result.method === method);
    return [
      method,
      ...RAIN.map((set) => skill(own, [set])),
      skill(own, RAIN),
      exceedanceRatios(own),
      ...others.map((set) => skill(own, [set])),
    ];
  });
  const losses = results.flatMap(({ method, set, level, skill: ours }) => {
    const peers = results.filter(
      (peer) =>
        peer.method.startsWith("R ") && peer.set === set && Math.abs(peer.level - level) < LEVEL_ROUNDING,
    );
    const best = peers.toSorted((a, b) => b.skill - a.skill)[0];
    return method === "auto" && best?.skill > ours
      ? [[set, best.level, best.method, best.skill.toFixed(3), ours.toFixed(3)]]
      : [];
  });
  return (
    markdownTable(
      "Mean skill over three levels",
      ["method", ...RAIN, "rain mean", "rain exceedance ratios", ...others],
      rows,
    ) + markdownTable("Where a peer beats auto", ["set", "level", "peer", "its skill", "auto"], losses)
  );
}
