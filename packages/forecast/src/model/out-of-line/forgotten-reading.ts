import type { ForecastTable } from "@tailcast/core";
import { parseUnit, stationFinder } from "@tailcast/core/internal";
import type { Model } from "../model";
import { misreadAdvice } from "./other-unit";

/** Warns of a table that shows no sign of what was done to the training forecasts when they were read. */
export function readingWarnings(model: Model, table: ForecastTable): string[] {
  const { input } = table;
  if (!model.input || input?.isLikeModel) return [];
  const warnings: string[] = [];
  const [came, kept] = [model.input.units, model.units].map((text) => (text ? parseUnit(text) : undefined));
  if (came?.kind && kept && came.name !== kept.name && !(input ? input.units : table.units)) {
    warnings.push(
      `the training forecasts were converted from ${came.name} to ${kept.name}, but these state no unit and were not; if they are in ${came.name}, ${misreadAdvice({ model, table }, came, kept)}, or else say so with \`units: "${kept.name}"\``,
    );
  }
  if (model.input.runningTotals && input && !input.runningTotals) {
    warnings.push(
      "the training forecasts were running totals, but no differences were taken of these; if they are totals too, read them with `runningTotals`",
    );
  }
  const { period, areas } = model.input.options;
  if (period !== undefined && !table.period?.every((hours) => hours === period))
    warnings.push(
      `the training forecasts were gathered over ${period} h, but nothing shows that these were; read the files with the option model`,
    );
  const findArea = stationFinder(areas?.map(({ area }) => area) ?? []);
  if (areas && table.station?.names.every((name) => findArea(name) < 0))
    warnings.push(
      "the training forecasts were averaged over areas, but these are of stations; read the files with the option model",
    );
  return warnings;
}
