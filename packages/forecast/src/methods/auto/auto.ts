import type { Cases, FittedMethod, Json, MethodContext, Remark } from "@tailcast/core";
import { distinctValues, noted, remarksOf, savedFields, traitsOf, VARIABLES } from "@tailcast/core/internal";
import { type Committee, restoreCommittee } from "@tailcast/regression/internal";
import type { MethodOptions } from "../../options/options";
import type { BuiltIn, RestorableMethod } from "../parts/built-in";
import { withFallback } from "../parts/fallback";
import { thresholdShares } from "../parts/threshold-method";
import { scaledWithDryDays } from "../scaled";
import { restoreBlended } from "./blended";
import { widened } from "./estimate";
import { type Limited, limitGrossErrors } from "./gross-errors";
import { addNearby, fitNearby, type NearbyStep, restoreStep, saveStep } from "./nearby-steps";
import { addNetwork, fitNetwork, OUTPUTS } from "./network-step";
import { inputsOf } from "./pool-terms";
import {
  describeRegression,
  estimateOf,
  fitRegression,
  type Regression,
  restoreRegression,
  saveRegression,
} from "./regression";
import { tailStep, withLogistic } from "./tail-step";
import { fitWorkingScale, restoreWorkingScale, type WorkingScale } from "./working-scale";

/**
 * A tail that is fitted to few independent times runs low, and the logistic's does not. So the logistic keeps up to
 * this share of each quantile: half of that at this many times, and next to nothing at five times as many.
 */
const LOGISTIC = { share: 0.5, times: 300 };

/** The steps that lead to a logistic distribution for each case. */
interface Steps {
  readonly scale: WorkingScale;
  readonly regression: Regression;
  readonly network?: Committee;
  readonly nearby: readonly NearbyStep[];
  /** The share of each quantile that this distribution keeps. */
  readonly share: number;
}

function assemble(
  steps: Steps,
  tail: FittedMethod,
  context: MethodContext,
  notes: readonly Remark[] = [],
): FittedMethod {
  const { scale, regression, network, nearby, share } = steps;
  return Object.freeze<FittedMethod>({
    ...noted([...notes, ...remarksOf(tail)]),
    parts: [
      describeRegression(regression, scale, context),
      ...(network ? [`network: ${Math.round(100 * network.share)}% of its correction`] : []),
      ...(nearby.length > 0 ? [`where known: ${nearby.map(({ source }) => source.name).join(", ")}`] : []),
      ...(tail.parts ?? []),
    ],
    stations: [...(regression.stations?.own.keys() ?? [])],
    predict(cases) {
      const inputs = inputsOf(cases, regression.basis, scale, context);
      const estimate = estimateOf(inputs, regression, context, true);
      if (network) addNetwork(estimate, inputs, regression, network);
      for (const step of nearby) addNearby(estimate, inputs, step, scale);
      return tail.predict(withLogistic(cases, widened(estimate)));
    },
    toJSON: () => ({
      scale: scale.save(),
      logistic: saveRegression(regression),
      network: network?.toJSON() ?? null,
      nearby: nearby.map(saveStep),
      share,
      tail: tail.toJSON?.() ?? null,
    }),
  });
}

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
  const { regression, inputs, estimate } = fit;
  const network = fitNetwork(fit, limited.y, scale.floor, context);
  if (network) addNetwork(estimate, inputs, regression, network);
  const nearby = fitNearby(fit, limited.y, scale, context);
  const share = logisticShare(cases, fit.dependence, context);
  return {
    steps: { scale, regression, network, nearby, share },
    logistic: withLogistic(cases, widened(estimate)),
    observed: limited.observed,
    notes: limited.notes,
  };
}

function fitSteps(
  cases: Cases,
  given: Float64Array,
  context: MethodContext,
  options: MethodOptions,
): FittedMethod {
  const { steps, logistic, observed, notes } = fitLogistic(cases, given, context);
  const tail = tailStep(options, steps.scale, steps.share).fit(logistic, observed, context);
  return assemble(steps, tail, context, notes);
}

function restoreSteps(saved: Json, context: MethodContext, options: MethodOptions): FittedMethod {
  const fields = savedFields(saved, "auto");
  const scale = restoreWorkingScale(fields.value("scale"), context.variable);
  const steps = {
    scale,
    regression: restoreRegression(fields.value("logistic"), scale, context),
    network: fields.has("network") ? restoreCommittee(fields.value("network"), OUTPUTS) : undefined,
    nearby: fields.list("nearby").map(restoreStep),
    share: fields.number("share", 0, 1),
  };
  return assemble(
    steps,
    tailStep(options, scale, steps.share).restore(fields.value("tail"), context),
    context,
  );
}

/** Another variable may follow a lone predictor along any curve, which a regression would only blur. */
function isLonePredictor(cases: Cases, { variable }: MethodContext): boolean {
  const { ensemble, spread, covariates, station, nearby } = cases;
  return (
    traitsOf(variable).isUnknown === true &&
    !ensemble &&
    !spread &&
    !nearby &&
    covariates.length === 0 &&
    new Set(station).size < 2
  );
}

/** `scaled` forecasts alone where a regression has nothing to add, as also where all observations are the same. */
function autoMethod(options: MethodOptions): RestorableMethod {
  const alone = scaledWithDryDays(options);
  return {
    name: "auto",
    limitsOutliersOf: VARIABLES.filter((variable) => !traitsOf(variable).isUnknown),
    usesNearby: true,
    fit: (cases, observed, context) =>
      isLonePredictor(cases, context) || observed.every((value) => value === observed[0])
        ? alone.fit(cases, observed, context)
        : fitSteps(cases, observed, context, options),
    restore(saved, context) {
      const fields = savedFields(saved, "auto");
      if (fields.has("inner")) return restoreBlended(options)(saved, context);
      return fields.has("logistic") ? restoreSteps(saved, context, options) : alone.restore(saved, context);
    },
  };
}

/**
 * Tailcast's default. A regression gives each case a logistic distribution, from the ensemble, season, hour, station
 * and covariates. A network corrects it, and so do the rows nearby where they pay. `scaled` then gives the errors their shape.
 */
export const auto: BuiltIn = {
  make: (options) => withFallback(autoMethod(options)),
  optionShares: (options, situation) => ({ ...thresholdShares(options, situation), predictor: 1 }),
};
