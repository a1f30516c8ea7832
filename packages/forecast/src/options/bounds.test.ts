import { expect, test } from "vitest";
import { archive, normals } from "../../test/archives";
import { evaluate, fit, loadModel, METHOD_NAMES, predict, saveModel } from "../index";

const SUNSHINE = { variable: "other", floor: 0, ceiling: 12 };
const LEVELS = [0.001, 0.5, 0.999];
const hours = (value) => Math.min(12, Math.max(0, value));
const normal = normals(1);
/** Simulated hours of sunshine. */
const table = archive(500, () => {
  const centre = 6 + 5 * normal();
  return { obs: hours(centre + 2 * normal()), members: [0, 1, 2, 3].map(() => hours(centre + normal())) };
});

test.each(METHOD_NAMES)(
  "%s with a floor and a ceiling has its free forecasts, held within them",
  (method) => {
    const options = { method, refits: 10 };
    const bounded = loadModel(saveModel(fit(table, { ...options, ...SUNSHINE })));
    const { quantiles, exceedances, scenarios } = predict(bounded, table, {
      levels: LEVELS,
      interval: 0.9,
      exceed: [12],
      below: [0],
      scenarios: true,
    });
    const free = predict(fit(table, { ...options, variable: "other", refits: 0 }), table, { levels: LEVELS });
    expect(quantiles.map(({ values }) => values)).toEqual(
      free.quantiles.map(({ values }) => values.map(hours)),
    );
    for (const values of [
      ...quantiles.flatMap(({ interval }) => [interval.low, interval.high]),
      ...scenarios,
    ])
      expect(values).toEqual(values.map(hours));
    expect(exceedances.flatMap(({ values }) => [...new Set(values)])).toEqual([0, 0]);
  },
);

test("evaluate scores the bounded forecasts, which cannot be worse", () => {
  const scoreOf = (options) =>
    evaluate(table, { ...options, methods: ["auto"], levels: [0.99] }).scores.find(
      ({ method }) => method === "auto",
    ).score;
  expect(scoreOf(SUNSHINE)).toBeLessThan(0.9 * scoreOf({ variable: "other" }));
});

test.each([
  [{ variable: "wind", ceiling: 12 }, /is not for wind/],
  [{ ...SUNSHINE, floor: 12 }, /must be below/],
  [{ ...SUNSHINE, ceiling: 10 }, /an observation of 12 lies beyond the ceiling/],
  [{ ...SUNSHINE, floor: 1 }, /an observation of 0 lies beyond the floor/],
  [{ ...SUNSHINE, floor: "0" }, /must be a finite number/],
])("fit refuses %j", (options, message) => {
  expect(() => fit(table, options)).toThrow(message);
});
