import {
  type Cases,
  createRandom,
  type Json,
  type MethodContext,
  pick,
  rowsWhere,
  savedFields,
} from "@tailcast/core";
import { type LocationScaleModel, locationScale } from "@tailcast/cst";
import { designOf, isOnRoots, learnRegressors, type Regressors } from "./regressors";
import { stationEffects } from "./station-effects";

/** A random sample of this many rows pins a few dozen coefficients down far better than any tail is known. */
const MOST_ROWS = 100_000;

/** A station changes the root of an amount by at most this share. Where forecasts are all near zero, its slope could be anything. */
const MOST_EFFECT = 0.8;

/** What a regression takes into account beside the ensemble and the covariates. */
export interface Enrichment {
  readonly harmonics: number;
  readonly hasStations: boolean;
  readonly isSpreadInLocation: boolean;
}

/** Plain EMOS. */
export const PLAIN: Enrichment = { harmonics: 0, hasStations: false, isSpreadInLocation: false };

/** A logistic regression of the observations, or of their square roots, on what is known of a case. */
export interface Regression {
  predict(cases: Cases): { location: Float64Array; scale: Float64Array };
  /** The places in `Cases.covariates` of those that were selected. */
  readonly selected: readonly number[];
  readonly hasStations: boolean;
  readonly description: string;
  save(): Json;
}

interface Parts {
  readonly model: LocationScaleModel;
  readonly regressors: Regressors;
  readonly effects: ReadonlyMap<string, number>;
  /** The names of the columns. */
  readonly names: readonly string[];
}

/** A station scales an amount, and shifts anything else. */
function exposureOf(location: Float64Array, { variable }: MethodContext): Float64Array {
  return location.map((value) => (isOnRoots(variable) ? Math.max(0, value) : 1));
}

function assemble({ model, regressors, effects, names }: Parts, context: MethodContext): Regression {
  const { variable, covariateNames } = context;
  const list = (columns: readonly number[]): string =>
    [...new Set(columns.map((column) => names[column]))].join(", ") || "nothing";
  const used = new Set([...model.location.columns, ...model.logScale.columns].map((column) => names[column]));
  const stations = effects.size > 0 ? `, ${effects.size} station effects` : "";
  // Every part of a blend asks for the same cases.
  const predicted = new WeakMap<Cases, ReturnType<Regression["predict"]>>();
  return {
    selected: [...covariateNames.keys()].filter((j) => used.has(covariateNames[j])),
    hasStations: effects.size > 0,
    description: `${isOnRoots(variable) ? "censored logistic on square roots" : "logistic"}; location from ${list(model.location.columns)}${stations}; scale from ${list(model.logScale.columns)}`,
    predict(cases) {
      const known = predicted.get(cases);
      if (known) return known;
      const { location, scale } = model.predict({
        columns: designOf(cases, variable, regressors, covariateNames, 1).columns,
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
    },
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

export function fitRegression(
  cases: Cases,
  observed: Float64Array,
  context: MethodContext,
  enrichment: Enrichment,
): Regression {
  const { variable, covariateNames } = context;
  const y = isOnRoots(variable) ? observed.map(Math.sqrt) : observed;
  const centre = y.reduce((sum, value) => sum + value, 0) / y.length;
  const unit = Math.sqrt(y.reduce((sum, value) => sum + (value - centre) ** 2, 0) / y.length) || 1;
  const regressors = learnRegressors(cases, variable, enrichment);
  const { columns, names, ...terms } = designOf(cases, variable, regressors, covariateNames, unit);
  const censorAt = isOnRoots(variable) ? 0 : undefined;
  const random = createRandom(context.seed);
  const rows = rowsWhere(y.length, () => random() * y.length < MOST_ROWS);
  const model = locationScale({ ...terms, censorAt }).fit(
    { columns: columns.map((column) => pick(column, rows)) },
    pick(y, rows),
  );
  if (!enrichment.hasStations || !cases.station)
    return assemble({ model, regressors, effects: new Map(), names }, context);

  // One scoring step. The logistic score is bounded, so a gross error cannot move its station far.
  const { location, scale } = model.predict({ columns });
  const scores = y.map((value, row) => {
    const chance = 1 / (1 + Math.exp((location[row] - value) / scale[row]));
    return 3 * (value === censorAt ? chance - 1 : 2 * chance - 1);
  });
  const effects = stationEffects(
    cases.station,
    scores,
    exposureOf(location, context).map((value, row) => value / scale[row]),
  );
  return assemble({ model, regressors, effects, names }, context);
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
        harmonics: fields.number("harmonics", 0, 12),
        isSpreadInLocation: fields.number("isSpreadInLocation", 0, 1) === 1,
      },
      effects: new Map(stations.map((station, i) => [station, effects[i]])),
      names: fields.texts("names"),
    },
    context,
  );
}
