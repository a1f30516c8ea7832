import fc from "fast-check";
import { describe, expect, test } from "vitest";
import reference from "../reference/chances.json";
import { brierScore, chanceReliability, costLossValue, rocArea, warningRecords } from "./index";

const { threshold, triggers, costRatios } = reference;

describe.each(reference.cases)("$name", ({ observed, chance, ...expected }) => {
  test("brierScore and rocArea equal scikit-learn's", () => {
    expect(brierScore(observed, chance, threshold)).toBeCloseTo(expected.brier, 14);
    expect(rocArea(observed, chance, threshold)).toBeCloseTo(expected.rocArea, 14);
  });

  test("warningRecords and costLossValue equal those from scikit-learn's confusion matrix", () => {
    const records = warningRecords(observed, chance, threshold, triggers);
    expect(records.map((one) => [one.correctRejections, one.falseAlarms, one.misses, one.hits])).toEqual(
      expected.counts,
    );
    expect(records.flatMap((record) => costRatios.map((ratio) => costLossValue(record, ratio)))).toEqual(
      expected.values.flat().map((value) => expect.closeTo(value, 12)),
    );
  });
});

test("rocArea counts every pair, and the bins of chanceReliability hold every row and event", () => {
  const row = fc.tuple(fc.nat(2), fc.constantFrom(0, 0.005, 0.1, 0.1 + 1e-16, 0.6, 1));
  const property = fc.property(fc.array(row, { minLength: 1, maxLength: 80, size: "max" }), (rows) => {
    const [observed, chance] = [rows.map(([y]) => y), rows.map(([, p]) => p)];
    const [events, others] = [rows.filter(([y]) => y > 1), rows.filter(([y]) => y <= 1)];
    const wins = events.flatMap(([, p]) => others.map(([, q]) => (Math.sign(p - q) + 1) / 2));
    expect(rocArea(observed, chance, 1)).toBe(wins.reduce((sum, win) => sum + win, 0) / wins.length);
    const { bins } = chanceReliability(observed, chance, 1, { days: rows.map((_, i) => i >> 3) });
    expect(bins.reduce((sum, { n }) => sum + n, 0)).toBe(rows.length);
    expect(bins.reduce((sum, bin) => sum + bin.events, 0)).toBe(events.length);
    for (const { n, band } of bins) expect(0 <= band[0] && band[0] <= band[1] && band[1] <= n).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("without an event there is no ROC area and no value", () => {
  expect(rocArea([1, 2], [0.1, 0.2], 20)).toBeNaN();
  expect(costLossValue(warningRecords([1, 2], [0.1, 0.2], 20, [0.1])[0], 0.1)).toBeNaN();
});

test("a percentage is refused as a chance, a trigger or a cost ratio", () => {
  expect(() => rocArea([1], [35], 20)).toThrow(/chance\[0\] is 35/);
  expect(() => warningRecords([1], [0.3], 20, [10])).toThrow(/triggers\[0\] is 10/);
  expect(() => costLossValue({ hits: 1, misses: 1, falseAlarms: 1, correctRejections: 1 }, 10)).toThrow(
    /costRatio/,
  );
});
