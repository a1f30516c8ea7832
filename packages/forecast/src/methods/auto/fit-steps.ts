import type { Cases, FittedMethod, MethodContext } from "@tailcast/core";
import { distinctValues, traitsOf } from "@tailcast/core/internal";
import type { MethodOptions } from "../../options/options";
import { widened } from "./estimate";
import { fitRegression } from "./fit-regression";
import { type Limited, limitGrossErrors } from "./gross-errors";
import { findForecasts } from "./monotone/forecasts";
import { fitMonotone } from "./monotone/monotone";
import { forecastsIn } from "./nearby/sources";
import { fitNearby } from "./nearby/steps";
import { covariatesUsed } from "./network/columns";
import { fitNetwork } from "./network/fit-network";
import { addNetwork } from "./network/network";
import { pluginNotes } from "./plugin-notes";
import { assemble, freeModel, type Steps } from "./steps";
import { tailStep, withLogistic } from "./tail-step";
import { fitWorkingScale } from "./working-scale";

/**
 * A tail that is fitted to few independent times runs low, and the logistic's does not. So the logistic keeps up to
 * this share of each quantile: half of that at this many times, and next to nothing at five times as many.
 */
const LOGISTIC = { share: 0.5, times: 300 };

/** Stations share their weather, so an archive is worth no more rows than it has times. */
function logisticShare({ length, time }: Cases, dependence: number, { variable }: MethodContext): number {
  const times = Math.min(length / dependence, time ? distinctValues(time).length : length);
  return traitsOf(variable).isUnknown ? 0 : LOGISTIC.share / (1 + (times / LOGISTIC.times) ** 2);
}

/** Fits all steps but the last, and gives only what that needs, so that their many columns can be freed. */
function fitLogistic(
  cases: Cases,
  given: Float64Array,
  context: MethodContext,
): { steps: Steps; logistic: Cases } & Pick<Limited, "observed" | "notes"> {
  const scale = fitWorkingScale(given, context.variable);
  const limited = limitGrossErrors(cases, given, scale, context);
  const fit = fitRegression(cases, limited, scale, context);
  const { steps: nearby, estimate } = fitNearby(fit, limited.y, scale, context);
  const learned = fitNetwork(fit, nearby, limited.y, scale, context);
  if (learned) addNetwork(estimate, fit.inputs, learned.network, learned.parts);
  const share = logisticShare(cases, fit.dependence, context);
  return {
    steps: { scale, regression: fit.regression, nearby, network: learned?.network, share },
    logistic: withLogistic(cases, widened(estimate)),
    observed: limited.observed,
    notes: limited.notes,
  };
}

export function fitSteps(
  cases: Cases,
  given: Float64Array,
  context: MethodContext,
  options: MethodOptions,
): FittedMethod {
  const { steps, logistic, observed, notes } = fitLogistic(cases, given, context);
  const tail = tailStep(options, steps.scale, steps.share).fit(logistic, observed, context);
  const used = {
    covariates: covariatesUsed(cases, steps.regression, steps.network !== undefined),
    nearby: forecastsIn(steps.nearby),
  };
  // A refit only measures how the fit varies, which the free model shows as well.
  const forecasts = context.isRefit ? undefined : findForecasts(cases, observed, used, steps.scale, context);
  const monotone = forecasts && fitMonotone(cases, forecasts, freeModel(steps, tail, context), context);
  return assemble(steps, tail, monotone, context, [...notes, ...pluginNotes(options)]);
}
