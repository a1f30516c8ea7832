import { predict } from "../src/index";

const LEVELS = [0.0005, 0.01, 0.2, 0.5, 0.8, 0.95, 0.99, 0.995, 0.99995];
const ROUNDING = 1e-8;

/** Each quantile or chance that is lower for `raised` than for the same row of `table`, and each `dry` that is higher. */
export function fallsBetween(model, table, raised, exceed) {
  const [before, after] = [table, raised].map((own) => {
    const { quantiles, exceedances, dry } = predict(model, own, { levels: LEVELS, exceed });
    return [...quantiles, ...exceedances, { wet: true, values: dry.map((chance) => 1 - chance || 0) }];
  });
  return before.flatMap(({ values, ...column }, j) =>
    Array.from(values, (from, row) => ({ ...column, row, from, to: after[j].values[row] })).filter(
      ({ from, to }) => !(to >= from - ROUNDING * Math.max(1, Math.abs(from))),
    ),
  );
}
