import { createRandom, deriveSeed, type Variable } from "@tailcast/core";
import { fit, predict, tableFromColumns } from "@tailcast/forecast";
import { mean } from "simple-statistics";
import { TAILS } from "../error-quantiles";

const LEVEL = 0.995;
/** The midpoints of the fifths of x's range. */
const AT = Float64Array.of(1, 3, 5, 7, 9);

/** Y = x + (1 + x/10)·ε with x uniform on [0, 10], forecast by the default method for a variable. */
export interface CoverageSetting {
  readonly tail: keyof typeof TAILS;
  readonly variable: Variable;
  readonly n: number;
}

/** The share of five values of x at which the 90% interval holds the true 0.995-quantile. */
export function coverageReplication({ tail, variable, n }: CoverageSetting, replication: number): number {
  const random = createRandom(deriveSeed(1, tail, n, replication));
  const quantile = (x: number, level: number): number => x + (1 + x / 10) * TAILS[tail](level);
  const fcst = Float64Array.from({ length: n }, () => 10 * random());
  const obs = fcst.map((x) => quantile(x, random()));
  const model = fit(tableFromColumns({ obs, fcst }), { variable });
  const cases = tableFromColumns({ fcst: AT });
  const [{ interval }] = predict(model, cases, { levels: [LEVEL], interval: 0.9 }).quantiles;
  const { low, high } = interval as NonNullable<typeof interval>;
  return mean(Array.from(AT, (x, i) => +(low[i] <= quantile(x, LEVEL) && quantile(x, LEVEL) <= high[i])));
}
