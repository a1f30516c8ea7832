import { TailcastError } from "@tailcast/core";
import { distinctFinite, isExtreme, parseUnit, say, withoutNoise } from "@tailcast/core/internal";
import type { ModelLike, ReadOptions } from "../../options/read-options";
import { Remarks } from "../../raw/remarks";
import { spanText } from "../../spelling/wording";
import type { Settled } from "../columns/settle-columns";
import { fileOf, forecastColumns } from "../draft";
import { isBeforeStatistics } from "../memory/format-3";
import { type Coverage, spansOf, statedFor } from "./coverage";
import { forecastCoverage } from "./forecast-period";
import { observedCoverage, observedSteps } from "./observed-period";

/** What goes with the forecasts, and what with the observations. */
const SIDES = {
  forecasts: { unit: "forecastUnit", statistic: "statistic", period: "forecastPeriod" },
  observations: { unit: "obsUnit", statistic: "obsStatistic", period: "obsPeriod" },
} as const;

/** What each row covers: a mean over a bucket or over the run so far covers all of that. Remarks wait until it is settled again. */
function coverageOf(
  cases: Settled,
  options: ReadOptions,
  leads?: readonly number[],
): Pick<Coverage, "hours" | "basis"> {
  const { model, bucket, obsPeriod } = options;
  const stated = options[SIDES[cases.content].period] === undefined && statedFor(cases, "hours");
  if (stated) return { hours: stated, basis: "file" };
  if (cases.content === "observations") return observedCoverage(cases, observedSteps(cases), true, obsPeriod);
  const isTotal =
    options.runningTotals ?? ((bucket || model?.input?.runningTotals) && (!model || wasOfRates(model)));
  const spans = isTotal && spansOf({ ...cases, stated: { bucket } });
  if (spans) return { hours: spans, basis: "option" };
  return forecastCoverage(cases, { hasPeriod: true, isTotal: false, leads }, options, new Remarks());
}

/** Whether a model's training forecasts came as rates. */
export function wasOfRates(model: ModelLike | undefined): boolean {
  return parseUnit(model?.input?.units ?? "").per !== undefined;
}

/**
 * Turns, in place, the rates among the forecasts or the observations into the amounts over each row's period. A rate at
 * an instant stands for the step up to it, and the extremes of a rate stay rates. What is stated to be a sum is an amount
 * already. So is a depth per day, unless its period or its being a mean is stated, or shorter steps of it are to be summed.
 */
export function ratesToAmounts(
  given: Settled,
  content: keyof typeof SIDES,
  options: ReadOptions & { leads?: readonly number[] },
  remarks: Remarks,
): Settled {
  const { model } = options;
  const [side, option] = [SIDES[content], SIDES[given.content].period];
  const [unit, asked] = [given[side.unit], options[side.statistic]];
  const stated = asked ?? given.stated[side.statistic];
  if (!unit?.value.per || isExtreme(asked ?? options.statistic ?? model?.input?.statistic ?? stated))
    return given;
  const { kind, per } = unit.value;
  if (given.stated[side.statistic] === "sum") return { ...given, [side.unit]: { ...unit, value: per.depth } };
  const lengths = given.stated.hours?.some(Boolean) ? given.stated.hours : undefined;
  const cases = { ...given, stated: { ...given.stated, hours: lengths, [side.statistic]: "sum" } };
  const { hours, basis } = coverageOf(cases, options, options.leads);
  const spans = distinctFinite(hours);
  const isSure = stated === "mean" || wasOfRates(model) || ["option", "file"].includes(basis);
  const isSummed =
    (options.period ?? options.observations) !== undefined &&
    spans.length > 0 &&
    spans.every((span) => span < 24);
  if (kind !== "rate" && (isBeforeStatistics(model) || !(isSure || isSummed))) return given;

  const name = kind === "rate" ? unit.value.name : `${per.depth.name}/d`;
  const { table, forecastNames, spreadName = "" } = cases;
  const columns =
    content === "forecasts"
      ? forecastColumns(table, [...forecastNames, spreadName])
      : [table.obs ?? new Float64Array()];
  if (hours.some((length, row) => !(length > 0) && columns.some((values) => values[row] > 0)))
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(cases)}: the ${content} are rates in ${name}, and need a period to become amounts; state it, as in ${{ option, value: 1 }}`,
    );
  // Millimetres keep the digits that metres would lose to the rounding.
  const factors = hours.map((length) => (per.depth.scale * (length || 0)) / per.hours);
  for (const values of columns)
    for (let row = 0; row < values.length; row++)
      if (factors[row] !== 1) values[row] = withoutNoise(values[row] * factors[row]);
  const done = `turned the ${content} from rates into amounts over ${spans.map(spanText).join(" or ")}`;
  const values = { content, from: name, hours: spans };
  // Rain in mm/h or mm/day is often that of one hour or day, whatever its steps.
  const mayBeAmount = per.hours === 24 || (per.hours === 1 && spans[0] > 1);
  if (!isSure && (basis === "assumed" || mayBeAmount))
    remarks.warn(
      "rate-as-amount",
      say`${done}; if they are means over that, confirm it with ${{ option: side.statistic, value: "mean" }}, or else give their period to ${{ option }}`,
      values,
    );
  else remarks.note("rates-converted", done, values);
  return { ...cases, [side.unit]: { ...unit, value: parseUnit("mm"), rate: { ...unit.value, name } } };
}
