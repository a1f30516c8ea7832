import { expect, test } from "vitest";
import { tableFromRows } from "../index";
import { settle } from "../options/settings";
import { casesOf } from "./cases";

// Ten members out of order, and a row that has only five of them. The expected values are worked out by hand.
const table = tableFromRows([
  { obs: 1, members: [7, 1, 100, 3, 9, 2, 8, 4, 6, 5], HRES: 11, fold: 1 },
  { obs: 2, members: [null, 10, null, 50, null, 30, null, 20, null, 40], HRES: 12, fold: 2 },
]);
const predictorOf = (predictor, data = table) => [
  ...casesOf(data, settle(data, { predictor }), undefined).predictor,
];

test.each([
  [undefined, [100, 50]],
  ["max", [100, 50]],
  ["mean", [14.5, 30]],
  ["trimmed-mean", [5.5, 30]],
  ["rank:1", [1, 10]],
  ["rank:5", [5, 30]],
  ["rank:9", [9, 50]],
  ["hres", [11, 12]],
])("the predictor %s is %j", (predictor, expected) => {
  expect(predictorOf(predictor)).toEqual(expected);
});

test("without members the predictor is fcst, or a column that is called mean", () => {
  const single = tableFromRows([{ obs: 1, fcst: 4, mean: 5 }]);
  expect([predictorOf(undefined, single), predictorOf("mean", single)]).toEqual([[4], [5]]);
  expect(() => predictorOf("max", single)).toThrow(/needs members/);
});

test.each([
  ["rank:0", /rank from 1 .* to 10/],
  ["rank:11", /rank from 1 .* to 10/],
  ["rank:top", /rank from 1/],
  ["median", /`predictor` needs a column of numbers called "median"; there are HRES, fold/],
])("the predictor %s is refused", (predictor, message) => {
  expect(() => predictorOf(predictor)).toThrow(message);
});

test("a glob of covariates passes over the folds and the predictor", () => {
  expect(settle(table, { covariates: ["*"] }).covariates).toEqual(["HRES"]);
  expect(settle(table, { covariates: ["*"], predictor: "HRES" }).covariates).toEqual([]);
});
