import { createRandom, deriveSeed, type Random } from "@tailcast/core";
import { scaled } from "@tailcast/cst";
import { fit, predict, tableFromColumns } from "@tailcast/forecast";
import { mean } from "simple-statistics";
import { t4 } from "../error-quantiles";

const LEVEL = 0.99;
const COVARIATES = 10;
/** The error is averaged over this many new rows, whose noise is then small beside that of the fit. */
const TEST_ROWS = 500;

function uniformColumns(rows: number, random: Random): Float64Array[] {
  return Array.from({ length: COVARIATES }, () =>
    Float64Array.from({ length: rows }, () => 2 * random() - 1),
  );
}

/** The mean squared error at level 0.99 for Y = (1 + 1{X₁ > 0})·t₄ with ten uniform covariates, by method. */
export function covariatesReplication({ n }: { n: number }, replication: number): Record<string, number> {
  const random = createRandom(deriveSeed(1, "covariates", replication));
  const quantile = (first: number, level: number): number => (first > 0 ? 2 : 1) * t4(level);
  const x = uniformColumns(n, random);
  const y = x[0].map((first) => quantile(first, random()));
  const at = uniformColumns(TEST_ROWS, random);
  const error = (forecast: Float64Array): number =>
    mean(Array.from(at[0], (first, i) => (forecast[i] - quantile(first, LEVEL)) ** 2));
  // In reverse, so that the covariate that matters gains nothing from coming first.
  const named = (columns: Float64Array[]): Record<string, Float64Array> =>
    Object.fromEntries(columns.map((column, j) => [`x${j + 1}`, column] as const).reverse());
  const training = tableFromColumns({ ...named(x), obs: y });
  const auto = fit(training, { variable: "other", covariates: ["*"], refits: 0 });
  return {
    "scaled, no covariates": error(
      scaled().fit(new Float64Array(n), y).quantile(LEVEL, new Float64Array(TEST_ROWS)),
    ),
    scaled: error(scaled().fit({ columns: x }, y).quantile(LEVEL, { columns: at })),
    auto: error(predict(auto, tableFromColumns(named(at)), { levels: [LEVEL] }).quantiles[0].values),
  };
}
