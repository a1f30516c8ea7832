import type { StatedPeriod } from "../raw/raw-table";

/** GRIB's step types, which cfgrib also copies to NetCDF. "instant" is not here, as rain often has it. */
export const STEP_STATISTICS: ReadonlyMap<string, StatedPeriod["statistic"]> = new Map([
  ["accum", "sum"],
  ["avg", "mean"],
  ["max", "maximum"],
  ["min", "minimum"],
] as const);
