import { meanAndSpread } from "@tailcast/cst";

/** Under this many stations, their variance cannot be told. */
const FEWEST_STATIONS = 3;

/**
 * A slope of `residuals` on `exposure` for each station, shrunk towards the pool's zero by empirical Bayes.
 * The variance between stations is DerSimonian and Laird's estimate, so stations that do not differ get none.
 */
export function stationEffects(
  stations: readonly string[],
  residuals: Float64Array,
  exposure: Float64Array,
): Map<string, number> {
  const sums = new Map<string, { score: number; information: number }>();
  const variance = meanAndSpread(residuals.map((value) => value ** 2)).mean;
  stations.forEach((station, row) => {
    const sum = sums.get(station) ?? { score: 0, information: 0 };
    sum.score += (exposure[row] * residuals[row]) / variance;
    sum.information += exposure[row] ** 2 / variance;
    sums.set(station, sum);
  });
  const known = [...sums].filter(([, { information }]) => information > 0);
  const excess = known.reduce((sum, [, { score, information }]) => sum + score ** 2 / information - 1, 0);
  const between = excess / known.reduce((sum, [, { information }]) => sum + information, 0);
  if (known.length < FEWEST_STATIONS || !(between > 0)) return new Map();
  return new Map(
    known.map(([station, { score, information }]) => [station, score / (information + 1 / between)]),
  );
}
