import {
  bootstrapBandwidth,
  crossValidationBandwidth,
  fixedCovariateBandwidth,
  pilotBandwidth,
  yuJonesBandwidth,
} from "@tailcast/bandwidth";
import { createRandom } from "@tailcast/core";
import { commonShapeTest, gpd, hill, moment, pwm } from "@tailcast/evt-tail";
import { linearQuantiles, localLinear, localLinearFitter, localQuantiles } from "@tailcast/quantreg-local";
import { expect, test } from "vitest";
import { valuesFor } from "../../../core/test/remarks";
import { cst, kernel, linear, locationScale, scaled, singleIndex } from "../index";

const random = createRandom(3);
const x = Array.from({ length: 300 }, () => 20 * random());
const y = x.map((value) => value - 3 * Math.log(random()));
const rows = x.map((value) => [value, random()]);
const problem = { x, y, level: 0.9, fitter: localLinearFitter() };
const ODD = { sead: 1 };

test("cst({ k: 10 }) says that k belongs to the tail, and fits as without it", () => {
  const model = cst({ k: 10 }).fit(x, y);
  expect(valuesFor(model, "unknown-option")).toEqual([{ option: "k", nearest: "tail: hill({ k })" }]);
  expect(model.toJSON()).toEqual(cst().fit(x, y).toJSON());
});

test.each(
  Object.entries({
    scaled: (more) => scaled(more).fit(x, y),
    linear: (more) => linear(more).fit(x, y),
    kernel: (more) => kernel({ bandwidth: 5, ...more }).fit(x, y),
    locationScale: (more) => locationScale(more).fit(x, y),
    "hill within cst": (more) => cst({ tail: hill(more) }).fit(x, y),
    gpd: (more) => gpd(more).fit(y),
    pwm: (more) => pwm(more).fit(y),
    moment: (more) => moment(more).fit(y),
    commonShapeTest: (more) => commonShapeTest({ x, residuals: y, ...more }),
    "localLinear within cst": (more) => cst({ threshold: localLinear({ bandwidth: 5, ...more }) }).fit(x, y),
    "a selector within kernel": (more) =>
      kernel({ bandwidth: bootstrapBandwidth({ replicates: 2, ...more }) }).fit(x, y),
    crossValidationBandwidth: (more) => crossValidationBandwidth(more).select(problem),
    localQuantiles: (more) => localQuantiles({ x, y, level: 0.5, bandwidth: 5, at: [9], ...more }),
    linearQuantiles: (more) => linearQuantiles({ x, y, levels: [0.5], ...more }),
  }),
)("%s notes an unknown option, and no known one", (_, call) => {
  const unknown = (more) => valuesFor(call(more), "unknown-option");
  expect(unknown({})).toEqual([]);
  expect(unknown(ODD)).toEqual([{ option: "sead", nearest: expect.stringMatching(/^\w+$/) }]);
});

test("cst notes the options that another makes idle", () => {
  const model = cst({ threshold: localLinear({ bandwidth: 5 }), seed: 2, levels: [0.99] }).fit(x, y);
  expect(valuesFor(model, "idle-option")).toEqual([{ option: "levels" }, { option: "seed" }]);
});

test.each([cst, scaled])("a univariate threshold gets several covariates as a single index", (estimator) => {
  const threshold = localLinear({ bandwidth: 5 });
  const model = estimator({ threshold }).fit(rows, y);
  expect(model.quantile(0.99, rows)).toEqual(
    estimator({ threshold: singleIndex(threshold) })
      .fit(rows, y)
      .quantile(0.99, rows),
  );
  expect(estimator({ threshold }).restore(model.toJSON()).quantile(0.99, rows)).toEqual(
    model.quantile(0.99, rows),
  );
});

test("a threshold without restore() cannot be saved, also behind a single index", () => {
  const threshold = { ...localLinear({ bandwidth: 5 }), name: "mine", restore: undefined };
  expect(() => cst({ threshold }).fit(x, y).toJSON()).toThrow(/"mine" must have .*restore\(\)/);
});

test.each([bootstrapBandwidth, fixedCovariateBandwidth, crossValidationBandwidth, yuJonesBandwidth])(
  "a selector chooses the same bandwidth from plain arrays as from typed ones",
  (selector) => {
    const typed = { ...problem, x: Float64Array.from(x), y: Float64Array.from(y) };
    expect(selector().select(problem)).toEqual(selector().select(typed));
    expect(pilotBandwidth(x, 0.9)).toBe(pilotBandwidth(typed.x, 0.9));
  },
);
