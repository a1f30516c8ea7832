import { createRandom } from "@tailcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { risingLeastSquares, risingQuantile } from "./rising-quantile";

const ROWS = 40;

/** Targets that rise with the first column, and go with the second at `slope`. */
function problem(seed, level, slope) {
  const random = createRandom(seed);
  const column = (of) => new Float64Array(ROWS).map((_, row) => of(row));
  const x = [column(random), column(random)];
  const quantiles = column((row) => 1 + 2 * x[0][row] + slope * x[1][row] + random());
  const [scales, weights] = [column(() => 0.3 + random()), column(() => 0.5 + random())];
  return { x, targets: { levels: column(() => level), quantiles, scales, weights } };
}

function lossOf(rowLoss, { x, targets: { levels, quantiles, scales, weights } }, [intercept, ...slopes]) {
  return quantiles.reduce((total, quantile, row) => {
    const distance = (intercept + slopes[0] * x[0][row] + slopes[1] * x[1][row] - quantile) / scales[row];
    return total + weights[row] * scales[row] * rowLoss(distance, levels[row]);
  }, 0);
}

/** A pattern search, which needs nothing but the loss. */
function bruteForce(loss) {
  let best = [0, 0, 0];
  for (let step = 1; step > 1e-5; ) {
    const moves = best.flatMap((value, j) => [step, -step].map((move) => best.with(j, value + move)));
    const better = moves.find(
      ([intercept, ...slopes]) => Math.min(...slopes) >= 0 && loss([intercept, ...slopes]) < loss(best),
    );
    if (better) best = better;
    else step /= 2;
  }
  return best;
}

test.each([
  ["risingQuantile", risingQuantile, (d, level) => Math.log(1 - level + level * Math.exp(d)) - level * d],
  ["risingLeastSquares", risingLeastSquares, (d, level) => (level * (1 - level) * d * d) / 2],
])("%s has no negative slope, and within 5% the least loss that a search finds", (_, solve, rowLoss) => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(0.1, 0.5, 0.99), fc.constantFrom(-2, 0, 1), (...given) => {
      const own = problem(...given);
      const { intercept, slopes } = solve(own.x, own.targets);
      const loss = (line) => lossOf(rowLoss, own, line);
      expect(Math.min(...slopes)).toBeGreaterThanOrEqual(0);
      expect(loss([intercept, ...slopes]) / loss(bruteForce(loss))).toBeCloseTo(1, 1);
    }),
    { seed: 1, numRuns: 15 },
  );
});
