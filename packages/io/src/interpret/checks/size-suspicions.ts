import type { Remark, Variable } from "@tailcast/core";
import {
  convertUnit,
  parseUnit,
  say,
  traitsOf,
  UNIT_KINDS,
  type Unit,
  unitWord,
  warning,
} from "@tailcast/core/internal";
import { spanText } from "../../spelling/wording";
import type { AgreedUnits } from "../amounts/agree-units";
import { LEAST_SIZED_ROWS, type Pairs, typicalSize } from "../amounts/sample";
import type { Fact } from "../facts";

/** Ratios short of that of metres need this many rows and days, as a dry spell can give them too. */
const LEAST_ROWS_FOR_SMALL_RATIOS = 50;
export const LEAST_DAYS = 20;

/** At one time all stations may share a forecast that failed, so even the ratio of metres needs this many times. */
const LEAST_TIMES = 5;

/** Ratios of typical sizes, well beyond any bias, from which the smaller side looks to be in metres or inches. */
export const METRES_RATIO = 200;
const INCHES_RATIO = 15;

/** Halfway, on a log scale, from the 1,000 of metres against millimetres to the 10,000 against their tenths. */
const METRES_TO_TENTHS_RATIO = 3162;

/** Under the right units, the two sides differ by less than this factor. */
const MOST_BIAS = 3;

/** From this ratio the larger side looks to be in tenths of a millimetre. */
const TENTHS_RATIO = 7;

/** Halfway from the 25.4 of inches to the 35.3 of cubic feet. */
const CUBIC_FEET_RATIO = 30;

/** The gap between K and °C, and how far the bias of a forecast may move it. */
const KELVIN_GAP = 273;
const KELVIN_SLACK = 30;

/** Summed observations that exceed the forecasts this many times, and about as many as they have parts, were whole already. */
const SUMMED_RATIO = 3;
const PARTS_SLACK = 2;

/** Every third hour gives a third of the rain, and few forecasts are this much too wet. */
const SAMPLED_RATIO = 0.4;

/** What is known of the two sides besides their values. */
export interface Scales extends Omit<AgreedUnits, "unitNotes"> {
  readonly variable?: Variable;
  /** Whether the forecasts look like running totals, which are several times too large. */
  readonly isTotal: boolean;
  /** How many distinct valid times and days the pairs have. */
  readonly extent: { readonly times: number; readonly days: number };
}

/** The units of the smaller and the larger of two sides that would explain their sizes. */
function explanation(
  small: readonly number[],
  large: readonly number[],
  scales: Scales,
): [string, string] | undefined {
  const [smallSize, largeSize] = [small, large].map(typicalSize);
  const kind = parseUnit(scales.units ?? "").kind;
  if (
    kind !== "flow" &&
    Math.abs(largeSize - smallSize - KELVIN_GAP) < KELVIN_SLACK &&
    large.every((value) => value > KELVIN_GAP / 2)
  )
    return ["degC", "K"];
  // A ratio means nothing for a quantity that goes below zero, beyond the noise of packing.
  if (!(smallSize > 0) || small.some((value) => value < -smallSize)) return undefined;
  const ratio = largeSize / smallSize;
  const isNeverDry = !small.includes(0) && !large.includes(0);
  const mayBeFlow = kind
    ? kind === "flow"
    : !(scales.variable && traitsOf(scales.variable).hasDryDays) && isNeverDry;
  if (scales.extent.times < LEAST_TIMES) return undefined;
  if (ratio > METRES_RATIO && mayBeFlow && (kind || scales.variable)) return ["m3/s", "l/s"];
  if (ratio > METRES_RATIO) return ["m", ratio > METRES_TO_TENTHS_RATIO ? "0.1mm" : "mm"];
  if (scales.isTotal || small.length < LEAST_ROWS_FOR_SMALL_RATIOS || scales.extent.days < LEAST_DAYS)
    return undefined;
  const flowsFrom = kind || scales.variable ? INCHES_RATIO : CUBIC_FEET_RATIO;
  if (mayBeFlow && ratio > flowsFrom) return ["m3/s", "cfs"];
  if (ratio > INCHES_RATIO) return ["in", "mm"];
  return ratio > TENTHS_RATIO && kind !== "flow" ? ["mm", "0.1mm"] : undefined;
}

/** Values as their file has them, before they were converted. */
function asWritten(
  values: readonly number[],
  unit: Fact<Unit> | undefined,
  units: string | undefined,
): number[] {
  const written = Float64Array.from(values);
  if (unit?.value.kind && units !== undefined) convertUnit(written, parseUnit(units), unit.value);
  return [...written];
}

/** Where just one side states its unit, that one and the unit that makes the other side's size fit best. */
function besideStated(
  sides: readonly { values: readonly number[]; unit?: Fact<Unit> }[],
): string[] | undefined {
  const stated = sides.filter(({ unit }) => unit?.basis === "file" || unit?.basis === "option");
  const unit = stated[0]?.unit?.value;
  const suspects = unit?.kind ? UNIT_KINDS[unit.kind].suspects : [];
  // A ratio says nothing of units that have zeros of their own.
  if (stated.length !== 1 || !unit?.kind || suspects.some(({ offset }) => offset !== 0)) return undefined;
  const other = sides.find((side) => side !== stated[0])?.values ?? [];
  const wanted = (typicalSize(stated[0].values) * unit.scale) / typicalSize(other);
  const misfit = ({ scale }: Unit): number => Math.abs(Math.log(scale / wanted));
  const [best] = suspects.toSorted((a, b) => misfit(a) - misfit(b));
  if (!(misfit(best) < Math.log(MOST_BIAS))) return undefined;
  return sides.map((side) => unitWord(side === stated[0] ? unit : best));
}

/** A warning if the sizes of the two sides differ as two units do. Its advice is for the values as the files have them. */
export function unitSuspicion({ observed, forecast }: Pairs, scales: Scales): Remark | undefined {
  // Beside a known unit, one that cannot be converted has its own warning, and explains any size.
  const kinds = [scales.obsUnit, scales.forecastUnit].flatMap((unit) => (unit ? [unit.value.kind] : []));
  if (observed.length < LEAST_SIZED_ROWS || new Set(kinds).size > 1) return undefined;
  const sides = [
    { name: "observations", option: "obsUnits", values: observed, unit: scales.obsUnit },
    { name: "forecasts", option: "units", values: forecast, unit: scales.forecastUnit },
  ];
  const bySize = (among: typeof sides) =>
    among.toSorted((a, b) => typicalSize(a.values) - typicalSize(b.values));
  const explain = ([small, large]: typeof sides) => explanation(small.values, large.values, scales);
  if (!explain(bySize(sides))) return undefined;
  const ofRates = sides.find(({ unit }) => unit?.rate);
  if (ofRates) {
    const [own, other] = [ofRates, ...sides.filter((side) => side !== ofRates)];
    const ratio = Number((typicalSize(own.values) / typicalSize(other.values)).toPrecision(3));
    return warning(
      "units-differ",
      say`the ${own.name}, turned from rates into amounts, are ${ratio} times the ${other.name}; if they were amounts already, give ${{ option: own.option, value: "mm" }}, or else state the others' unit with ${{ option: other.option }}`,
      { ratio },
    );
  }
  const written = bySize(
    sides.map((side) => ({ ...side, values: asWritten(side.values, side.unit, scales.units) })),
  );
  // If the values agree as they are written, the conversion is to blame.
  const both = scales.units as string;
  const units = besideStated(written) ?? explain(written) ?? [both, both];
  const [small, large] = written;
  const [smallSize, largeSize] = written.map(({ values }) => Number(typicalSize(values).toPrecision(3)));
  const asIf = units[0] === units[1] ? `both in ${units[0]}` : `in ${units[0]} against ${units[1]}`;
  return warning(
    "units-differ",
    say`the ${small.name} average ${smallSize} and the ${large.name} ${largeSize}, as if ${asIf}; if so, give ${{ option: small.option, value: units[0] }} and ${{ option: large.option, value: units[1] }}`,
    { [small.option]: units[0], [large.option]: units[1] },
  );
}

/** A warning if observations that were summed in `parts` come out about that many times too large. */
export function sumSuspicion(
  pairs: Pairs,
  { parts, hours, isStated }: { parts: number; hours: number; isStated: boolean },
): Remark | undefined {
  const ratio = ratioOf(pairs);
  if (!(ratio > SUMMED_RATIO && Math.abs(Math.log(ratio / parts)) < Math.log(PARTS_SLACK))) return undefined;
  const otherwise = isStated
    ? ""
    : say`, or if they are no sums, give ${{ option: "variable" }} or ${{ option: "statistic" }}`;
  return warning(
    "observations-summed-twice",
    say`the summed observations are ${ratio.toFixed(1)} times the forecasts, as if each had covered ${spanText(hours)} already; if so, give ${{ option: "obsPeriod", value: hours }}${otherwise}`,
    { obsPeriod: hours },
  );
}

/** A warning if amounts that were taken to cover their `step` are as small as those of one hour of it would be. */
export function sampleSuspicion(pairs: Pairs, step: number): Remark | undefined {
  const ratio = ratioOf(pairs);
  if (!(ratio < SAMPLED_RATIO && ratio * step > 1 / MOST_BIAS)) return undefined;
  return warning(
    "observations-too-low",
    say`the observations are only ${ratio.toFixed(2)} times the forecasts, as if each covered a part of the ${spanText(step)} up to it; give those of every hour, or if they cover it all, confirm it with ${{ option: "obsPeriod", value: step }}`,
    { ratio, obsPeriod: step },
  );
}

/** The observations' typical size over that of the forecasts; NaN of too few rows. */
function ratioOf({ observed, forecast }: Pairs): number {
  return observed.length < LEAST_SIZED_ROWS ? Number.NaN : typicalSize(observed) / typicalSize(forecast);
}
