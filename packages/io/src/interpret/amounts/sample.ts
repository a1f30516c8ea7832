import { mean } from "simple-statistics";

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** At most `most` rows from all over a table. Irrational steps cannot fall in with its cycle of leads or stations. */
export function sampleRows(rows: number, most: number): Int32Array {
  return new Int32Array(Math.min(rows, most)).map((_, i) =>
    rows <= most ? i : Math.floor(((i * GOLDEN_RATIO) % 1) * rows),
  );
}

/** Rows enough to judge by. */
export const JUDGED_ROWS = 5000;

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

/** Some rows from all over a table, ascending, with the mean of the forecasts in each; NaN where there are none. */
export interface ForecastSample {
  readonly rows: Int32Array;
  readonly centres: Float64Array;
}

export function sampleForecasts(forecasts: readonly Float64Array[]): ForecastSample {
  const rows = sampleRows(forecasts[0]?.length ?? 0, PAIRED_ROWS).sort();
  const [sums, counts] = [new Float64Array(rows.length), new Int32Array(rows.length)];
  for (const values of forecasts) addPresent(values, rows, sums, counts);
  return { rows, centres: sums.map((sum, i) => sum / counts[i]) };
}

function addPresent(values: Float64Array, rows: Int32Array, sums: Float64Array, counts: Int32Array): void {
  for (let i = 0; i < rows.length; i++) {
    if (Number.isNaN(values[rows[i]])) continue;
    sums[i] += values[rows[i]];
    counts[i]++;
  }
}

export function samplePairs(obs: Float64Array, { rows: sample, centres }: ForecastSample): Pairs {
  const [rows, observed, forecast]: number[][] = [[], [], []];
  for (let i = 0; i < sample.length; i++) {
    const row = sample[i];
    const centre = centres[i];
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
