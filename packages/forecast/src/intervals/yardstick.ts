import type { ForecastMethod } from "@tailcast/core";
import { UNKNOWN_VARIABLE } from "@tailcast/core/internal";
import { tailOf } from "../methods/parts/estimators";
import { scaledWithDryDays, WEATHER_THRESHOLD } from "../methods/scaled";

/** A model that assumes little about the tail, to hold another method's forecasts against. */
export const yardstick: ForecastMethod = {
  name: "yardstick",
  fit(cases, observed, context) {
    const tail = tailOf({ tail: "gpd" }, { ...context, variable: UNKNOWN_VARIABLE });
    return scaledWithDryDays({ ...WEATHER_THRESHOLD, tail }).fit(cases, observed, context);
  },
};
