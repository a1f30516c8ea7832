import type { Cases, Distributions, FittedMethod, Json, MethodContext, Remark } from "@tailcast/core";
import { markOf, noted, noteOf, remarksOf, savedFields } from "@tailcast/core/internal";
import type { MethodOptions } from "../../options/options";
import { outsideTest } from "./covariate-terms";
import { widened } from "./estimate";
import { inputsOf } from "./inputs";
import { describeForecasts } from "./monotone/forecasts";
import {
  type FreeModel,
  type Monotone,
  predictMonotone,
  restoreMonotone,
  saveMonotone,
} from "./monotone/monotone";
import { disbeliefTest } from "./nearby/latest-error";
import { addNearby, type NearbyStep, restoreStep, saveStep } from "./nearby/steps";
import { earlyNetworkColumns, networkColumns } from "./network/columns";
import { addNetwork, type Network, restoreNetwork } from "./network/network";
import {
  describeRegression,
  estimateOf,
  type Regression,
  restoreRegression,
  saveRegression,
} from "./regression";
import { krigedTerms } from "./stations/station-terms";
import { tailStep, withLogistic } from "./tail-step";
import { restoreWorkingScale, type WorkingScale } from "./working-scale";

/** The steps that lead to a logistic distribution for each case. */
export interface Steps {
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
export function freeModel(steps: Steps, tail: FittedMethod, context: MethodContext): FreeModel {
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
export function assemble(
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

export function restoreSteps(saved: Json, context: MethodContext, options: MethodOptions): FittedMethod {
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
