// The promises that every method keeps on any data.
import { deepStrictEqual } from "node:assert";
import { createRandom } from "@tailcast/core";
import { checkForecastMethod } from "@tailcast/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  evaluate,
  fit,
  forecastMethod,
  loadModel,
  predict,
  saveModel,
  selectRows,
  simulateForecasts,
} from "../index";
import { METHOD_NAMES } from "./registry";

const LEVELS = [
  1e-9,
  0.005,
  0.05,
  0.3,
  0.5,
  0.7,
  0.8,
  0.9,
  0.949999,
  0.95,
  0.950001,
  0.98,
  0.99,
  0.999,
  1 - 1e-12,
];

const setting = fc.record({
  seed: fc.nat(),
  rows: fc.constantFrom(20, 45, 130, 500),
  dryShare: fc.constantFrom(0, 0.5, 0.9, 1),
  step: fc.constantFrom(1e-6, 0.1, 1, 1000),
  variable: fc.constantFrom("precipitation", "precipitation", "wind", "temperature"),
});

function tableOf({ seed, rows, dryShare, step, variable }, factor = 1) {
  const random = createRandom(seed);
  const signal = Float64Array.from({ length: rows }, () => -4 * Math.log(random()));
  const shift = variable === "temperature" ? -5 : 0;
  const draw = (value) =>
    random() < dryShare ? 0 : factor * step * Math.round((shift - value * Math.log(random())) / step);
  const members = Array.from({ length: 5 }, () => signal.map(draw));
  const time = signal.map((_, row) => row * 3 * 86_400_000);
  return { rows, obs: signal.map(draw), members, time, numbers: new Map(), texts: new Map() };
}

/** The table's forecasts, with one far above the training range. */
function withOutlier(table) {
  return { ...table, members: table.members.map((member) => member.with(0, 1e4)) };
}

const holds = (property) => fc.assert(fc.property(setting, property), { seed: 1, numRuns: 30 });

describe.each(METHOD_NAMES)("%s", (method) => {
  // The properties have one seed, and so meet the same settings. Each is fitted once.
  const fits = new Map();
  function fitted(given, factor = 1) {
    const key = JSON.stringify([given, factor]);
    if (!fits.has(key)) {
      const table = tableOf(given, factor);
      fits.set(key, { table, model: fit(table, { method, variable: given.variable, refits: 0 }) });
    }
    return fits.get(key);
  }

  test("keeps the method contract", () => {
    expect(() => checkForecastMethod(forecastMethod(method))).not.toThrow();
  });

  test("has finite, rising quantiles above the floor, which a saved model repeats exactly", () => {
    holds((given) => {
      const { table, model } = fitted(given);
      const prediction = predict(model, withOutlier(table), { levels: LEVELS });
      let below = new Float64Array(table.rows).fill(given.variable === "temperature" ? -Number.MAX_VALUE : 0);
      for (const { values } of prediction.quantiles) {
        expect(values.findIndex((value, row) => !(Number.isFinite(value) && value >= below[row]))).toBe(-1);
        below = values;
      }
      // Node compares typed arrays whole, where toEqual takes a step for each value.
      deepStrictEqual(
        predict(loadModel(saveModel(model)), withOutlier(table), { levels: LEVELS }),
        prediction,
      );
    });
  });

  test("has an exceedance that inverts its quantile", () => {
    holds((given) => {
      const { table, model } = fitted(given);
      const row = selectRows(table, Int32Array.of(0));
      for (const level of [0.3, 0.9, 0.97, 0.999]) {
        const [amount] = predict(model, row, { levels: [level] }).quantiles[0].values;
        const nudge = 1e-9 * (1 + Math.abs(amount));
        const [at, under] = predict(model, row, { exceed: [amount, amount - nudge] }).exceedances;
        // With an atom at the amount, the level lies within the jump.
        expect(at.values[0]).toBeLessThanOrEqual(1 - level + 1e-9);
        expect(under.values[0]).toBeGreaterThanOrEqual(1 - level - 1e-9);
      }
    });
  });

  test("scales its quantiles with the data", () => {
    holds((given) => {
      const [plain, scaled] = [1, 0.001].map((factor) => {
        const { table, model } = fitted(given, factor);
        return predict(model, table, { levels: [0.4, 0.9, 0.995] }).quantiles;
      });
      plain.forEach(({ values }, j) => {
        const errors = values.map(
          (value, row) => Math.abs(1000 * scaled[j].values[row] - value) / (1 + Math.abs(value)),
        );
        expect(Math.max(...errors)).toBeLessThan(1e-5);
      });
    });
  });

  test("forecasts a held-out year without its observations", () => {
    const table = simulateForecasts({ stations: 2, leads: [24], years: 3, members: 11 });
    const isHeldOut = (_, row) => new Date(table.time[row]).getUTCFullYear() === 2016;
    const changed = {
      ...table,
      obs: table.obs.map((value, row) => (isHeldOut(0, row) ? 3 * value + 1 : value)),
    };
    const [before, after] = [table, changed].map(
      (each) => evaluate(each, { methods: [method] }).forecasts[0].quantiles,
    );
    expect(after.map((values) => values.filter(isHeldOut))).toEqual(
      before.map((values) => values.filter(isHeldOut)),
    );
    // The other years do learn from the change, unless the method learns nothing.
    expect(after[0].some((value, row) => value !== before[0][row])).toBe(method !== "ensemble");
  });
});
