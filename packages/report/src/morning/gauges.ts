import { type Mark, type Side, sortedQuantile } from "@tailcast/core";
import {
  chanceText,
  countAtMost,
  digitsText,
  marksIn,
  noteOf,
  SIDES,
  sideOf,
  sideOfLevels,
  signOf,
} from "@tailcast/core/internal";
import type { Prediction } from "@tailcast/forecast";
import { tailOddsText } from "../page/format";

/** The chances at which the colour deepens. */
export const SHADE_STEPS = [0.01, 0.05, 0.2, 0.5, 0.8];
export const LIKELY = 0.5;
/** How rare the amounts of an outlook are. */
export const RARE_TEXT = { above: "passed once in 100 times", below: "undercut once in 10 times" };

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

/** One thing that the table and the map show of each row: the chance of passing a threshold, or else an extreme quantile. */
export interface Gauge {
  /** What all stations' thresholds have in common, such as "More than 20 mm". */
  readonly name: string;
  /** What a station's own level is called. */
  readonly label?: string;
  readonly side: Side;
  /** Each row's threshold. Absent if the values are no chances. */
  readonly amountAt?: (row: number) => number;
  readonly values: Float64Array;
}

/** The quantile at the outermost level of a side. By default that is the high side, unless all levels are low. */
export function outerQuantile(
  { quantiles }: Pick<Forecasts, "quantiles">,
  side = sideOfLevels(quantiles.map(({ level }) => level)),
): Forecasts["quantiles"][number] {
  return quantiles[side === "above" ? quantiles.length - 1 : 0];
}

/** The gauges of each side that has any, the low side first. */
export function bySide(gauges: readonly Gauge[]): Gauge[][] {
  return SIDES.toReversed()
    .map((side) => gauges.filter((gauge) => gauge.side === side))
    .filter(({ length }) => length > 0);
}

/** What makes a gauge's values rise with the risk: a chance does already, and a low quantile falls. */
export function riskSign({ amountAt, side }: Gauge): 1 | -1 {
  return amountAt ? 1 : signOf(side);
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

/** In how many more rows the first threshold is the further out. A level that only dry stations have may be low and still their highest. */
function rowsFurther(first: Gauge, second: Gauge): number {
  return first.values.reduce(
    (count, _, row) =>
      count +
      signOf(first.side) * (Math.sign((first.amountAt?.(row) ?? 0) - (second.amountAt?.(row) ?? 0)) || 0),
    0,
  );
}

/** The gauges of the low side and then of the high, each from the mildest on. An amount that is also a level of all stations is there once, as that level. */
export function gaugesOf(
  { exceedances, thresholds = [], outlook, quantiles, absent = [] }: Forecasts,
  units: string | undefined,
): Gauge[] {
  const isLevel = (amount: number, side: Side): boolean =>
    thresholds.some(
      ({ amounts, side: own = "above" }) =>
        own === side &&
        amounts.subarray(0, amounts.length - absent.length).every((other) => other === amount),
    );
  const gauges = [
    ...exceedances
      .filter(({ amount, side = "above" }) => !isLevel(amount, side))
      .map(({ amount, side = "above", values }) => ({
        name: `${side === "above" ? "More" : "Less"} than ${thresholdText(amount, units)}`,
        side,
        usual: amount,
        amountAt: () => amount,
        values,
      })),
    ...[...thresholds, ...(outlook?.rare ? [outlook.rare] : [])].map(
      ({ label, side = "above", amounts, values }) => ({
        name: `${side === "above" ? "Level" : "Below level"} “${label}”`,
        label,
        side,
        usual: sortedQuantile(amounts.filter(Number.isFinite).sort(), 0.5),
        amountAt: (row: number) => amounts[row],
        values,
      }),
    ),
  ].filter(({ usual }) => usual !== undefined);
  if (gauges.length > 0)
    return gauges.sort(
      (a, b) => signOf(a.side) - signOf(b.side) || rowsFurther(a, b) || signOf(a.side) * (a.usual - b.usual),
    );
  const { level, values } = outerQuantile({ quantiles });
  return [
    {
      name: `${passedText(sideOf(level))} with a chance of ${tailOddsText(level)}`,
      side: sideOf(level),
      values,
    },
  ];
}

/** What an observation has done to an amount that it lies beyond. */
export function passedText(side: Side): string {
  return side === "above" ? "Passed" : "Undercut";
}

/** The gauges for which a row has a threshold, less any plain amount that is also one of its levels. */
export function gaugesAt(gauges: readonly Gauge[], row: number): Gauge[] {
  const isLevel = ({ side, amountAt }: Gauge): boolean =>
    gauges.some(
      (own) => own.label !== undefined && own.side === side && own.amountAt?.(row) === amountAt?.(row),
    );
  return gauges.filter(
    (gauge) => !Number.isNaN(gauge.amountAt?.(row)) && (gauge.label !== undefined || !isLevel(gauge)),
  );
}

/**
 * A number to sort rows by, for the gauges of one side; NaN for one with nothing to show. First counts the outermost
 * threshold that is more likely passed than not, so that for any threshold those rows come before all others. Then counts
 * the mean chance.
 */
function ladderRisk(gauges: readonly Gauge[], row: number): number {
  if (!gauges[0].amountAt) return riskSign(gauges[0]) * gauges[0].values[row];
  // A station that lacks a threshold has at least the chance of its next further one.
  let [highestLikely, total, chance] = [0, 0, Number.NaN];
  for (let j = gauges.length - 1; j >= 0; j--) {
    if (!Number.isNaN(gauges[j].values[row])) chance = gauges[j].values[row];
    if (chance > LIKELY) highestLikely = Math.max(highestLikely, j + 1);
    total += chance || 0;
  }
  return Number.isNaN(chance) ? chance : highestLikely + total / (gauges.length + 1);
}

/** Gives each row the greater of its risks on the two sides; NaN for one with nothing to show. */
export function riskFinder(gauges: readonly Gauge[]): (row: number) => number {
  const ladders = bySide(gauges);
  return (row) => {
    const risks = ladders.map((ladder) => ladderRisk(ladder, row)).filter((risk) => !Number.isNaN(risk));
    return risks.length > 0 ? Math.max(...risks) : Number.NaN;
  };
}
