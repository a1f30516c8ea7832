import { listed } from "../../../spelling/wording";
import { coordinateOf, hasTimeUnits } from "../coordinates";
import { type Dataset, textOf, type Variable, withAttributes } from "../dataset";
import type { Habit } from "./habit";

/** The variables in the unit that verif states once for the whole file. */
const AMOUNTS = /^(obs|fcst|x|ensemble(_mean)?)$/;

/** `pit` is made from the observation, so as a covariate it would give the answer away. The others hold chances. */
const LEFT_OUT = /^(pit|cdf|pdf)$/;

/** Many of verif's files do not say what they are, but its names and dimensions show it. */
function isVerif(dataset: Dataset): boolean {
  const conventions = textOf(dataset, "Conventions");
  if (/^verif/i.test(conventions) || dataset.attributes.has("verif_version")) return true;
  const time = coordinateOf(dataset, "time");
  if (!time || !coordinateOf(dataset, "leadtime")) return false;
  const isOnAllThree = ({ name, dimensions }: Variable): boolean =>
    AMOUNTS.test(name) && ["time", "leadtime", "location"].every((axis) => dimensions.includes(axis));
  const isPlain = !time.attributes.has("standard_name") && !/CF/.test(conventions);
  return isPlain && dataset.variables.some(isOnAllThree);
}

function restated(dataset: Dataset, variable: Variable): Variable {
  const units = textOf(variable, "units");
  if (variable.name === "time")
    return withAttributes(variable, {
      standard_name: "forecast_reference_time",
      units: hasTimeUnits(variable) ? units : "seconds since 1970-01-01",
    });
  if (variable.name === "leadtime") return withAttributes(variable, { units: units || "hours" });
  if (!AMOUNTS.test(variable.name)) return variable;
  return withAttributes(variable, { units: units || textOf(dataset, "units") });
}

/** In verif's files, `time` is the issue time in Unix seconds, and `leadtime` is in hours. */
export const verif: Habit = (dataset, note) => {
  if (!isVerif(dataset)) return dataset;
  const leftOut = dataset.variables.filter(({ name }) => LEFT_OUT.test(name));
  if (leftOut.length > 0)
    note(
      "columns-not-read",
      `verif's probabilities are not read: ${listed(leftOut.map(({ name }) => name))}`,
      { columns: leftOut.map(({ name }) => name) },
    );
  const kept = dataset.variables.filter((variable) => !leftOut.includes(variable));
  return { ...dataset, variables: kept.map((variable) => restated(dataset, variable)) };
};
