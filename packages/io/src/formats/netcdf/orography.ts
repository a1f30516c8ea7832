import { type Dataset, textOf, type Variable } from "./dataset";

const STANDARD_NAMES = ["surface_altitude", "surface_geopotential"];
/** As CMIP, cfgrib, COSMO and WRF call it. A `z` with a level is no orography, and is told by its dimensions. */
const NAMES = /^(?:orog(?:raphy)?|altitude|elevation|hsurf|hgt|z)$/i;

/** The field of the ground's height on a grid with these dimensions, if the file has one. */
export function orographyOf({ variables }: Dataset, dimensions: readonly string[]): Variable | undefined {
  return variables.find(
    (variable) =>
      dimensions.every((name) => variable.dimensions.includes(name)) &&
      (STANDARD_NAMES.includes(textOf(variable, "standard_name")) ||
        (NAMES.test(variable.name) && variable.dimensions.length === dimensions.length)),
  );
}
