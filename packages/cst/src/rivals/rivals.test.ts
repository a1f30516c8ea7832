import { checkQuantileEstimator } from "@tailcast/core/testing";
import { expect, test } from "vitest";
import { valuesFor } from "../../../core/test/remarks";
import reference from "../../reference/rivals.json";
import { kernel, linear } from "../index";

const { x, y, at, level } = reference;
const near = (values) => values.map((value) => expect.closeTo(value, 8));

test.each([linear(), linear({ index: "varying" }), kernel()])(
  "$name keeps the estimator contract",
  (estimator) => {
    expect(() => checkQuantileEstimator(estimator)).not.toThrow();
  },
);

test.each(["constant", "varying"])("linear with a %s index matches reference/rivals.R", (index) => {
  const model = linear({ index, levels: [0.77] }).fit(x, y);
  expect(model.index).toBeCloseTo(reference.linear.index, 10);
  expect([...model.quantile(level, at)]).toEqual(near(reference.linear[index]));
  expect([...model.quantile(0.77, at)]).toEqual(near(reference.linear.body));
});

test("linear says so when its upper quantiles are negative", () => {
  const lowered = y.map((value) => value - 1000);
  expect(valuesFor(linear().fit(x, lowered), "flat-tail")).toEqual([{ cause: "not-above-zero" }]);
});

test("kernel matches reference/rivals.R", () => {
  const model = kernel({ bandwidth: 0.6 }).fit(
    x.map(([first]) => first),
    y,
  );
  expect([...model.quantile(level, reference.ends)]).toEqual(near(reference.kernel));
});
