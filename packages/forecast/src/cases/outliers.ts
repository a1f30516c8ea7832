import { type ForecastTable, rowsWhere, sortedQuantile, type Variable } from "@tailcast/core";

/**
 * An observation is absurd if it lies this many times as far from the median as the yardstick does. For a tail
 * of the variable's kind that happens by chance in well under one record in a hundred; `other` may be Cauchy.
 */
const FACTORS: Readonly<Record<Variable, number>> = { precipitation: 5, wind: 3, temperature: 2, other: 100 };
/** The yardstick is the fourth most extreme value, or the one at this share, so that a few errors cannot hide each other. */
const YARDSTICK_SHARE = 0.001;
/** With fewer values than this on a side, nothing there can be called absurd. */
const FEWEST = 20;
/** A value that the forecast came this close to is taken as real. */
const FORECAST_SHARE = 1 / 3;

function placeOf({ time, station }: ForecastTable, row: number): string {
  const when =
    time && Number.isFinite(time[row]) ? ` on ${new Date(time[row]).toISOString().slice(0, 10)}` : "";
  return when + (station ? ` at ${station.names[station.codes[row]]}` : "");
}

/** The rows whose observations are plausible, and a note that names the others. */
export function plausibleRows(
  table: ForecastTable,
  observed: Float64Array,
  predictor: Float64Array,
  variable: Variable,
): { rows: Int32Array; notes: string[] } {
  const sorted = observed.toSorted();
  const median = sortedQuantile(sorted, 0.5);
  const rank = Math.max(4, Math.ceil(YARDSTICK_SHARE * sorted.length));
  const limit = (at: (rank: number) => number | undefined, sign: number): number =>
    sign * ((at(FEWEST) ?? median) - median) > 0
      ? median + FACTORS[variable] * ((at(rank) as number) - median)
      : sign * Number.POSITIVE_INFINITY;
  const [least, most] = [limit((r) => sorted[r - 1], -1), limit((r) => sorted[sorted.length - r], 1)];
  const isAbsurd = (row: number): boolean => {
    const isForecast = (predictor[row] - median) / (observed[row] - median) > FORECAST_SHARE;
    return (observed[row] < least || observed[row] > most) && !isForecast;
  };
  const absurd = rowsWhere(table.rows, isAbsurd);
  const named = Array.from(absurd.slice(0, 3), (row) => `${observed[row]}${placeOf(table, row)}`).join(", ");
  const more = absurd.length > 3 ? ` and ${absurd.length - 3} more` : "";
  return {
    rows: rowsWhere(table.rows, (row) => !isAbsurd(row)),
    notes:
      absurd.length > 0
        ? [
            `the observation ${named}${more} is far beyond all others and its forecast, so no model learns from it; check it, or list it in --missing`,
          ]
        : [],
  };
}
