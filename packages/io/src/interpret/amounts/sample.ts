import { mean } from "simple-statistics";

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** At most `most` rows from all over a table. Irrational steps cannot fall in with its cycle of leads or stations. */
export function sampleRows(rows: number, most: number): Int32Array {
  return new Int32Array(Math.min(rows, most)).map((_, i) =>
    rows <= most ? i : Math.floor(((i * GOLDEN_RATIO) % 1) * rows),
  );
}

/** With fewer rows, one shower or its absence sets the typical size. */
export const LEAST_SIZED_ROWS = 20;

/** Enough rows to tell a typical size, or a correlation to within 0.02. */
export const PAIRED_ROWS = 10_000;

/** Some of the rows that have both an observation and a forecast, with the mean of the forecasts. */
export interface Pairs {
  readonly rows: readonly number[];
  readonly observed: readonly number[];
  readonly forecast: readonly number[];
}

/** The mean of a row's forecasts; NaN if it has none. */
export function meanForecast(forecasts: readonly Float64Array[], row: number): number {
  let [sum, count] = [0, 0];
  for (const values of forecasts) {
    if (Number.isNaN(values[row])) continue;
    sum += values[row];
    count++;
  }
  return sum / count;
}

export function samplePairs(obs: Float64Array, forecasts: readonly Float64Array[]): Pairs {
  const [rows, observed, forecast]: number[][] = [[], [], []];
  for (const row of sampleRows(obs.length, PAIRED_ROWS)) {
    const centre = meanForecast(forecasts, row);
    if (Number.isNaN(centre + obs[row])) continue;
    rows.push(row);
    observed.push(obs[row]);
    forecast.push(centre);
  }
  return { rows, observed, forecast };
}

/** The share of the largest values that may be gross errors. */
const TRIMMED_SHARE = 0.01;

/** The mean without the very largest values; NaN of none. */
export function typicalSize(values: readonly number[]): number {
  const kept = Float64Array.from(values)
    .sort()
    .subarray(0, Math.ceil((1 - TRIMMED_SHARE) * values.length));
  return kept.length > 0 ? mean([...kept]) : Number.NaN;
}
