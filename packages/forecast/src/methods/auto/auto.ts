import type { Cases, Distributions, FittedMethod, Json, MethodContext, Remark } from "@tailcast/core";
import {
  distinctValues,
  markOf,
  noted,
  noteOf,
  remarksOf,
  savedFields,
  traitsOf,
  VARIABLES,
} from "@tailcast/core/internal";
import type { MethodOptions } from "../../options/options";
import type { BuiltIn, RestorableMethod } from "../parts/built-in";
import { withFallback } from "../parts/fallback";
import { thresholdShares } from "../parts/threshold-method";
import { scaledWithDryDays } from "../scaled";
import { restoreBlended } from "./blended";
import { outsideTest } from "./covariate-terms";
import { widened } from "./estimate";
import { fitRegression } from "./fit-regression";
import { type Limited, limitGrossErrors } from "./gross-errors";
import { describeForecasts, findForecasts } from "./monotone/forecasts";
import {
  type FreeModel,
  fitMonotone,
  type Monotone,
  predictMonotone,
  restoreMonotone,
  saveMonotone,
} from "./monotone/monotone";
import { disbeliefTest } from "./nearby/latest-error";
import { forecastsIn } from "./nearby/sources";
import { addNearby, fitNearby, type NearbyStep, restoreStep, saveStep } from "./nearby/steps";
import { covariatesUsed, earlyNetworkColumns, networkColumns } from "./network/columns";
import { fitNetwork } from "./network/fit-network";
import { addNetwork, type Network, restoreNetwork } from "./network/network";
import { pluginNotes } from "./plugin-notes";
import { inputsOf } from "./pool-terms";
import {
  describeRegression,
  estimateOf,
  type Regression,
  restoreRegression,
  saveRegression,
} from "./regression";
import { krigedTerms } from "./stations/station-terms";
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
  /** Only a model file of format 3 has its network here. */
  readonly earlyNetwork?: Network;
  readonly nearby: readonly NearbyStep[];
  readonly network?: Network;
  /** The share of each quantile that this distribution keeps. */
  readonly share: number;
}

/** The steps and the tail together, before any constraint. */
function freeModel(steps: Steps, tail: FittedMethod, context: MethodContext): FreeModel {
  const { scale, regression, earlyNetwork, nearby, network } = steps;
  return {
    scale,
    centre: regression.basis.centre,
    predict(cases) {
      const inputs = inputsOf(cases, regression.basis, scale, context);
      const estimate = estimateOf(inputs, regression, context, true);
      if (earlyNetwork) addNetwork(estimate, inputs, earlyNetwork);
      for (const step of nearby) addNearby(estimate, inputs, step, scale);
      if (network) addNetwork(estimate, inputs, network);
      return tail.predict(withLogistic(cases, widened(estimate)));
    },
  };
}

/** Marks the rows whose station is kriged, or in which an input is beyond what training saw. */
function withMarks(
  distributions: Distributions,
  cases: Cases,
  { regression, nearby, scale }: Steps,
): Distributions {
  const kriged = krigedTerms(regression.stations, cases);
  const tests = [
    { mark: markOf("interpolated"), holds: (row: number) => kriged.has(cases.station?.[row] ?? "") },
    { mark: markOf("extrapolated-covariate"), holds: outsideTest(cases, regression.covariates) },
    ...nearby.map((step) => ({
      mark: markOf("latest-error-left-out"),
      holds: disbeliefTest(cases, step.believed, scale),
    })),
  ];
  return {
    ...distributions,
    note: (row) => noteOf(tests.filter(({ holds }) => holds(row)).map(({ mark }) => mark)) || undefined,
  };
}

/** `monotone` is absent from a refit, a model file before format 4, and a fit that was given no forecast of its variable. */
function assemble(
  steps: Steps,
  tail: FittedMethod,
  monotone: Monotone | undefined,
  context: MethodContext,
  notes: readonly Remark[] = [],
): FittedMethod {
  const { scale, regression, earlyNetwork, nearby, network, share } = steps;
  const committee = (network ?? earlyNetwork)?.committee;
  const free = freeModel(steps, tail, context);
  return Object.freeze<FittedMethod>({
    ...noted([...notes, ...remarksOf(tail)]),
    parts: [
      describeRegression(regression, scale, context),
      ...(nearby.length > 0 ? [`where known: ${nearby.map(({ source }) => source.name).join(", ")}`] : []),
      ...(committee ? [`network: ${Math.round(100 * committee.share)}% of its correction`] : []),
      ...(tail.parts ?? []),
      ...(monotone ? [`monotone in: ${describeForecasts(monotone.forecasts, context)}`] : []),
    ],
    stations: [...(regression.stations?.own.keys() ?? [])],
    predict: (cases) =>
      withMarks(
        monotone ? predictMonotone(cases, monotone, free, context) : free.predict(cases),
        cases,
        steps,
      ),
    toJSON: () => ({
      scale: scale.save(),
      logistic: saveRegression(regression),
      network: earlyNetwork?.committee.toJSON() ?? null,
      nearby: nearby.map(saveStep),
      lastNetwork: network?.committee.toJSON() ?? null,
      share,
      tail: tail.toJSON?.() ?? null,
      monotone: monotone ? saveMonotone(monotone) : null,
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

function fitSteps(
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

function restoreSteps(saved: Json, context: MethodContext, options: MethodOptions): FittedMethod {
  const fields = savedFields(saved, "auto");
  const scale = restoreWorkingScale(fields.value("scale"), context.variable);
  const regression = restoreRegression(fields.value("logistic"), scale, context);
  const nearby = fields.list("nearby").map(restoreStep);
  const networkAt = (key: string, columnsOf: Network["columnsOf"]): Network | undefined =>
    fields.has(key) ? restoreNetwork(fields.value(key), columnsOf) : undefined;
  const steps = {
    scale,
    regression,
    earlyNetwork: networkAt("network", earlyNetworkColumns(regression)),
    nearby,
    network: networkAt("lastNetwork", networkColumns(regression, nearby, scale)),
    share: fields.number("share", 0, 1),
  };
  return assemble(
    steps,
    tailStep(options, scale, steps.share).restore(fields.value("tail"), context),
    fields.has("monotone") ? restoreMonotone(fields.value("monotone"), context) : undefined,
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
 * and covariates. The rows nearby correct it where they pay, and so does a network. `scaled` then gives the errors their shape.
 * Last, the nearest model is fitted in which no quantile falls when a forecast rises.
 */
export const auto: BuiltIn = {
  make: (options) => withFallback(autoMethod(options)),
  optionShares: (options, situation) => ({ ...thresholdShares(options, situation), predictor: 1 }),
};
