import type { Columns } from "@tailcast/core";
import { writeWeightedSum } from "@tailcast/core/internal";
import { nonNegativeMinimum } from "@tailcast/regression/internal";
import { sum } from "simple-statistics";
import { type Blocks, dependenceOf } from "../blocks";
import { dot } from "./anomalies";

/** Before any data, the weights are equal, give or take this share of one. */
const PRIOR_SHARE = 0.4;

/** Some ensembles with their slopes, which are 0 for the others. */
interface Choice {
  readonly kept: readonly number[];
  readonly slopes: Float64Array;
  /** The penalised sum of squares, less that of the observations. */
  readonly loss: number;
}

/**
 * Each ensemble's weight, from the regression of the observations on the ensembles' centres. All are anomalies. The slopes
 * b are 0 or more, and minimise Σ(y − b·x)² / (σ² D) + Σ(b − mean b)² / τ², where D rows are worth one independent row.
 * An ensemble other than the first is dropped if that lowers this sum, so that the prior does not hold up a useless one.
 */
export function fitWeights(centres: Columns, y: Float64Array, blocks: Blocks): number[] {
  const products = centres.map((own) => [...centres, y].map((other) => dot(own, other)));

  function choose(kept: readonly number[], noise: number): Choice {
    const penalty = noise * (kept.length / PRIOR_SHARE) ** 2;
    const equations = kept.map((j) =>
      Float64Array.of(
        ...kept.map((l) => products[j][l] + penalty * (Number(j === l) - 1 / kept.length)),
        products[j][centres.length],
      ),
    );
    const own = nonNegativeMinimum(equations);
    const slopes = Float64Array.from(centres, (_, j) => own[kept.indexOf(j)] ?? 0);
    return { kept, slopes, loss: -sum(products.map((row, j) => slopes[j] * row[centres.length])) };
  }

  const all = [...centres.keys()];
  const fitted = new Float64Array(y.length);
  writeWeightedSum(centres, choose(all, 0).slopes, fitted);
  const errors = y.map((value, row) => value - fitted[row]);
  const noise = (dependenceOf(errors, blocks) * dot(errors, errors)) / y.length;

  let best = choose(all, noise);
  for (;;) {
    const { kept, loss } = best;
    const smaller = kept.slice(1).map((left) =>
      choose(
        kept.filter((j) => j !== left),
        noise,
      ),
    );
    const [next] = smaller.sort((a, b) => a.loss - b.loss);
    if (!next || next.loss > loss) break;
    best = next;
  }
  const total = sum([...best.slopes]);
  return all.map((j) => (total > 0 ? best.slopes[j] / total : Number(j === 0)));
}
