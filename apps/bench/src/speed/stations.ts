import { fit } from "@tailcast/forecast";
import { markdownTable } from "../markdown";
import { hardware, timed } from "../measure";
import { simulateWorld } from "../skill/worlds";
import { RACE_HEADER, type Runner, race } from "./race";

const [FEW, MANY] = [500, 5000];
const ROUNDS = 5;
/** The stations' terms have a pattern, so that they are kriged. */
const WORLD = {
  variable: "temperature",
  runs: 100,
  every: 1,
  leads: 1,
  members: 11,
  pattern: 0.7,
  seed: 1,
} as const;

function fitting(stations: number): Runner {
  const table = simulateWorld({ ...WORLD, stations });
  return {
    name: `\`fit\`, ${stations} stations`,
    run: () => timed(() => fit(table, { variable: WORLD.variable })).seconds,
  };
}

/** The time of a fit on one thread, as the stations grow tenfold. */
export function stationStudy(): string {
  return markdownTable(`Ten times the stations, on ${hardware()}`, RACE_HEADER, [
    race(ROUNDS, fitting(MANY), fitting(FEW)),
  ]);
}
