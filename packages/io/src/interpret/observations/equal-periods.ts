import { TailcastError } from "@tailcast/core";
import { rangeOf, say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { spanText } from "../../spelling/wording";
import { LEAST_SIZED_ROWS, sampleForecasts, samplePairs, typicalSize } from "../amounts/sample";
import { fileOf } from "../draft";
import { LONGEST_STEP } from "../periods/coverage";
import type { Side } from "./pairings";

/** A mean or a maximum over this many hours or fewer does for the value at an instant. */
const NEARLY_INSTANT = 1;

/** The observations' typical size over that of the forecasts, as far as their units tell; NaN of too few rows. */
function sizeRatio(
  forecasts: Side,
  observed: Side,
  columns: readonly Float64Array[],
  joined: Float64Array,
): number {
  const pairs = samplePairs(joined, sampleForecasts(columns));
  const [ours, theirs] = [forecasts.cases.forecastUnit, observed.cases.obsUnit];
  const scale = ours && theirs ? theirs.value.scale / ours.value.scale : 1;
  return pairs.rows.length < LEAST_SIZED_ROWS
    ? Number.NaN
    : (scale * typicalSize(pairs.observed)) / typicalSize(pairs.forecast);
}

/** Refuses or doubts observations that were joined one to one, though they seem to cover another period. */
export function checkEqualPeriods(
  forecasts: Side,
  observed: Side,
  {
    columns,
    joined,
    isAmount,
    mayBeAmount,
  }: { columns: readonly Float64Array[]; joined: Float64Array; isAmount: boolean; mayBeAmount: boolean },
  remarks: Remarks,
): void {
  const [[, ours], [theirs]] = [rangeOf(forecasts.coverage.hours), rangeOf(observed.coverage.hours)];
  const { step } = observed.coverage;
  if (!Number.isFinite(ours) && step < LONGEST_STEP && (isAmount || forecasts.cases.hasDatesAlone)) {
    remarks.warn(
      "period-unknown",
      say`the observations come every ${spanText(step)}, and each forecast was joined to the one at its time, as its period is not known; state it, as in ${{ option: "forecastPeriod", value: 24 }} or ${{ option: "forecastPeriod", value: 0 }}`,
      { step },
    );
    return;
  }
  if (mayBeAmount && !(ours >= 0) && step < Math.min(forecasts.coverage.step || LONGEST_STEP, LONGEST_STEP))
    remarks.warn(
      "period-unknown",
      say`the observations come every ${spanText(step)}, and each forecast was joined to the one at its time; confirm it with ${{ option: "statistic", value: "instant" }}, or if the forecasts are sums, give ${{ option: "statistic", value: "sum" }}`,
      { step },
    );
  if (isAmount && forecasts.coverage.basis === "assumed" && ours === theirs && forecasts.cases.table.lead)
    remarks.note(
      "period-assumed",
      say`each forecast is taken to cover ${spanText(ours)}, as the observations do; if not, give ${{ option: "forecastPeriod" }}`,
      { hours: ours },
    );
  const reach = Number.isFinite(ours) ? ours : forecasts.coverage.step;
  if (!(Number.isFinite(theirs) && theirs > Math.max(reach, isAmount ? 0 : NEARLY_INSTANT))) return;

  const isStated = ["option", "file"].includes(forecasts.coverage.basis);
  const clash = `the observations cover ${spanText(theirs)}, but the forecasts ${isStated ? "cover" : "come every"} ${spanText(reach)}`;
  const mend = say`bring the forecasts to that period with ${{ option: "period", value: theirs }}, or if each has it already, give ${{ option: "forecastPeriod", value: theirs }}`;
  const ratio = isAmount ? sizeRatio(forecasts, observed, columns, joined) : Number.NaN;
  // Halfway, on a log scale, between sizes that agree and sizes that differ as the periods do.
  const isEqual = ratio < Math.sqrt(theirs / reach);
  const areBothStated = isStated && observed.coverage.basis !== "data";
  if (isAmount && (areBothStated || ratio >= Math.sqrt(theirs / reach)))
    throw new TailcastError("BAD_DATA", say`${fileOf(observed.cases)}: ${clash}; ${mend}`);
  if (isEqual)
    remarks.note(
      "period-assumed",
      `${clash}; as their sizes agree, both are taken to cover the same period`,
      { hours: theirs },
    );
  else remarks.warn("periods-differ", say`${clash}; ${mend}`, { hours: reach, obsHours: theirs });
}
