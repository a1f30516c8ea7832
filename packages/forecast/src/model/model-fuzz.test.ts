import { TailcastError } from "@tailcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { describeModel, fit, loadModel, predict, saveModel, selectRows, simulateForecasts } from "../index";
import { METHOD_NAMES } from "../methods/registry";

const table = simulateForecasts({ stations: 3, leads: [24], years: 1, members: 5 });
const few = selectRows(table, Int32Array.of(0, 5, 50, 500));
const DAMAGE = [
  undefined,
  null,
  0,
  -1,
  0.5,
  2,
  1e308,
  -1e308,
  1e-320,
  "",
  "x",
  "__proto__",
  true,
  [],
  [[]],
  [0],
  [1e308, -1e308],
  {},
  { length: 1e9 },
];

/** Walks down the file, taking each turn from `path`, and overwrites what it reaches. */
function damage(node, [turn, ...rest], value) {
  const keys = Object.keys(node).flatMap((key) => (typeof node[key] === "object" ? [key, key, key] : key));
  const key = keys[turn % keys.length];
  if (rest.length > 0 && node[key] && typeof node[key] === "object") damage(node[key], rest, value);
  else node[key] = value;
}

test.each([
  ...METHOD_NAMES.map((method) => [method, "precipitation"]),
  ["auto", "temperature"],
  ["emos+linear", "wind"],
])("a damaged %s model for %s gives sound forecasts or a TailcastError", (method, variable) => {
  const text = saveModel(fit(table, { method, variable, refits: 10 }));
  const property = fc.property(
    fc.array(fc.nat(), { minLength: 1, maxLength: 14, size: "max" }),
    fc.constantFrom(...DAMAGE),
    fc.nat(3),
    (path, value, start) => {
      const file = JSON.parse(text);
      damage([file, file.groups[0], file.groups[0], file.groups[0]][start], path, value);
      let prediction: unknown;
      try {
        const model = loadModel(JSON.stringify(file));
        describeModel(model);
        prediction = predict(model, few, { levels: [0.1, 0.995], exceed: [5], interval: 0.9 });
      } catch (error) {
        if (error instanceof TailcastError) return;
        throw error;
      }
      const numbers = prediction.quantiles.flatMap(({ values, interval }) => [
        ...values,
        ...interval.low,
        ...interval.high,
      ]);
      const isExplained = (number, i) => Number.isFinite(number) || prediction.rowNotes[i % few.rows] !== "";
      expect(numbers.every(isExplained)).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
