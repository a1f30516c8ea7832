import {
  converted,
  convertUnit,
  parseUnit,
  rangeOf,
  say,
  traitsOf,
  UNIT_KINDS,
  type Unit,
} from "@tailcast/core/internal";
import type { ModelLike, ReadOptions } from "../../options/read-options";
import type { Remarks } from "../../raw/remarks";
import { quoted } from "../../spelling/wording";
import type { AgreedUnits } from "../amounts/agree-units";
import type { Settled } from "../columns/settle-columns";
import { forecastColumns } from "../draft";
import type { Fact } from "../facts";
import { isBeforeStatistics } from "./format-3";

/** Whatever is within this many times the reach of the training data is possible, as a depth need not be rain. */
const TRAINING_FACTOR = 2;

/** Under this share of the values, zeros aside, impossible ones are gross errors and say nothing of the unit. */
const STRAY_SHARE = 0.02;

/** Whether values could be in a unit. Records of rain grow with the root of its `days`. */
function isPossible(columns: readonly Float64Array[], unit: Unit, model: ModelLike, days: number): boolean {
  if (!unit.kind) return true;
  const { suspects, possible } = UNIT_KINDS[unit.kind];
  const [standard, held] = [suspects[0], parseUnit(model.units ?? suspects[0].name)];
  // The record is that of rain, and a depth that the model holds in another unit is no rain.
  if (unit.kind === "depth" && held.name !== standard.name) return true;
  const seen = rangeOf(model.groups.flatMap(({ range }) => range)).map((end) =>
    converted(end, held, standard),
  );
  const bounds = [
    Math.min(possible[0], TRAINING_FACTOR * seen[0]),
    Math.max(possible[1] * (unit.kind === "depth" ? Math.sqrt(days) : 1), TRAINING_FACTOR * seen[1]),
  ].map((end) => converted(end, standard, unit));
  let [count, impossible] = [0, 0];
  for (const values of columns) {
    for (const value of values) {
      if (Math.abs(value) > 0) count++;
      if (value < bounds[0] || value > bounds[1]) impossible++;
    }
  }
  return impossible <= STRAY_SHARE * count;
}

/** The unit of values that state none: that of the model's training data, unless they are impossible in it. */
function rememberedUnit(
  columns: readonly Float64Array[],
  option: "units" | "obsUnits",
  { model, days }: { model?: ModelLike; days: number },
  remarks: Remarks,
): Fact<Unit> | undefined {
  const name = model?.input?.[option];
  if (!model || name === undefined || columns.length === 0) return undefined;
  const remembered = parseUnit(name);
  const inferable = remembered.kind ? UNIT_KINDS[remembered.kind].inferable : [];
  const value = [remembered, parseUnit(model.units ?? name), ...inferable].find(
    (unit) => unit.kind === remembered.kind && isPossible(columns, unit, model, days),
  );
  if (!value || value.name === remembered.name) return { value: remembered, basis: "model" };
  remarks.warn(
    "unit-impossible",
    say`the ${option === "units" ? "forecasts" : "observations"} are impossible in ${name}, the unit of the model's training data, and are taken to be in ${value.name}; confirm it with ${{ option, value: value.name }}`,
    { option, from: name, to: value.name },
  );
  return { value, basis: "data" };
}

/** Labels rates as amounts for a model of the formats 1 to 3 that was fitted to them as they stood. They are converted, in place, to its own. */
function asFittedRates(cases: Settled, model: ModelLike | undefined, remarks: Remarks): Settled {
  const [own, fitted] = [cases.forecastUnit, parseUnit(model?.input?.units ?? model?.units ?? "")];
  if (own?.value.kind !== "rate" || fitted.kind !== "rate" || !isBeforeStatistics(model)) return cases;
  for (const values of forecastColumns(cases.table, cases.forecastNames))
    convertUnit(values, own.value, fitted);
  const text = `the forecasts stay rates in ${fitted.name}, as the model's training data did; fit it again to get amounts`;
  remarks.warn("rate-as-amount", text, { units: fitted.name });
  return {
    ...cases,
    forecastUnit: { ...own, value: { ...parseUnit(model?.units ?? fitted.name), per: undefined } },
  };
}

/** A table with the units that a model remembers, where it states none. `withObs` tells whether its observations are used. */
export function withRememberedUnits(
  cases: Settled,
  withObs: boolean,
  options: ReadOptions,
  remarks: Remarks,
): Settled {
  const { model, runningTotals = model?.input?.runningTotals } = options;
  const { table, forecastNames } = cases;
  // A total may span the whole run.
  const days = runningTotals ? Math.max(1, rangeOf(table.lead ?? [])[1] / 24 || 1) : 1;
  const forecastUnit =
    cases.forecastUnit ??
    rememberedUnit(forecastColumns(table, forecastNames), "units", { model, days }, remarks);
  const obs = withObs && table.obs ? [table.obs] : [];
  const obsUnit = cases.obsUnit ?? rememberedUnit(obs, "obsUnits", { model, days: 1 }, remarks);
  return asFittedRates({ ...cases, forecastUnit, obsUnit }, model, remarks);
}

/** Converts, in place, the predictor and covariates that state another unit than they did in a model's training data. */
export function toTrainingUnits(
  { table, columnUnits }: Settled,
  model: ModelLike | undefined,
  remarks: Remarks,
): void {
  for (const [name, spelling] of model?.input?.columnUnits ?? []) {
    const [unit, trained, values] = [columnUnits.get(name), parseUnit(spelling), table.numbers.get(name)];
    if (!unit || !values || unit.name === trained.name) continue;
    if (unit.kind === trained.kind) {
      convertUnit(values, unit, trained);
      remarks.note(
        "unit-converted",
        `converted ${quoted(name)} from ${unit.name} to ${trained.name}, as in the model's training data`,
        { column: name, from: unit.name, to: trained.name },
      );
    } else
      remarks.warn(
        "covariate-unit-differs",
        `${quoted(name)} is in ${unit.name}, but was in ${trained.name} in the model's training data; give the same quantity`,
        { column: name },
      );
  }
}

/** Says what became of forecasts that state a unit, for a model that knows none. Only a depth is converted, as rain is. */
export function explainUnitlessModel(
  model: ModelLike | undefined,
  { units, forecastUnit }: AgreedUnits,
  remarks: Remarks,
): void {
  if (!model || model.units !== undefined || !forecastUnit?.value.kind) return;
  const isConverted = units !== forecastUnit.value.name;
  if (!isConverted && forecastUnit.value.kind === "depth") return;
  const taken = `the model's training data stated no unit, and are taken to have been in ${units}`;
  if (units === traitsOf(model.settings.variable).unit)
    remarks.note("training-unit-assumed", taken, { units });
  else
    remarks.warn(
      "training-unit-unknown",
      say`${taken}, so ${isConverted ? "these are converted to that" : "nothing is converted"}; fit it again with ${{ option: "units" }} to say what they were in`,
      { units },
    );
}
