import type { Cases, Distributions, Json, MethodContext, Variable } from "@tailcast/core";
import { inverseLogit, pick, savedFields, traitsOf } from "@tailcast/core/internal";
import { type LocationAndScale, type LocationScaleModel, locationScale } from "@tailcast/regression";
import { logisticQuantile } from "@tailcast/regression/internal";
import { sampleRows } from "../../table/extract";
import { isOnRoots, momentsOf, type Regressors, regressionDesign, spreadFloorOf } from "./regressors";

/** A random sample of this many rows pins a few dozen coefficients down far better than any tail is known. */
const MOST_ROWS = 100_000;
/** A refit's sample is never smaller than this, at which selection and priors would start to act otherwise. */
const FEWEST_SAMPLED = 3000;

/** The rows that a regression learns from. A refit takes its share of them, so that it varies as the whole fit would. */
export function regressionRows(count: number, { seed, refitShare = 1 }: MethodContext): Int32Array {
  return sampleRows(count, Math.max(FEWEST_SAMPLED, refitShare * MOST_ROWS), seed);
}

/** A station changes the root of an amount by at most this share. Where forecasts are all near zero, its slope could be anything. */
const MOST_EFFECT = 0.8;
/** Finer than monthly is no season, so a saved model with more is damaged. */
const MOST_HARMONICS = 12;

/** A logistic regression of the observations, or of their square roots, on what is known of a case. */
export interface Regression {
  /** The distribution on the regression's own scale. */
  predict(cases: Cases): LocationAndScale;
  /** The same on the scale of the observations. */
  forecast(cases: Cases): Distributions;
  /** The places in `Cases.covariates` of those that were selected. */
  readonly selected: readonly number[];
  /** Those that have an effect. */
  readonly stations: readonly string[];
  readonly description: string;
  save(): Json;
}

interface Parts {
  readonly model: LocationScaleModel;
  readonly regressors: Regressors;
  /** Only the `auto` of a model file before format 3 has any. */
  readonly effects: ReadonlyMap<string, number>;
  /** The names of the columns. */
  readonly names: readonly string[];
}

/** A station scales an amount, and shifts anything else. */
function exposureOf(location: Float64Array, { variable }: MethodContext): Float64Array {
  return location.map((value) => (isOnRoots(variable) ? Math.max(0, value) : 1));
}

function distributionsOf(parameters: LocationAndScale, variable: Variable): Distributions {
  const { location, scale } = parameters;
  // A location of 0 with a scale of 0 has no log odds, and is surely dry.
  const chanceOfDry = (value: number, row: number): number =>
    inverseLogit(-value / scale[row]) || +(value <= 0);
  const onRoots = isOnRoots(variable);
  return {
    length: location.length,
    dry: traitsOf(variable).hasDryDays ? location.map(chanceOfDry) : undefined,
    quantile(row, level) {
      const latent = logisticQuantile(parameters, row, level);
      return onRoots ? Math.max(0, latent) ** 2 : latent;
    },
  };
}

function assemble({ model, regressors, effects, names }: Parts, context: MethodContext): Regression {
  const { variable, covariateNames } = context;
  const list = (columns: readonly number[]): string =>
    [...new Set(columns.map((column) => names[column]))].join(", ") || "nothing";
  const used = new Set([...model.location.columns, ...model.logScale.columns].map((column) => names[column]));
  const stations = effects.size > 0 ? `, ${effects.size} station effects` : "";
  // Every part of a blend asks for the same cases.
  const predicted = new WeakMap<Cases, LocationAndScale>();
  function predict(cases: Cases): LocationAndScale {
    const known = predicted.get(cases);
    if (known) return known;
    const { location, scale } = model.predict({
      columns: regressionDesign(cases, variable, regressors, covariateNames).columns,
    });
    const exposure = exposureOf(location, context);
    const { station = [] } = cases;
    for (let row = 0; effects.size > 0 && row < station.length; row++) {
      const own = effects.get(station[row]) ?? 0;
      const effect = isOnRoots(variable) ? Math.max(-MOST_EFFECT, Math.min(MOST_EFFECT, own)) : own;
      location[row] += effect * exposure[row];
      if (isOnRoots(variable)) scale[row] *= Math.exp(effect);
    }
    predicted.set(cases, { location, scale });
    return { location, scale };
  }
  return {
    selected: [...covariateNames.keys()].filter((j) => used.has(covariateNames[j])),
    stations: [...effects.keys()],
    description: `${isOnRoots(variable) ? "censored logistic on square roots" : "logistic"}; location from ${list(model.location.columns)}${stations}; scale from ${list(model.logScale.columns)}`,
    predict,
    forecast: (cases) => distributionsOf(predict(cases), variable),
    save: () => ({
      model: model.toJSON(),
      ...regressors,
      isSpreadInLocation: +regressors.isSpreadInLocation,
      names,
      stations: [...effects.keys()],
      effects: [...effects.values()],
    }),
  };
}

export function fitRegression(cases: Cases, observed: Float64Array, context: MethodContext): Regression {
  const { variable, covariateNames } = context;
  const y = isOnRoots(variable) ? observed.map(Math.sqrt) : observed;
  const spreadFloor = spreadFloorOf(momentsOf(cases, variable).spread);
  const regressors = { spreadFloor, harmonics: 0, isSpreadInLocation: false };
  const { columns, names, ...terms } = regressionDesign(cases, variable, regressors, covariateNames);
  const censorAt = isOnRoots(variable) ? 0 : undefined;
  const rows = regressionRows(y.length, context);
  const model = locationScale({ ...terms, censorAt }).fit(
    { columns: columns.map((column) => pick(column, rows)) },
    pick(y, rows),
  );
  return assemble({ model, regressors, effects: new Map(), names }, context);
}

export function restoreRegression(saved: Json, context: MethodContext): Regression {
  const fields = savedFields(saved, "regression");
  const stations = fields.texts("stations");
  const effects = fields.numbers("effects", stations.length);
  return assemble(
    {
      model: locationScale().restore(fields.value("model")),
      regressors: {
        spreadFloor: fields.number("spreadFloor", 0),
        harmonics: fields.number("harmonics", 0, MOST_HARMONICS),
        isSpreadInLocation: fields.number("isSpreadInLocation", 0, 1) === 1,
      },
      effects: new Map(stations.map((station, i) => [station, effects[i]])),
      names: fields.texts("names"),
    },
    context,
  );
}
