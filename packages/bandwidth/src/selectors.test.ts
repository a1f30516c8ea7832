import { createRandom } from "@tailcast/core";
import { checkBandwidthSelector } from "@tailcast/core/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { valuesFor } from "../../core/test/remarks";
import reference from "../reference/selectors.json";
import { crossValidationBandwidth, fixedCovariateBandwidth, yuJonesBandwidth } from "./index";

/** The type 1 quantile of the rows in a window, by brute force. */
const fitter =
  (x, y) =>
  ({ level, bandwidth, at, omit }) =>
    at.map((point, i) => {
      const inside = y.filter((_, row) => row !== omit?.[i] && Math.abs(x[row] - point) < bandwidth).sort();
      return inside[Math.ceil(level * inside.length) - 1] ?? 0;
    });
const x = Float64Array.from(reference.x);
const y = Float64Array.from(reference.y);
const problem = { x, y, level: 0.75, fitter };

describe.each([fixedCovariateBandwidth({ replicates: 2 }), crossValidationBandwidth(), yuJonesBandwidth()])(
  "$name",
  (selector) => {
    test("keeps the selector contract", () => {
      expect(() => checkBandwidthSelector(selector)).not.toThrow();
    });

    test("scales with x, whatever the unit of y", () => {
      const scaled = selector.select({ ...problem, x: x.map((v) => v * 1e6), y: y.map((v) => v * 1e-7) });
      expect(scaled.value / 1e6).toBeCloseTo(selector.select(problem).value, 8);
    });

    test("gives a finite choice on constant and tied data", () => {
      const rows = fc.array(fc.tuple(fc.nat(6), fc.nat(3)), { minLength: 2, maxLength: 50 });
      const property = fc.property(rows, fc.nat(1), fc.nat(1), (pairs, xUnit, yUnit) => {
        const { value, curve } = selector.select({
          ...problem,
          x: Float64Array.from(pairs, ([v]) => 0.1 + v * xUnit),
          y: Float64Array.from(pairs, ([, v]) => 0.1 + v * yUnit),
        });
        expect(value).toBeGreaterThan(0);
        expect(curve.map(({ bandwidth }) => bandwidth)).toContain(value);
        expect(curve.flatMap(Object.values).every(Number.isFinite)).toBe(true);
      });
      fc.assert(property, { seed: 1, numRuns: 30 });
    });
  },
);

test("crossValidationBandwidth matches reference/selectors.R", () => {
  const { value, curve, notes } = crossValidationBandwidth({ candidates: reference.candidates }).select(
    problem,
  );
  for (const [i, loss] of reference.losses.entries()) expect(curve[i].criterion).toBeCloseTo(loss, 12);
  expect(value).toBe(reference.candidates[reference.losses.indexOf(Math.min(...reference.losses))]);
  expect(notes).toEqual([]);
});

test("crossValidationBandwidth spreads a subset evenly through x, with a note", () => {
  let asked = [];
  const spy =
    () =>
    ({ at }) => {
      asked = [...at];
      return at;
    };
  const choice = crossValidationBandwidth({ maxRows: 3 }).select({ ...problem, fitter: spy });
  expect(asked).toEqual([20, 60, 100].map((rank) => x.toSorted()[rank]));
  expect(valuesFor(choice, "bandwidth-sampled")).toEqual([{ rows: 3, total: 120 }]);
});

test("yuJonesBandwidth matches reference/selectors.R, and sits at the foot of its curve", () => {
  const { value, curve } = yuJonesBandwidth().select(problem);
  const least = curve.toSorted((a, b) => a.criterion - b.criterion)[0];
  expect(value).toBeCloseTo(reference.yuJones, 7);
  expect(least.bandwidth).toBe(value);
  expect(least.criterion).toBeCloseTo(reference.amise, 7);
});

test("yuJonesBandwidth notes data with no bend or no noise", () => {
  const limitsOn = (curve) =>
    valuesFor(yuJonesBandwidth().select({ ...problem, y: x.map(curve) }), "bandwidth-at-limit");
  expect(limitsOn((v) => 3 * v)).toEqual([{ lacking: "bend" }]);
  expect(limitsOn((v) => v * v)).toEqual([{ lacking: "noise" }]);
});

test("fixedCovariateBandwidth keeps x, and draws y from the distribution that the pilot describes", () => {
  const random = createRandom(1);
  const exponential = (level) => -Math.log(1 - level);
  const manyX = Float64Array.from({ length: 20_000 }, random);
  const manyY = manyX.map((v) => 5 * v + exponential(random()));
  let errors = [];
  const truth = (ownX, ownY) => {
    expect(ownX).toBe(manyX);
    if (ownY !== manyY) errors = ownY.map((v, i) => v - 5 * ownX[i]);
    return ({ level, at }) => at.map((v) => 5 * v + exponential(level));
  };
  fixedCovariateBandwidth({ replicates: 1 }).select({ x: manyX, y: manyY, level: 0.9, fitter: truth });
  for (const level of [0.1, 0.5, 0.8, 0.9, 0.97]) {
    expect(Math.abs(errors.filter((e) => e <= exponential(level)).length / 20_000 - level)).toBeLessThan(
      0.015,
    );
  }
});
