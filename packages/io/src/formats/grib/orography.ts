import type { GribContent, GribField } from "@tailcast/core/internal";

/** The short names of the ground's height and of its geopotential, at ECMWF, NCEP and the DWD. */
export const OROGRAPHY = ["orog", "z", "h", "hsurf"];

export function isOrography(field: GribField): field is GribField & { readonly content: GribContent } {
  return OROGRAPHY.includes(field.parameter.toLowerCase()) && field.content?.levelType === "surface";
}
