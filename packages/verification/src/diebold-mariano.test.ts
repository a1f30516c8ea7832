import { createRandom } from "@tailcast/core";
import { probit } from "simple-statistics";
import { expect, test } from "vitest";
import reference from "../reference/diebold-mariano.json";
import { bootstrapSkill, dieboldMariano, quantileLosses } from "./index";
import { studentCritical } from "./student";

const RUNS = 1000;

const uniform = createRandom();
const drawn: number[] = [];

/** Standard normal numbers, the same from the start each time. They are drawn once, as that costs more than a test. */
function createNormal() {
  let next = 0;
  return () => {
    if (next === drawn.length) drawn.push(probit(uniform()));
    return drawn[next++];
  };
}

function ar1(normal, days, rho) {
  const series = new Float64Array(days);
  let state = normal();
  for (let day = 0; day < days; day++) {
    state = rho * state + Math.sqrt(1 - rho * rho) * normal();
    series[day] = state;
  }
  return series;
}

/** Pairs of loss series with equal expectations. */
const NULLS = {
  normal: (errors) => [errors, errors.map(() => 0)],
  // Constant forecasts on either side of the 0.95-quantile. The expected loss at q is φ(q) + q(Φ(q) − τ).
  pinball: (errors) =>
    [probit(0.9), HIGH].map((q) =>
      quantileLosses(
        errors,
        errors.map(() => q),
        0.95,
      ),
    ),
};
const expectedLoss = (p) => Math.exp(-(probit(p) ** 2) / 2) / Math.sqrt(2 * Math.PI) + probit(p) * (p - 0.95);
const HIGH = (() => {
  let [low, high] = [0.95, 0.9999];
  for (let step = 0; step < 50; step++) {
    if (expectedLoss((low + high) / 2) < expectedLoss(0.9)) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return probit(low);
})();

test.each(reference)("dieboldMariano matches R with $degreesOfFreedom cosines", ({ d, ...expected }) => {
  const result = dieboldMariano(
    d,
    d.map(() => 0),
  );
  for (const [name, value] of Object.entries(expected)) expect(result[name]).toBeCloseTo(value, 10);
});

function sizeOf([kind, days, rho]) {
  const normal = createNormal();
  let rejected = 0;
  for (let run = 0; run < RUNS; run++)
    rejected += +(dieboldMariano(...NULLS[kind](ar1(normal, days, rho))).pValue < 0.05);
  return rejected / RUNS;
}

async function checkSize(problem, { annotate }, [least, most] = [0.02, 0.09]) {
  const size = sizeOf(problem);
  await annotate(`size ${size}`);
  expect(size).toBeGreaterThanOrEqual(least);
  expect(size).toBeLessThanOrEqual(most);
}

test.for([
  ...[100, 365, 1287].flatMap((days) => [0, 0.5, 0.8].map((rho) => ["normal", days, rho])),
  ...[0, 0.5].map((rho) => ["pinball", 365, rho]),
  ...[0, 0.5, 0.8].map((rho) => ["pinball", 1287, rho]),
])("the 5% test holds its size: %s, %i days, AR(1) %f", checkSize);

// A known limit: the year's 18 exceedances come in a handful of spells, too few for their mean to be normal.
test("the 5% test rejects about twice too often: pinball, 365 days, AR(1) 0.8", (context) =>
  checkSize(["pinball", 365, 0.8], context, [0.09, 0.13]));

// The critical values are R's qt(0.975, c(1, 2, 10, 50)).
test.each([
  [1, 12.70620474],
  [2, 4.30265273],
  [10, 2.228138852],
  [50, 2.008559112],
])("Student's t with %d degrees of freedom passes %d one time in twenty", (degrees, expected) => {
  expect(studentCritical(0.05, degrees)).toBeCloseTo(expected, 7);
});

test("a true difference is found, and identical forecasts show none", () => {
  const losses = ar1(createNormal(), 365, 0.5).map(Math.abs);
  expect(
    dieboldMariano(
      losses,
      losses.map((loss) => 1.1 * loss),
    ).pValue,
  ).toBeLessThan(0.001);
  expect(dieboldMariano(losses, losses)).toMatchObject({ difference: 0, statistic: 0, pValue: 1 });
  expect(bootstrapSkill([losses, losses], losses).difference(0, 1)).toEqual({ value: 0, interval: [0, 0] });
});

test("copies of a day's row, in any order, add no evidence", () => {
  const normal = createNormal();
  const [a, b] = [0, 1].map(() => ar1(normal, 200, 0.5).map(Math.abs));
  const twice = (values) => [...values.toReversed(), ...values];
  const days = twice(a.map((_, day) => day));
  expect(dieboldMariano(twice(a), twice(b), { days }).pValue).toBe(dieboldMariano(a, b).pValue);
  expect(bootstrapSkill([twice(a)], twice(b), { days }).skill(0)).toEqual(bootstrapSkill([a], b).skill(0));
});

test("the 95% interval covers a true skill of 0.5", async ({ annotate }) => {
  const normal = createNormal();
  let covered = 0;
  for (let seed = 0; seed < 400; seed++) {
    const [own, base] = [1, 2].map((scale) => ar1(normal, 1287, 0.5).map((error) => scale * Math.abs(error)));
    const [low, high] = bootstrapSkill([own], base, { seed }).skill(0).interval;
    covered += +(low <= 0.5 && high >= 0.5);
  }
  await annotate(`coverage ${covered / 400}`);
  expect(covered / 400).toBeGreaterThan(0.9);
  expect(covered / 400).toBeLessThan(0.98);
});

test.each([2, 3, 4, 5, 6])("bootstrapSkill() finds a block length for %d days", (days) => {
  const losses = (loss) => new Array(days).fill(loss);
  expect(bootstrapSkill([losses(1)], losses(4)).skill(0).value).toBeCloseTo(0.75, 12);
});
