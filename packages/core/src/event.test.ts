import fc from "fast-check";
import { expect, test } from "vitest";
import { chanceColumns } from "./distributions";
import { chanceName, eventNamed, eventText, isChanceOfAmount } from "./event";
import { inverseLogit, logit } from "./logit";

test("eventNamed reads back any name that chanceName writes", () => {
  const side = fc.constantFrom("above", "below");
  const amount = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const event = fc.oneof(
    fc.record({ side, amount }),
    fc.record({ side, label: fc.string({ minLength: 1 }) }),
  );
  fc.assert(
    fc.property(event, (own) => {
      expect(eventNamed(chanceName(own))).toEqual({ ...own });
    }),
    { seed: 1 },
  );
});

test("only a number makes a column a chance of an amount", () => {
  const names = ["below-5", "BELOW0", "exceed20", "below_ground", "below", "belowground"];
  expect(names.filter(isChanceOfAmount)).toEqual(names.slice(0, 3));
});

test("eventText gives the amount where there is one", () => {
  expect([
    eventText({ amount: 20 }, "mm"),
    eventText({ side: "below", amount: 0, label: "frost" }),
    eventText({ side: "below", amount: Number.NaN, label: "10y" }),
  ]).toEqual(["more than 20 mm", "level “frost” (less than 0)", "low level “10y”"]);
});

test("chanceColumns gives the logistic distribution function on the low side, also far out", () => {
  const logistic = { length: 1, quantile: (_, level) => logit(level) };
  fc.assert(
    fc.property(fc.double({ min: -15, max: 15, noNaN: true }), (amount) => {
      const [[less], [more]] = chanceColumns(logistic, [
        { side: "below", amount },
        { side: "above", amount },
      ]);
      expect(less / inverseLogit(amount)).toBeCloseTo(1, 7);
      expect(less + more).toBeCloseTo(1, 8);
    }),
    { seed: 1 },
  );
});

test("a point mass is below any greater amount, and not below its own", () => {
  const rain = {
    length: 3,
    dry: new Float64Array(3).fill(0.6),
    quantile: (_, level) => Math.max(0, level - 0.6),
  };
  const [chances] = chanceColumns(rain, [{ side: "below", amount: Float64Array.of(0, 0.1, Number.NaN) }]);
  expect([...chances]).toEqual([0, expect.closeTo(0.7, 8), Number.NaN]);
});
