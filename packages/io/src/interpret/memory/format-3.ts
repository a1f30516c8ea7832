// A model of the formats 1 to 3 knows no statistic, and must get today's values as it got those of its training:
//  - Windows average whatever is not summed, and differences of totals are clipped at 0 before they are summed.
//  - A statistic in a column or in NetCDF's `step_type` is not read, and neither is a unit in full-width brackets.
//  - Only sums have a period that steps can show, only GRIB states totals, and windows stay within their runs.
//  - Rain per hour in a column's name is the amount of one hour, and a rate that it was fitted to stays a rate.
//  - The date of a daily observation is that on which its period ends, and GRIB's fields go by their short names.

import type { ModelLike } from "../../options/read-options";
import { isFormat1 } from "./format-1";

/** Whether a model's training files were read before values knew their statistic. */
export function isBeforeStatistics(model: ModelLike | undefined): boolean {
  return model?.input ? model.input.statistic === undefined : isFormat1(model);
}
