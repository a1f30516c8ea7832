import type { Cases } from "../method";
import { createRandom } from "../random";
import { type Scenario, trueQuantile } from "./scenarios";

/** Enough members for the raw ensemble to reach the level at which calibration is judged. */
const MEMBERS = 20;
/** Simulated amounts lose this much to become rain, which leaves about a fifth of the days dry. */
const DRY_BELOW = 3.5;

/** Turns a simulated amount into rain, with a point mass at zero. */
export function toRain(amount: number): number {
  return Math.max(0, amount - DRY_BELOW);
}

const meanOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value) / values.length;

function spreadOf(values: Float64Array): number {
  const mean = meanOf(values);
  return Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2)));
}

/** Cases with a calibrated ensemble for each x, and the arrays that they are made of. */
export function rainCases(x: Float64Array, name: Scenario["name"]): { cases: Cases; arrays: Float64Array[] } {
  const random = createRandom();
  const draw = (value: number): number => {
    const amount = name === "constant" ? 0 : trueQuantile(random(), value);
    return toRain(name === "tied" ? Math.round(amount) : amount);
  };
  const rows = Array.from(x, (value) => new Float64Array(MEMBERS).map(() => draw(value)).sort());
  const summary = (of: (members: Float64Array) => number): Float64Array => Float64Array.from(rows, of);
  const summaries = {
    max: summary((members) => members[MEMBERS - 1]),
    mean: summary(meanOf),
    spread: summary(spreadOf),
    rootMean: summary((members) => meanOf(members.map(Math.sqrt))),
    rootSpread: summary((members) => spreadOf(members.map(Math.sqrt))),
    zeros: summary((members) => members.filter((member) => member === 0).length),
  };
  const timeOfYear = x.map((_, row) => (row % 365) / 365);
  const cases: Cases = {
    length: x.length,
    predictor: summaries.max,
    covariates: [],
    ensemble: { size: MEMBERS, ...summaries, sorted: (row) => rows[row] },
    timeOfYear,
    station: rows.map((_, row) => (row % 2 === 0 ? "north" : "south")),
  };
  return { cases, arrays: [...Object.values(summaries), timeOfYear, ...rows] };
}
