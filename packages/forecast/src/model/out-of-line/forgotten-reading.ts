import type { ForecastTable, Phrase, Remark } from "@tailcast/core";
import { gatheredAs, parseUnit, STATISTIC_WORDS, say, stationFinder, warning } from "@tailcast/core/internal";
import type { Model } from "../model";
import { misreadAdvice } from "./other-unit";

/** Warns of a table that shows no sign of what was done to the training forecasts when they were read. */
export function readingWarnings(model: Model, table: ForecastTable): Remark[] {
  const { input } = table;
  if (!model.input || input?.isLikeModel) return [];
  const remarks: Remark[] = [];
  function warn(option: string, phrase: Phrase, values?: Remark["values"]): void {
    remarks.push(warning("reading-forgotten", phrase, { option, ...values }));
  }
  const [came, kept] = [model.input.units, model.units].map((text) => (text ? parseUnit(text) : undefined));
  if (came?.kind && kept && came.name !== kept.name && !(input ? input.units : table.units)) {
    const advice = misreadAdvice({ model, table }, came, kept);
    warn(
      "units",
      say`the training forecasts were converted from ${came.name} to ${kept.name}, but these state no unit and were not; if they are in ${came.name}, ${advice.text}, or else say so with ${{ option: "units", value: kept.name }}`,
      { from: came.name, to: kept.name, ...advice.values },
    );
  }
  if (model.input.runningTotals && input && !input.runningTotals) {
    warn(
      "runningTotals",
      say`the training forecasts were running totals, but no differences were taken of these; if they are totals too, read them with ${{ option: "runningTotals" }}`,
    );
  }
  const { period, areas } = model.input.options;
  if (period !== undefined && !table.period?.every((hours) => hours === period))
    warn(
      "period",
      `the training forecasts were gathered over ${period} h, but nothing shows that these were; read the files with the option model`,
    );
  const fitted = model.input.statistic;
  if (
    fitted &&
    model.input.isStatisticStated &&
    table.statistic &&
    gatheredAs(table.statistic) !== gatheredAs(fitted)
  )
    warn(
      "statistic",
      `the training forecasts were ${STATISTIC_WORDS[fitted]}, but these are ${STATISTIC_WORDS[table.statistic]}; read the files with the option model`,
    );
  const findArea = stationFinder(areas?.map(({ area }) => area) ?? []);
  if (areas && table.station?.names.every((name) => findArea(name) < 0))
    warn(
      "areas",
      "the training forecasts were averaged over areas, but these are of stations; read the files with the option model",
    );
  return remarks;
}
