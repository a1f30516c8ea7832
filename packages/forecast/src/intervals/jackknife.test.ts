import { createRandom } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { mean, sampleVariance } from "simple-statistics";
import { expect, test } from "vitest";
import { DAY } from "../../test/archives";
import { jackknifeOf } from "./jackknife";

function jackknifeVariances({ cases, observed, context }, refits, estimate) {
  const jackknife = jackknifeOf(cases, context, refits);
  const parts = jackknife.refits.map((draw) => draw());
  return jackknife.variancesOf(
    parts.map((part) => estimate({ ...part, observed: pick(observed, part.rows) })),
  );
}

function dataOf(values, time) {
  const observed = Float64Array.from(values);
  const cases = {
    length: observed.length,
    predictor: observed,
    covariates: [],
    time: time && Float64Array.from(time),
  };
  return { cases, observed, context: { seed: 1 } };
}
const uniform = (length) => Array.from({ length }, createRandom(5));
const varianceOfMean = (data) =>
  jackknifeVariances(data, 400, ({ observed }) => Float64Array.of(mean([...observed])))[0];

// From 400 refits a variance is known to 7%, so these bounds are three standard errors away.
const expectNear = (variance, expected) => expect(Math.abs(variance / expected - 1)).toBeLessThan(0.21);

test.each([500, 9000])("the variance of the mean of %d independent rows is s²/n", (rows) => {
  const values = uniform(rows);
  expectNear(varianceOfMean(dataOf(values)), sampleVariance(values) / rows);
});

test("rows of one week count once: the variance is that of the weeks' mean", () => {
  const weeks = uniform(80);
  const days = Array.from({ length: 7 * weeks.length }, (_, day) => day);
  const data = dataOf(
    days.map((day) => weeks[Math.floor(day / 7)]),
    days.map((day) => day * DAY),
  );
  expectNear(varianceOfMean(data), sampleVariance(weeks) / weeks.length);
});

test("each refit gets half of the rows, none twice, and a seed of its own", () => {
  const parts = [];
  jackknifeVariances(dataOf(uniform(100)), 10, (part) => Float64Array.of(parts.push(part)));
  expect(parts.map(({ observed }) => new Set(observed).size)).toEqual(new Array(10).fill(50));
  expect(new Set(parts.map(({ context }) => context.isRefit && context.seed)).size).toBe(10);
  expect(parts[0].context.refitShare).toBe(0.5);
});

test("one wild refit barely moves the variance", () => {
  const varianceWith = (first) => {
    const results = uniform(30).with(0, first);
    return jackknifeVariances(dataOf(uniform(100)), 30, () => Float64Array.of(results.pop()))[0];
  };
  expect(varianceWith(1e9)).toBeLessThan(2 * varianceWith(0.5));
});
