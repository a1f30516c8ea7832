import { convertUnit, parseUnit, rangeOf, type Unit } from "@tailcast/core/internal";
import type { ModelLike } from "../../options/read-options";
import { quoted } from "../../spelling/wording";
import type { AgreedUnits } from "../amounts/agree-units";
import type { Settled } from "../columns/settle-columns";
import type { Remarks } from "../draft";
import type { Fact } from "../facts";

/** A little beyond the world's records, in the standard unit of each kind. Rain is that of one day. */
const POSSIBLE = {
  depth: { unit: "mm", least: Number.NEGATIVE_INFINITY, most: 2000 },
  temperature: { unit: "degC", least: -100, most: 70 },
  speed: { unit: "m/s", least: Number.NEGATIVE_INFINITY, most: 120 },
};

/** Whatever is within this many times the reach of the training data is possible, as a depth need not be rain. */
const TRAINING_FACTOR = 2;

/** Under this share of the values, zeros aside, impossible ones are gross errors and say nothing of the unit. */
const STRAY_SHARE = 0.02;

/** Whether values could be in a unit. Records of rain grow with the root of its `days`. */
function isPossible(columns: readonly Float64Array[], unit: Unit, model: ModelLike, days: number): boolean {
  if (!unit.kind || unit.kind === "flow") return true;
  const { unit: standard, least, most } = POSSIBLE[unit.kind];
  const seen = Float64Array.from(rangeOf(model.groups.flatMap(({ range }) => range)));
  convertUnit(seen, parseUnit(model.units ?? standard), parseUnit(standard));
  const bounds = Float64Array.of(
    Math.min(least, TRAINING_FACTOR * seen[0]),
    Math.max(most * (unit.kind === "depth" ? Math.sqrt(days) : 1), TRAINING_FACTOR * seen[1]),
  );
  convertUnit(bounds, parseUnit(standard), unit);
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
export function rememberedUnit(
  columns: readonly Float64Array[],
  option: "units" | "obsUnits",
  { model, days }: { model?: ModelLike; days: number },
  { warnings }: Remarks,
): Fact<Unit> | undefined {
  const name = model?.input?.[option];
  if (!model || name === undefined || columns.length === 0) return undefined;
  const remembered = parseUnit(name);
  const value = [name, model.units ?? name, "mm", "degC", "K"]
    .map(parseUnit)
    .find((unit) => unit.kind === remembered.kind && isPossible(columns, unit, model, days));
  if (!value || value.name === name) return { value: remembered, basis: "model" };
  warnings.push(
    `the ${option === "units" ? "forecasts" : "observations"} are impossible in ${name}, the unit of the model's training data, and are taken to be in ${value.name}; confirm it with \`${option}: "${value.name}"\``,
  );
  return { value, basis: "data" };
}

/** Converts, in place, the predictor and covariates that state another unit than they did in a model's training data. */
export function toTrainingUnits(
  { table, columnUnits }: Settled,
  model: ModelLike | undefined,
  { notes, warnings }: Remarks,
): void {
  for (const [name, spelling] of model?.input?.columnUnits ?? []) {
    const [unit, trained, values] = [columnUnits.get(name), parseUnit(spelling), table.numbers.get(name)];
    if (!unit || !values || unit.name === trained.name) continue;
    if (unit.kind === trained.kind) {
      convertUnit(values, unit, trained);
      notes.push(
        `converted ${quoted(name)} from ${unit.name} to ${trained.name}, as in the model's training data`,
      );
    } else
      warnings.push(
        `${quoted(name)} is in ${unit.name}, but was in ${trained.name} in the model's training data; give the same quantity`,
      );
  }
}

/** Says what became of forecasts that state a unit, for a model that knows none. Only rain has a usual one. */
export function explainUnitlessModel(
  model: ModelLike | undefined,
  { units, forecastUnit }: AgreedUnits,
  { notes, warnings }: Remarks,
): void {
  if (!model || model.units !== undefined || !forecastUnit?.value.kind) return;
  const taken = `the model's training data stated no unit, and are taken to have been in ${units}`;
  if (forecastUnit.value.kind !== "depth")
    warnings.push(`${taken}, so nothing is converted; fit it again with \`units\` to say what they were in`);
  else if (units !== forecastUnit.value.name) notes.push(taken);
}
