import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { isRemembered } from "../../options/remembered";
import { listed, quoted } from "../../spelling/wording";
import { namedForecasts, namedVariables } from "./choose-variables";
import { dataVariables, isObserved } from "./coordinates";
import { type Dataset, OUR_SOURCE, textOf, type Variable } from "./dataset";

/** The file without the fields that are neither the chosen parameter, nor observed, nor named by another option. */
export function withParameter(
  dataset: Dataset,
  options: ReadOptions,
  option: "parameter" | "obsParameter",
  isGrid: boolean,
): Dataset {
  const parameter = options[option];
  if (parameter === undefined) return dataset;
  const data = dataVariables(dataset);
  const find = (asked: string): Variable | undefined => {
    const isNamed = (name: string): boolean => name.toLowerCase() === asked.trim().toLowerCase();
    return (
      data.find(({ name }) => isNamed(name)) ?? data.find((own) => isNamed(textOf(own, "GRIB_shortName")))
    );
  };
  const found = parameter.split(",").map(find);
  const chosen = found.every((variable) => variable !== undefined) ? found : undefined;
  // A table that was taken from the grids has its own name for the forecasts.
  if (!chosen && !isGrid && (isRemembered(options, option) || textOf(dataset, "source") === OUR_SOURCE))
    return dataset;
  if (!chosen)
    throw new TailcastError(
      "BAD_DATA",
      say`${dataset.file}: the parameter ${quoted(parameter)} is not there; give ${{ option }} one of ${listed(data.map(({ name }) => name))}`,
    );
  const wanted = [...chosen, ...namedForecasts(data, options), ...namedVariables(data, options.obs)];
  const isKept = (variable: Variable): boolean =>
    !data.includes(variable) || wanted.includes(variable) || isObserved(variable.name);
  return { ...dataset, variables: dataset.variables.filter(isKept) };
}
