import { createRandom } from "@tailcast/core";
import { rangeOf } from "@tailcast/core/internal";
import { cst, linear } from "@tailcast/cst";
import { simulateForecasts } from "@tailcast/forecast";
import { localQuantiles } from "@tailcast/quantreg-local";
import { drawSample } from "../paper/designs";

/** The default threshold level of `cst`, and the default number of its bootstrap samples, which R must repeat. */
const LEVEL = 0.95;
const REPLICATES = 30;

/** One piece of work that both sides do on the same simulated data. */
export interface SpeedCase {
  /** Our side. Only this is timed. */
  run(): ArrayLike<number>;
  /** What `quantreg.R` reads. */
  peerInput(): object;
  /** How far apart two answers are, relatively. */
  distance(ours: ArrayLike<number>, theirs: ArrayLike<number>): number;
}

function spaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
}

function largestRelativeGap(ours: ArrayLike<number>, theirs: ArrayLike<number>): number {
  return Math.max(...Array.from(ours, (value, i) => Math.abs(value / theirs[i] - 1)));
}

/** With ties the best line need not be unique, so answers are compared by their loss. */
function localCase(x: Float64Array, y: Float64Array, bandwidth: number, at: number[]): SpeedCase {
  const losses = (lines: ArrayLike<number>): number[] =>
    at.map((centre, j) =>
      x.reduce((sum, value, i) => {
        const residual = y[i] - lines[2 * j] - lines[2 * j + 1] * (value - centre);
        return (
          sum + Math.max(0, 1 - ((value - centre) / bandwidth) ** 2) * residual * (LEVEL - +(residual < 0))
        );
      }, 0),
    );
  return {
    run() {
      const { values, slopes } = localQuantiles({ x, y, level: LEVEL, bandwidth, at });
      return at.flatMap((_, j) => [values[j], slopes[j]]);
    },
    peerInput: () => ({ task: "local", x: [...x], y: [...y], level: LEVEL, bandwidth, at }),
    distance: (ours, theirs) => largestRelativeGap(losses(ours), losses(theirs)),
  };
}

const paperSample = (n: number): ReturnType<typeof drawSample> =>
  drawSample({ errors: "gpd", n, r: "r3", sigma: "varying" }, 0);

function uniformCase(n: number): SpeedCase {
  const { x, y } = paperSample(n);
  return localCase(x, y, 0.2, spaced(-1, 1, 200));
}

/** Top member against rain, both to whole tenths of a millimetre, dry days included. */
function rainCase(n: number): SpeedCase {
  const { obs, members } = simulateForecasts({
    stations: Math.ceil(n / 3650),
    leads: [24],
    years: 10,
    members: 10,
  });
  const y = (obs as Float64Array).slice(0, n);
  const x = y.map((_, row) => Math.round(10 * Math.max(...members.map((member) => member[row]))) / 10);
  const reach = x.toSorted()[Math.floor(0.99 * n)];
  return localCase(x, y, reach / 10, spaced(rangeOf(x)[0], reach, 200));
}

function modelCase(task: "cst" | "linear", n: number): SpeedCase {
  const { x, y } = paperSample(n);
  const at = spaced(-0.9, 0.9, 10);
  const estimator = task === "cst" ? cst() : linear();
  return {
    run: () => estimator.fit(x, y).quantile(0.995, at),
    peerInput() {
      // R is handed our bootstrap counts and knots, so that it must reach the same answer.
      const random = createRandom();
      const counts = Array.from({ length: task === "cst" ? REPLICATES : 0 }, () => {
        const drawn = new Array<number>(n).fill(0);
        for (let i = 0; i < n; i++) drawn[Math.floor(random() * n)]++;
        return drawn;
      });
      const { body } = estimator.fit(x, y).toJSON() as {
        body: { levels: number[]; curves: { knots?: number[] }[] };
      };
      const levels = task === "cst" ? body.levels : body.levels.slice(0, -1);
      return {
        task,
        x: [...x],
        y: [...y],
        level: LEVEL,
        at,
        counts,
        levels,
        knots: body.curves.map(({ knots }) => knots),
      };
    },
    distance: largestRelativeGap,
  };
}

export const SPEED_CASES: Readonly<Record<string, () => SpeedCase>> = {
  "localQuantiles, uniform x, n = 10,000": () => uniformCase(10_000),
  "localQuantiles, uniform x, n = 100,000": () => uniformCase(100_000),
  "localQuantiles, tied rain, n = 10,000": () => rainCase(10_000),
  "localQuantiles, tied rain, n = 100,000": () => rainCase(100_000),
  "cst with a bootstrap bandwidth, n = 2,500": () => modelCase("cst", 2500),
  "linear, n = 2,500": () => modelCase("linear", 2500),
  "linear, n = 25,000": () => modelCase("linear", 25_000),
};
