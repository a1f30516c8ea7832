import type { ReadOptions } from "../../options/read-options";
import { isCoordinate } from "../../spelling/column-names";
import { namedCovariates } from "./choose-variables";
import { dataVariables, dimensionKind, kindOf } from "./coordinates";
import type { Dataset, Variable } from "./dataset";
import type { RowGrid } from "./row-grid";

/** Whether a variable describes the one level of a field, as height0 and height1 do in MET Norway's files. */
export function isOfLevel(dataset: Dataset, { dimensions, shape }: Variable): boolean {
  return shape.join() === "1" && dimensionKind(dataset, dimensions[0]) === "height";
}

/** The variables that may become columns of their own: data, and what describes the place of each row. */
export function covariatesOf(dataset: Dataset, rows: RowGrid, options: ReadOptions): Variable[] {
  const fitting = dataset.variables.filter((variable) => rows.fits(variable));
  const [data, named] = [dataVariables(dataset), namedCovariates(fitting, options)];
  const isOfPlace = (variable: Variable): boolean => {
    const kind = kindOf(variable);
    // Delft-FEWS gives the position twice, as lat and lon and as y and x.
    if (kind === "latitude" || kind === "longitude")
      return (
        isCoordinate(variable.name) ||
        !fitting.some((other) => kindOf(other) === kind && isCoordinate(other.name))
      );
    return variable.dimensions.length > 0 && (kind === "height" || (variable.type === "text" && !kind));
  };
  return fitting.filter(
    (variable) =>
      named.includes(variable) ||
      ((data.includes(variable) || isOfPlace(variable)) && !isOfLevel(dataset, variable)),
  );
}
