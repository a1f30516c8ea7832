import { type ForecastTable, type Remark, TailcastError, type Variable } from "@tailcast/core";
import {
  DEFAULT_VARIABLE,
  parseUnit,
  possibleRange,
  rangeOf,
  say,
  traitsOf,
  UNKNOWN_VARIABLE,
  variableOfKind,
  warning,
} from "@tailcast/core/internal";
import { observationsOf } from "./columns";
import { memberReach } from "./members";

/** Members further below zero than this share of the mean top member are no packing noise, but another variable. */
const NEGATIVE_SHARE = 0.1;

/** Returns the variable, or throws if the data go below its floor. `scale` is a typical top member, if the table may lack one. */
export function checkVariable(table: ForecastTable, variable: Variable, scale = 0): Variable {
  if (traitsOf(variable).floor < 0) return variable;
  const { typical, least } = memberReach(table);
  const [leastObserved] = rangeOf(table.obs ?? []);
  if (leastObserved >= 0 && least >= -NEGATIVE_SHARE * Math.max(typical, scale)) return variable;
  const what = leastObserved < 0 ? `observations go down to ${leastObserved}` : `members go down to ${least}`;
  const unit = table.units ? ` ${table.units}` : "";
  // Forecasts alone are checked against a model, whose variable only a new fit can change.
  const verb = table.obs ? "give" : "fit a model with";
  throw new TailcastError(
    "BAD_DATA",
    say`the ${what}${unit}, which ${variable} cannot; ${verb} ${{ option: "variable", value: "temperature" }} or ${{ option: "variable", value: "other" }}, or if that is a code, list it in ${{ option: "missing" }} as the file writes it`,
  );
}

/** Precipitation, unless another variable is named or the observations go below zero. */
export function guessVariable(table: ForecastTable, given: Variable | undefined): Variable {
  if (given !== undefined) return checkVariable(table, given);
  return rangeOf(observationsOf(table))[0] < 0 ? UNKNOWN_VARIABLE : DEFAULT_VARIABLE;
}

/** Warns if rain was only assumed, and the unit or the observations are those of something else. */
export function variableWarnings(table: ForecastTable, given: Variable | undefined): Remark[] {
  if (given !== undefined) return [];
  const [least, greatest] = rangeOf(table.obs ?? []);
  const [coldest, hottest] = possibleRange(parseUnit("K"));
  const looksLikeKelvin = coldest <= least && least <= greatest && greatest <= hottest;
  const { kind, name } = parseUnit(table.units ?? (looksLikeKelvin ? "K" : ""));
  const value = variableOfKind(kind) ?? DEFAULT_VARIABLE;
  if (value === DEFAULT_VARIABLE) return [];
  return [
    warning(
      "variable-doubtful",
      say`the values are taken for ${DEFAULT_VARIABLE}, but ${table.units ? "are" : "seem to be"} in ${name}; if they are ${value}, give ${{ option: "variable", value }}`,
      { variable: value },
    ),
  ];
}
