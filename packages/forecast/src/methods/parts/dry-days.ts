import {
  type Cases,
  type Columns,
  type DryDayModel,
  type FittedMethod,
  type ForecastMethod,
  pick,
  rowsWhere,
  savedFields,
} from "@tailcast/core";
import { logistic, mixDryDays } from "@tailcast/pointmass";
import { selectCases } from "../../cases/select-cases";
import { withFallback } from "./fallback";

/** What the chance of a dry day depends on. */
export interface DryCovariates {
  readonly description: string;
  of(cases: Cases): Columns;
}

/** For precipitation, fits the method to the wet days and mixes in a logistic chance of a dry one. */
export function withDryDays(
  method: Required<ForecastMethod>,
  covariates: DryCovariates,
): Required<ForecastMethod> {
  const onAllRows = withFallback(method);
  const onWetDays = withFallback(method, "wet days");

  const mix = (dry: DryDayModel, wet: FittedMethod): FittedMethod =>
    Object.freeze<FittedMethod>({
      notes: [...(dry.notes ?? []), ...(wet.notes ?? [])],
      parts: [`dry days: logistic in ${covariates.description}`, ...(wet.parts ?? [])],
      predict: (cases) => mixDryDays(dry.predict(covariates.of(cases)), wet.predict(cases)),
      toJSON: () => ({ dry: dry.toJSON?.() ?? null, wet: wet.toJSON?.() ?? null }),
    });

  return {
    name: method.name,
    fit(cases, observed, context) {
      if (context.variable !== "precipitation") return onAllRows.fit(cases, observed, context);
      const wetRows = rowsWhere(cases.length, (row) => observed[row] > 0);
      const dry = logistic().fit({ x: covariates.of(cases), y: observed.map((value) => +(value <= 0)) });
      return mix(dry, onWetDays.fit(selectCases(cases, wetRows), pick(observed, wetRows), context));
    },
    restore(saved, context) {
      if (context.variable !== "precipitation") return onAllRows.restore(saved, context);
      const fields = savedFields(saved, method.name);
      return mix(logistic().restore(fields.value("dry")), onWetDays.restore(fields.value("wet"), context));
    },
  };
}
