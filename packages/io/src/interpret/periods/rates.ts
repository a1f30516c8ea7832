import { TailcastError } from "@tailcast/core";
import { distinctFinite, isExtreme, parseUnit, say, withoutNoise } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { Remarks } from "../../raw/remarks";
import { spanText } from "../../spelling/wording";
import type { Settled } from "../columns/settle-columns";
import { fileOf, forecastColumns } from "../draft";
import { isBeforeStatistics } from "../memory/format-3";
import { type Coverage, statedFor } from "./coverage";
import { forecastCoverage } from "./forecast-period";
import { observedCoverage, observedSteps } from "./observed-period";

/** What goes with the forecasts, and what with the observations. */
const SIDES = {
  forecasts: { unit: "forecastUnit", statistic: "statistic", period: "forecastPeriod" },
  observations: { unit: "obsUnit", statistic: "obsStatistic", period: "obsPeriod" },
} as const;

/** What each row would cover if it were an amount. Its remarks are made when that is settled again. */
function coverageOf(
  cases: Settled,
  options: ReadOptions,
  leads?: readonly number[],
): Pick<Coverage, "hours" | "basis"> {
  const stated = options[SIDES[cases.content].period] === undefined && statedFor(cases, "hours");
  if (stated) return { hours: stated, basis: "file" };
  return cases.content === "forecasts"
    ? forecastCoverage(cases, { hasPeriod: true, isTotal: false, leads }, options, new Remarks())
    : observedCoverage(cases, observedSteps(cases), true, options.obsPeriod);
}

/**
 * Turns, in place, the rates among the forecasts or the observations into the amounts over each row's period. A rate at
 * an instant stands for the step up to it, and the extremes of a rate stay rates. A depth per day is a day's amount, unless
 * its period or its being a mean is stated.
 */
export function ratesToAmounts(
  given: Settled,
  content: keyof typeof SIDES,
  options: ReadOptions & { leads?: readonly number[] },
  remarks: Remarks,
): Settled {
  const { model } = options;
  const [side, option] = [SIDES[content], SIDES[given.content].period];
  const [unit, stated] = [given[side.unit], given.stated[side.statistic]];
  const wanted = options[side.statistic] ?? options.statistic ?? model?.input?.statistic ?? stated;
  if (!unit?.value.per || isExtreme(wanted)) return given;
  const { name, kind, per } = unit.value;
  const isOfPeriod =
    stated === "mean" || (stated !== "sum" && (options[option] ?? given.stated.hours) !== undefined);
  if (kind !== "rate" && (!isOfPeriod || isBeforeStatistics(model))) return given;

  const lengths = given.stated.hours?.some(Boolean) ? given.stated.hours : undefined;
  const cases = { ...given, stated: { ...given.stated, hours: lengths, [side.statistic]: "sum" } };
  const { hours, basis } = coverageOf(cases, options, options.leads);
  const { table, forecastNames, spreadName = "" } = cases;
  const columns =
    content === "forecasts"
      ? forecastColumns(table, [...forecastNames, spreadName])
      : table.obs
        ? [table.obs]
        : [];
  if (hours.some((length, row) => !(length > 0) && columns.some((values) => values[row] > 0)))
    throw new TailcastError(
      "BAD_DATA",
      say`${fileOf(cases)}: the ${content} are rates in ${name}, and need a period to become amounts; state it, as in ${{ option, value: 1 }}`,
    );
  // Millimetres keep the digits that metres would lose to the rounding.
  const factor = per.depth.scale / per.hours;
  for (const values of columns)
    for (let row = 0; row < values.length; row++)
      values[row] = withoutNoise(values[row] * factor * (hours[row] || 0));
  const spans = distinctFinite(hours);
  const done = `turned the ${content} from rates into amounts over ${spans.map(spanText).join(" or ")}`;
  const values = { content, from: name, hours: spans };
  // Rain in mm/h is often that of one hour, sampled less often.
  const mayBeSampled = per.hours === 1 && spans[0] > 1 && !["option", "file"].includes(basis);
  if ((basis === "assumed" || mayBeSampled) && stated !== "mean" && model?.input?.units !== name)
    remarks.warn(
      "rate-as-amount",
      say`${done}, though nothing states their period; confirm it with ${{ option, value: spans[0] }}, or give that another span`,
      values,
    );
  else remarks.note("rates-converted", done, values);
  return { ...cases, [side.unit]: { ...unit, value: parseUnit("mm"), rate: unit.value } };
}
