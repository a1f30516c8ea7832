import type { ForecastTable, Remark } from "@tailcast/core";
import { parseUnit, say, stationFinder, warning } from "@tailcast/core/internal";
import type { Model } from "../model";
import { misreadAdvice } from "./other-unit";

/** Warns of a table that shows no sign of what was done to the training forecasts when they were read. */
export function readingWarnings(model: Model, table: ForecastTable): Remark[] {
  const { input } = table;
  if (!model.input || input?.isLikeModel) return [];
  const remarks: Remark[] = [];
  const [came, kept] = [model.input.units, model.units].map((text) => (text ? parseUnit(text) : undefined));
  if (came?.kind && kept && came.name !== kept.name && !(input ? input.units : table.units)) {
    remarks.push(
      warning(
        "reading-forgotten",
        say`the training forecasts were converted from ${came.name} to ${kept.name}, but these state no unit and were not; if they are in ${came.name}, ${misreadAdvice({ model, table }, came, kept)}, or else say so with ${{ option: "units", value: kept.name }}`,
        { option: "units" },
      ),
    );
  }
  if (model.input.runningTotals && input && !input.runningTotals) {
    remarks.push(
      warning(
        "reading-forgotten",
        say`the training forecasts were running totals, but no differences were taken of these; if they are totals too, read them with ${{ option: "runningTotals" }}`,
        { option: "runningTotals" },
      ),
    );
  }
  const { period, areas } = model.input.options;
  if (period !== undefined && !table.period?.every((hours) => hours === period))
    remarks.push(
      warning(
        "reading-forgotten",
        `the training forecasts were gathered over ${period} h, but nothing shows that these were; read the files with the option model`,
        { option: "period" },
      ),
    );
  const findArea = stationFinder(areas?.map(({ area }) => area) ?? []);
  if (areas && table.station?.names.every((name) => findArea(name) < 0))
    remarks.push(
      warning(
        "reading-forgotten",
        "the training forecasts were averaged over areas, but these are of stations; read the files with the option model",
        { option: "areas" },
      ),
    );
  return remarks;
}
