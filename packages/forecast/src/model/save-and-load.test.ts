import {
  checkDryDayEstimator,
  checkForecastMethod,
  checkTailEstimator,
  checkThresholdEstimator,
} from "@tailcast/core/testing";
import { singleIndex } from "@tailcast/cst";
import { gpd } from "@tailcast/evt-tail";
import { linearThreshold, localLinear } from "@tailcast/quantreg-local";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../core/test/remarks";
import { binned, dryShare, exponential, fitWith, forecastsOf, stretched, third } from "../../test/plugins";
import {
  blend,
  describeModel,
  describeModelFile,
  forecastMethod,
  loadModel,
  METHOD_NAMES,
  saveModel,
} from "../index";

const reload = (model, plugins) => loadModel(saveModel(model), plugins);

test("a blend of emos and linear at 9 to 1 comes back with its weights", () => {
  const [emos, linear] = ["emos", "linear"].map(
    (method) => forecastsOf(fitWith({ method })).quantiles[3].values,
  );
  const model = reload(
    fitWith({ method: blend([forecastMethod("emos"), forecastMethod("linear")], [9, 1]) }),
  );
  expect([...forecastsOf(model).quantiles[3].values]).toEqual(
    Array.from(emos, (value, row) => expect.closeTo(0.9 * value + 0.1 * linear[row], 10)),
  );
  expect(describeModel(model).groups[0].parts).toEqual(expect.arrayContaining(["90% emos", "10% linear"]));
});

test("a saved blend keeps its own weights when one with others is passed", () => {
  const parts = [forecastMethod("emos"), stretched];
  const model = fitWith({ method: blend(parts, [9, 1]) });
  expect(forecastsOf(reload(model, { method: blend(parts) }))).toEqual(forecastsOf(model));
});

test('forecastMethod("cst", { tail: "gpd" }) loads by itself, and keeps its options for another fit', () => {
  const model = fitWith({ method: forecastMethod("cst", { tail: "gpd", k: 12 }) });
  const loaded = reload(model);
  expect(forecastsOf(loaded)).toEqual(forecastsOf(model));
  expect(describeModel(loaded).options).toMatchObject({ tail: "gpd", k: 12 });
  expect(forecastsOf(fitWith({ method: loaded.method }))).toEqual(forecastsOf(model));
});

test("an option that a ready-made estimator leaves idle does not keep the model from loading", () => {
  const model = fitWith({
    method: "cst",
    tail: gpd(),
    k: "ks",
    threshold: localLinear({ bandwidth: 9 }),
    bandwidth: -1,
  });
  expect(forecastsOf(reload(model))).toEqual(forecastsOf(model));
});

describe("any method, options and weighted blend that can be fitted", () => {
  const optional = (...values) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
  function setting(plugins) {
    const options = fc.record({
      threshold: optional(
        "linear",
        "local-linear",
        localLinear({ bandwidth: 9 }),
        linearThreshold(),
        ...plugins.threshold,
      ),
      tail: optional("hill", "gpd", "pwm", "moment", gpd({ k: 15 }), ...plugins.tail),
      bandwidth: fc.constantFrom(6, "wide", "yu-jones", third),
      dryDays: optional("logistic", ...plugins.dryDays),
      thresholdLevel: optional(0.7, 0.85),
      k: optional(10, "rule"),
    });
    const builtIn = fc
      .tuple(fc.constantFrom(...METHOD_NAMES, "cst+scaled"), options, optional("mine"))
      .map(([method, own, name]) => forecastMethod(method, { ...own, name }));
    const blendOf = (part) =>
      fc
        .array(fc.tuple(part, fc.double({ min: 0.01, max: 100, noNaN: true })), {
          minLength: 1,
          maxLength: 3,
        })
        .map((pairs) =>
          blend(
            pairs.map(([method]) => method),
            pairs.map(([, weight]) => weight),
          ),
        );
    const single = fc.oneof(builtIn, builtIn, ...plugins.method.map(fc.constant));
    const method = fc.oneof(
      fc.constantFrom(...METHOD_NAMES),
      single,
      blendOf(fc.oneof(single, single, blendOf(single))),
    );
    return fc.record({
      options,
      method,
      variable: fc.constantFrom("precipitation", "precipitation", "wind", "temperature", "other"),
      covariates: optional(["hres"]),
    });
  }

  function expectRoundTrip({ options, ...rest }, needsPlugins) {
    const model = fitWith({ ...options, ...rest });
    const text = saveModel(model);
    const loaded = loadModel(text, needsPlugins ? { method: model.method } : {});
    const request = { exceed: [5] };
    expect(forecastsOf(loaded, request)).toEqual(forecastsOf(model, request));
    expect(describeModel(loaded).groups).toEqual(describeModel(model).groups);
    expect(JSON.parse(saveModel(loaded))).toEqual(JSON.parse(text));
  }

  test("loads by itself from built-in parts, and forecasts the same", () => {
    const none = { threshold: [], tail: [], dryDays: [], method: [] };
    fc.assert(
      fc.property(setting(none), (given) => expectRoundTrip(given, false)),
      { seed: 1, numRuns: 40 },
    );
  });

  test("loads with its plugins, and forecasts the same", () => {
    const plugins = {
      threshold: [binned, singleIndex(localLinear({ bandwidth: 9 }))],
      tail: [exponential],
      dryDays: [dryShare],
      method: [stretched],
    };
    fc.assert(
      fc.property(setting(plugins), (given) => expectRoundTrip(given, true)),
      { seed: 2, numRuns: 25 },
    );
  });
});

describe.each([
  ["threshold", binned, checkThresholdEstimator],
  ["tail", exponential, checkTailEstimator],
  ["dryDays", dryShare, checkDryDayEstimator],
  ["method", stretched, checkForecastMethod],
])("a plugin as %s", (option, plugin, check) => {
  const fitWithPlugin = (own) => fitWith({ method: "cst", bandwidth: 6, [option]: own });
  const halved = (saved) =>
    JSON.parse(JSON.stringify(saved), (_, value) => (typeof value === "number" ? value / 2 : value));
  const lossy = { ...plugin, restore: (saved) => plugin.restore(halved(saved)) };

  test("must be passed again, and is named until it is", () => {
    const model = fitWithPlugin(plugin);
    const text = saveModel(model);
    expect(() => loadModel(text)).toThrow(`"${plugin.name}"; pass that plugin again as \`${option}\``);
    expect(describeModelFile(text).plugins).toEqual([{ option, name: plugin.name, share: 1 }]);
    const loaded = loadModel(text, { [option]: plugin });
    expect([forecastsOf(loaded), loaded.warnings]).toEqual([forecastsOf(model), []]);
  });

  test("with toJSON and no restore fails its check, and cannot be saved", () => {
    const broken = { ...plugin, restore: undefined };
    expect(() => check(broken)).toThrow(/must have a restore\(\)/);
    const model = fitWithPlugin(broken);
    expect(() => saveModel(model)).toThrow(
      `"${plugin.name}" must have toJSON() on what it fits, and restore()`,
    );
  });

  test("whose restore gives other forecasts is refused, when saving and when loading", () => {
    const message = new RegExp(`"${plugin.name}" gives other forecasts`);
    expect(() => saveModel(fitWithPlugin(lossy))).toThrow(message);
    expect(() => reload(fitWithPlugin(plugin), { [option]: lossy })).toThrow(message);
  });
});

test("a plugin with a built-in's name and format is not replaced by that built-in", () => {
  const raised = (plane) => ({ ...plane, predict: (x) => plane.predict(x).map((value) => value + 1) });
  const { fit, restore } = linearThreshold();
  const threshold = {
    name: "linear",
    fit: (...args) => raised(fit(...args)),
    restore: (saved) => raised(restore(saved)),
  };
  const model = fitWith({ method: "cst", threshold });
  expect(() => reload(model)).toThrow(/a built-in's name; pass that plugin again/);
  expect(forecastsOf(reload(model, { threshold }))).toEqual(forecastsOf(model));
});

test("a method that is spread from a built-in is a plugin of its own", () => {
  const method = { ...forecastMethod("emos"), ...stretched };
  expect(() => reload(fitWith({ method }))).toThrow(/the method "stretched"; pass that plugin again/);
});

test("a plugin that the method has no use for is not asked for, and one that is passed in vain gets a warning", () => {
  const model = fitWith({ method: "emos", threshold: binned });
  expect(forecastsOf(reload(model))).toEqual(forecastsOf(model));
  const loaded = reload(model, { threshold: binned });
  expect(codesOf(loaded, "warning")).toEqual(["unused-option"]);
  expect(valuesFor(loaded, "unused-option")).toEqual([{ option: "threshold", value: "binned" }]);
});

test("null stands for an option that is not given, in fit and in loadModel", () => {
  const text = saveModel(fitWith({ method: "climatology", refits: null }));
  expect(text).toBe(saveModel(fitWith({ method: "climatology", refits: 30 })));
  expect(loadModel(text, { threshold: null, tail: null }).warnings).toEqual([]);
});
