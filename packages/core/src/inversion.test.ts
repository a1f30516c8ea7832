import fc from "fast-check";
import { expect, test } from "vitest";
import { exceedanceColumns, exceedancesOf } from "./distributions";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const expectWithinError = (found, exact) =>
  expect(Math.abs(found - exact)).toBeLessThanOrEqual(1e-9 * exact + 2e-15);

/** Rain with a generalized Pareto distribution on wet days. It counts the quantiles that it is asked for. */
function paretoRain(dry, shape) {
  const rain = {
    length: 1,
    dry: Float64Array.of(dry),
    calls: 0,
    quantile(_row, level) {
      rain.calls++;
      return level <= dry ? 0 : Math.expm1(-shape * Math.log((1 - level) / (1 - dry))) / shape;
    },
  };
  return rain;
}

test("exceedancesOf() has its stated error against a closed form, and takes few quantiles", () => {
  const calls = [];
  const shapes = fc.oneof(between(-0.4, -0.01), between(0.01, 1));
  fc.assert(
    fc.property(fc.nat(99), shapes, fc.nat(5000), (percent, shape, hundredths) => {
      const [dry, value] = [percent / 100, hundredths / 100];
      const rain = paretoRain(dry, shape);
      expectWithinError(
        exceedancesOf(rain, value)[0],
        (1 - dry) * Math.max(0, 1 + shape * value) ** (-1 / shape),
      );
      calls.push(rain.calls);
    }),
    { seed: 1, numRuns: 2000, unbiased: true },
  );
  expect(calls.reduce((sum, count) => sum + count) / calls.length).toBeLessThan(10);
});

test("exceedancesOf() finds the end of any flat stretch and any jump, whatever `dry` claims", () => {
  const sample = fc.array(fc.integer({ min: -3, max: 6 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(sample, fc.integer({ min: -8, max: 14 }), between(0, 1), (values, halves, dry) => {
      const sorted = values.toSorted((a, b) => a - b);
      let calls = 0;
      const quantile = (_row, level) => {
        calls++;
        return sorted[Math.ceil(level * sorted.length) - 1];
      };
      const [found] = exceedancesOf({ length: 1, dry: Float64Array.of(dry), quantile }, halves / 2);
      expectWithinError(found, values.filter((value) => value > halves / 2).length / values.length);
      expect(calls).toBeLessThan(200);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("exceedancesOf() ends with the right chance where quantiles are infinite, or `dry` is no chance", () => {
  const percent = fc.integer({ min: 1, max: 99 });
  const claims = fc.constantFrom(0, 0.3, 1, 2, -1, Number.NaN, Number.NEGATIVE_INFINITY);
  fc.assert(
    fc.property(percent, percent, percent, claims, (first, second, asked, dry) => {
      const [low, high] = [Math.min(first, second) / 100, Math.max(first, second) / 100];
      let calls = 0;
      const quantile = (_row, level) => {
        if (++calls > 300) throw new Error("the search does not end");
        if (level <= low) return Number.NEGATIVE_INFINITY;
        return level > high ? Number.POSITIVE_INFINITY : level;
      };
      const [found] = exceedancesOf({ length: 1, dry: Float64Array.of(dry), quantile }, asked / 100);
      expectWithinError(found, 1 - Math.min(high, Math.max(low, asked / 100)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("exceedancesOf() gives no all-clear for a row whose quantiles are NaN", () => {
  for (const from of [0, 0.5, 0.99]) {
    const quantile = (_row, level) => (level > from ? Number.NaN : level);
    expect(exceedancesOf({ length: 1, quantile }, 5)[0]).toBeNaN();
  }
});

test("exceedanceColumns() gives each row and value the very chance that it has by itself", () => {
  const row = fc.record({ dry: fc.constantFrom(0, 0.3, 1), shift: between(-5, 5), scale: between(0.1, 9) });
  const rows = fc.array(row, { minLength: 1, maxLength: 5 });
  const distributionsOf = (rows) => ({
    length: rows.length,
    dry: Float64Array.from(rows, ({ dry }) => dry),
    quantile: (row, level) => rows[row].shift - rows[row].scale * Math.log1p(-level),
  });
  fc.assert(
    fc.property(rows, fc.array(between(-10, 60), { maxLength: 4 }), (rows, values) => {
      const alone = values.map((value) =>
        Float64Array.from(rows, (row) => exceedancesOf(distributionsOf([row]), value)[0]),
      );
      expect(exceedanceColumns(distributionsOf(rows), values)).toEqual(alone);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("exceedanceColumns() asks only once for the two quantiles with which its searches open", () => {
  const values = [10, 20, 50];
  const [apart, together] = [paretoRain(0.4, 0.1), paretoRain(0.4, 0.1)];
  for (const value of values) exceedancesOf(apart, value);
  exceedanceColumns(together, values);
  expect(together.calls).toBe(apart.calls - 4);
});
