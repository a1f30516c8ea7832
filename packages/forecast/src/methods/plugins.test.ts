import { bootstrapBandwidth, yuJonesBandwidth } from "@tailcast/bandwidth";
import { logistic } from "@tailcast/pointmass";
import { localLinear } from "@tailcast/quantreg-local";
import { expect, test } from "vitest";
import { binned, dryShare, fitWith, forecastsOf, stretched, table, third } from "../../test/plugins";
import { blend, evaluate, forecastMethod, loadModel, saveModel } from "../index";

test.each(["cst", "scaled", "auto"])(
  "%s takes localLinear() with covariates as it takes the name",
  (method) => {
    const [named, passed] = [{ bandwidth: 8 }, { threshold: localLinear({ bandwidth: 8 }) }].map((options) =>
      fitWith({ method, covariates: ["hres"], ...options }),
    );
    expect(forecastsOf(passed)).toEqual(forecastsOf(named));
  },
);

test("a threshold gets one index if it is univariate, and otherwise every covariate", () => {
  const widthsOf = (isUnivariate) => {
    const widths = new Set();
    const fit = (sample, level) => widths.add(sample.x.length) && binned.fit(sample, level);
    fitWith({ method: "cst", covariates: ["hres"], threshold: { ...binned, isUnivariate, fit } });
    return [...widths];
  };
  expect([widthsOf(true), widthsOf(false)]).toEqual([[1], [2]]);
});

test.each(["kernel", "cst", "auto"])(
  "%s takes a selector and a dry-day model as objects as it takes their names",
  (method) => {
    const named = fitWith({ method, bandwidth: "yu-jones", dryDays: "logistic" });
    expect(forecastsOf(fitWith({ method, bandwidth: yuJonesBandwidth(), dryDays: logistic() }))).toEqual(
      forecastsOf(named),
    );
  },
);

test("a selector sets the bandwidth, and is not needed to load the model", () => {
  const model = fitWith({ method: "cst", bandwidth: { ...third, select: () => ({ value: 7 }) } });
  expect(forecastsOf(loadModel(saveModel(model)))).toEqual(
    forecastsOf(fitWith({ method: "cst", bandwidth: 7 })),
  );
});

test("a dry-day model sets the chance of a dry day", () => {
  const { dry } = forecastsOf(fitWith({ method: "scaled", dryDays: dryShare }));
  expect([...new Set(dry)]).toEqual([table.obs.filter((value) => value === 0).length / table.rows]);
});

test.each([
  [
    { dryDays: { name: "mine", fit: () => ({ predict: ([x]) => x.map(() => 1.5) }) } },
    /dry-day model "mine" must return chances/,
  ],
  [{ dryDays: { name: "mine", fit: () => undefined } }, /dry-day model "mine" must return an object/],
  [{ dryDays: "probit" }, /unknown `dryDays` "probit"; choose from logistic/],
  [
    { bandwidth: { name: "mine", select: () => ({ value: 0 }) } },
    /bandwidth selector "mine" must return a value above 0/,
  ],
  [{ bandwidth: bootstrapBandwidth }, /bandwidth must be a number/],
  [
    {
      method: {
        name: "mine",
        fit: () => ({ predict: ({ length }) => ({ length, dry: [2], quantile: () => 1 }) }),
      },
    },
    /method "mine" must return \d+ numbers from dry/,
  ],
])("what a plugin returns is checked: %#", (options, message) => {
  expect(() => forecastsOf(fitWith({ method: "scaled", ...options }))).toThrow(message);
});

test("a method may give its dry chances as a plain array, also in a blend", () => {
  const predict = ({ length }) => ({
    length,
    dry: new Array(length).fill(0.01),
    quantile: (_, level) => level,
  });
  const method = blend([{ name: "mine", fit: () => ({ predict }) }, forecastMethod("climatology")]);
  const [ofClimate] = forecastsOf(fitWith({ method: "climatology" })).dry;
  expect([...new Set(forecastsOf(fitWith({ method })).dry)]).toEqual([
    expect.closeTo((0.01 + ofClimate) / 2, 12),
  ]);
});

const methodOf = (quantile) => {
  const fitted = {
    predict: ({ length, predictor }) => ({
      length,
      quantile: (row, level) => quantile(level, predictor[row]),
    }),
    toJSON: () => 0,
  };
  return { name: "falling", fit: () => fitted, restore: () => fitted };
};
const FALLS = /the method "falling" must give quantiles that never fall/;

test("a method whose quantiles fall is refused by predict, even for one level, and by evaluate and saveModel", () => {
  const method = methodOf((level) => 10 - level);
  const model = fitWith({ method });
  expect(() => forecastsOf(model, { levels: [0.99] })).toThrow(FALLS);
  expect(() => evaluate(table, { methods: [method] })).toThrow(FALLS);
  expect(() => saveModel(model)).toThrow(FALLS);
});

test("quantiles that fall only in one row, at the levels that are asked for, are refused", () => {
  const greatest = Math.max(...table.members.flatMap((member) => [...member]));
  const method = methodOf((level, x) => (x === greatest && level === 0.9991 ? 0 : level));
  expect(() => evaluate(table, { methods: [method], levels: [0.9, 0.9991] })).toThrow(FALLS);
});

test("one evaluate run sets a plugin's cst beside the stock one", () => {
  const run = (methods, more) => evaluate(table, { methods, folds: 2, ...more }).forecasts;
  const [stock, own, named] = run([
    "cst",
    forecastMethod("cst", { threshold: binned }),
    forecastMethod("cst", { threshold: binned, name: "mine" }),
  ]);
  expect([stock.method, own.method, named.method]).toEqual(["cst", "cst:threshold=binned", "mine"]);
  expect(stock.quantiles).toEqual(run(["cst"])[0].quantiles);
  expect(own.quantiles).toEqual(run(["cst"], { threshold: binned })[0].quantiles);
  expect(() => run([stretched, { ...stretched }])).toThrow(/two that are called/);
});

test("a method that says it is a reference learns from the rows that climatology learns from", () => {
  const mine = { ...forecastMethod("climatology"), name: "mine" };
  const { forecasts } = evaluate(table, {
    methods: ["climatology", mine, { ...mine, name: "model", isReference: false }],
    where: "max>5",
  });
  expect(forecasts[1].quantiles).toEqual(forecasts[0].quantiles);
  expect(forecasts[2].quantiles).not.toEqual(forecasts[0].quantiles);
});
