import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createRandom, TailcastError } from "@tailcast/core";
import { ensembleCrps, ensembleCrpsLosses } from "@tailcast/verification";
import { median } from "simple-statistics";
import { markdownTable, threeDigits } from "../markdown";
import { execute, hardware, PYTHON, scratchPath, timed } from "../measure";

const PEER = fileURLToPath(new URL("../crps.py", import.meta.url));
/** Both sides sum the same terms in another order, so they differ by rounding alone. */
const AGREEMENT = 1e-10;
/** The sides take turns, so that both meet the same changes in the machine's speed. Both counts are odd. */
const [ROUNDS, REPEATS] = [3, 11];

/** About five million values each, in ensembles from a small one to a large sample from a model. */
const CASES = [
  { members: 11, rows: 400_000, fair: false },
  { members: 51, rows: 100_000, fair: false },
  { members: 51, rows: 100_000, fair: true },
  { members: 200, rows: 25_000, fair: false },
  { members: 1000, rows: 5000, fair: false },
];

/** In seconds. */
interface Timing {
  readonly cpu: number;
  readonly wall: number;
}

interface PeerResult extends Timing {
  readonly versions: string;
  readonly estimator: string;
  readonly losses: number[];
}

/** Simulated amounts, exponential with a scale for each row: the observations, and then each member. */
function simulatedColumns(members: number, rows: number): Float64Array[] {
  const random = createRandom();
  const scales = Float64Array.from({ length: rows }, () => 1 + 9 * random());
  return Array.from({ length: 1 + members }, () => scales.map((scale) => -scale * Math.log(random())));
}

/** The median times of warm calls. The CPU time is the whole process's, so it counts the compiler and the collector too. */
function medianTiming(work: () => unknown): Timing {
  work();
  const timings = Array.from({ length: REPEATS }, () => {
    const before = process.cpuUsage();
    const wall = timed(work).seconds;
    const { user, system } = process.cpuUsage(before);
    return { cpu: (user + system) / 1e6, wall };
  });
  return { cpu: median(timings.map(({ cpu }) => cpu)), wall: median(timings.map(({ wall }) => wall)) };
}

function raceCase({ members: size, rows, fair }: (typeof CASES)[number]): {
  cells: string[];
  versions: string;
} {
  const columns = simulatedColumns(size, rows);
  const [observed, ...members] = columns;
  const path = scratchPath("ensemble.bin");
  writeFileSync(path, Buffer.concat(columns.map(({ buffer }) => new Uint8Array(buffer))));
  const request = JSON.stringify({ path, rows, fair, repeats: REPEATS });
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: medianTiming(() => ensembleCrps(observed, members, { fair })),
    peer: JSON.parse(execute(PYTHON, [PEER, request]).stdout) as PeerResult,
  }));

  const name = `${size} members × ${rows} rows${fair ? ", fair" : ""}`;
  const { losses, versions } = rounds[0].peer;
  const gap = ensembleCrpsLosses(observed, members, { fair }).reduce(
    (widest, loss, row) => Math.max(widest, Math.abs(loss - losses[row])),
    0,
  );
  if (!(gap < AGREEMENT)) throw new TailcastError("NOT_CONVERGED", `${name}: the answers differ by ${gap}`);
  const middle = (of: (round: (typeof rounds)[number]) => number): string =>
    threeDigits(median(rounds.map(of)));
  const estimators = [...new Set(rounds.map(({ peer }) => peer.estimator))].join(", ");
  const cells = [
    name,
    middle(({ ours }) => 1000 * ours.cpu),
    `${middle(({ peer }) => 1000 * peer.cpu)} (${estimators})`,
    middle(({ ours, peer }) => peer.cpu / ours.cpu),
    middle(({ ours, peer }) => peer.wall / ours.wall),
    gap.toExponential(0),
  ];
  return { cells, versions };
}

/** Times the ensemble CRPS here and in Python on the same numbers, each on one thread, and fails if any row's differs. */
export function crpsStudy(): string {
  const results = CASES.map(raceCase);
  return markdownTable(
    `Ensemble CRPS against ${results[0].versions}, on ${hardware()}`,
    ["case", "ours, CPU ms", "scoringrules, CPU ms", "times as fast", "by the clock", "rows differ by"],
    results.map(({ cells }) => cells),
  );
}
