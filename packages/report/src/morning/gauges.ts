import { type Mark, sortedQuantile } from "@tailcast/core";
import { chanceText, countAtMost, digitsText, marksIn, noteOf } from "@tailcast/core/internal";
import type { Prediction } from "@tailcast/forecast";
import { oddsText } from "../page/format";

/** The chances at which the colour deepens. */
export const SHADE_STEPS = [0.01, 0.05, 0.2, 0.5, 0.8];
export const LIKELY = 0.5;

/** What the page needs of a prediction. */
export type Forecasts = Omit<Prediction, "warnings" | "remarks" | "marks"> &
  Partial<Pick<Prediction, "warnings" | "remarks" | "marks">>;

/** A row's marks. Where a program has written the row's note itself, they are read from that. */
export function marksAt({ marks, rowNotes }: Forecasts, row: number): readonly Mark[] {
  if (marks && noteOf(marks[row]) === rowNotes[row]) return marks[row];
  return marksIn(rowNotes[row], "method-note");
}

export function hasForecast({ forecasts }: { readonly forecasts: Forecasts }, row: number): boolean {
  return !Number.isNaN(forecasts.quantiles[0].values[row]);
}

/** One thing that the table and the map show of each row: the chance of passing a threshold, or else a high quantile. */
export interface Gauge {
  /** What all stations' thresholds have in common, such as "More than 20 mm". */
  readonly name: string;
  /** What a station's own level is called. */
  readonly label?: string;
  /** Each row's threshold. Absent if the values are no chances. */
  readonly amountAt?: (row: number) => number;
  readonly values: Float64Array;
}

/** The forecasts at their highest level. */
export function topQuantile({ quantiles }: Pick<Forecasts, "quantiles">): Forecasts["quantiles"][number] {
  return quantiles[quantiles.length - 1];
}

export function amountText(amount: number, units: string | undefined, digits = 3): string {
  return digitsText(amount, digits) + (units ? ` ${units}` : "");
}

/** A threshold, with all the digits that a user would give it. */
export function thresholdText(amount: number, units: string | undefined): string {
  return amountText(amount, units, 6);
}

export function valueText({ amountAt }: Gauge, value: number, units: string | undefined): string {
  return amountAt ? chanceText(value) : amountText(value, units);
}

/** From 0 for next to no chance. It goes by the chance as it is written, so that equal numbers have one colour. */
export function shadeOf({ amountAt }: Gauge, value: number): number {
  return amountAt ? countAtMost(SHADE_STEPS, Number(value.toFixed(value < 0.01 ? 3 : 2))) : 0;
}

/** In how many more rows the first threshold is the higher than the lower. A level that only dry stations have may be low and still their highest. */
function rowsHigher(first: Gauge, second: Gauge): number {
  return first.values.reduce(
    (count, _, row) => count + (Math.sign((first.amountAt?.(row) ?? 0) - (second.amountAt?.(row) ?? 0)) || 0),
    0,
  );
}

/** The gauges, by rising threshold. An amount that is also a level of all stations is there once, as that level. */
export function gaugesOf(
  { exceedances, thresholds = [], outlook, quantiles, absent = [] }: Forecasts,
  units: string | undefined,
): Gauge[] {
  const isLevel = (amount: number): boolean =>
    thresholds.some(({ amounts }) =>
      amounts.subarray(0, amounts.length - absent.length).every((own) => own === amount),
    );
  const gauges = [
    ...exceedances
      .filter(({ amount }) => !isLevel(amount))
      .map(({ amount, values }) => ({
        name: `More than ${thresholdText(amount, units)}`,
        usual: amount,
        amountAt: () => amount,
        values,
      })),
    ...[...thresholds, ...(outlook?.rare ? [outlook.rare] : [])].map(({ label, amounts, values }) => ({
      name: `Level “${label}”`,
      label,
      usual: sortedQuantile(amounts.filter(Number.isFinite).sort(), 0.5),
      amountAt: (row: number) => amounts[row],
      values,
    })),
  ].filter(({ usual }) => usual !== undefined);
  if (gauges.length > 0) return gauges.sort((a, b) => rowsHigher(a, b) || a.usual - b.usual);
  const { level, values } = topQuantile({ quantiles });
  return [{ name: `Passed with a chance of ${oddsText(level)}`, values }];
}

/** The gauges for which a row has a threshold, less any plain amount that is also one of its levels. */
export function gaugesAt(gauges: readonly Gauge[], row: number): Gauge[] {
  const levels = gauges.flatMap(({ label, amountAt }) => (label === undefined ? [] : amountAt?.(row)));
  return gauges.filter(
    ({ label, amountAt }) =>
      !Number.isNaN(amountAt?.(row)) && (label !== undefined || !levels.includes(amountAt?.(row))),
  );
}

/**
 * A number to sort rows by; NaN for one with nothing to show. First counts the highest threshold that is more likely
 * passed than not, so that for any threshold those rows come before all others. Then counts the mean chance.
 */
export function riskOf(gauges: readonly Gauge[], row: number): number {
  if (!gauges[0].amountAt) return gauges[0].values[row];
  // A station that lacks a threshold has at least the chance of its next higher one.
  let [highestLikely, total, chance] = [0, 0, Number.NaN];
  for (let j = gauges.length - 1; j >= 0; j--) {
    if (!Number.isNaN(gauges[j].values[row])) chance = gauges[j].values[row];
    if (chance > LIKELY) highestLikely = Math.max(highestLikely, j + 1);
    total += chance || 0;
  }
  return Number.isNaN(chance) ? chance : highestLikely + total / (gauges.length + 1);
}
