import { createRandom } from "@tailcast/core";
import { expect, test } from "vitest";
import { chanceReliability, quantileCalibration } from "./index";

const RECORDS = 300;

/** Exponential observations with known scales. Each day has some rows, which with the chance `shared` have the day's luck. */
function simulated(random, { days: count, rowsPerDay = 1, shared = 0 }) {
  const [scales, observed, days] = [[], [], []];
  for (let day = 0; day < count; day++) {
    const [weather, luck] = [-Math.log(random()), random()];
    for (let i = 0; i < rowsPerDay; i++) {
      const scale = 0.5 + 5 * weather * (0.5 + random());
      scales.push(scale);
      observed.push(-scale * Math.log(random() < shared ? luck : random()));
      days.push(day);
    }
  }
  return { scales, observed, days };
}

function shareOutside(design, countsOf) {
  const random = createRandom(1);
  const bins = Array.from({ length: RECORDS }, () => countsOf(simulated(random, design))).flat();
  return bins.filter(([count, [fewest, most]]) => count < fewest || count > most).length / bins.length;
}

const ofQuantiles =
  (level, factor = 1) =>
  ({ scales, observed, days }) =>
    quantileCalibration(
      observed,
      scales.map((scale) => -factor * scale * Math.log(1 - level)),
      level,
      { days },
    ).reliability.map(({ beyond, beyondBand }) => [beyond, beyondBand]);

const ofChances = ({ scales, observed, days }) =>
  chanceReliability(
    observed,
    scales.map((scale) => Math.exp(-15 / scale)),
    15,
    { days },
  ).bins.map(({ events, band }) => [events, band]);

test.each([
  ["two years at level 0.995", { days: 730 }, ofQuantiles(0.995)],
  ["two years at level 0.99", { days: 730 }, ofQuantiles(0.99)],
  ["ten years at level 0.99", { days: 3650 }, ofQuantiles(0.99)],
  ["two years at level 0.05", { days: 730 }, ofQuantiles(0.05)],
  ["five leads of one observation", { days: 730, rowsPerDay: 5, shared: 1 }, ofQuantiles(0.98)],
  ["40 stations that share storms", { days: 120, rowsPerDay: 40, shared: 0.5 }, ofQuantiles(0.95)],
  ["chances over five years", { days: 1825 }, ofChances],
  ["chances at five leads", { days: 730, rowsPerDay: 5, shared: 1 }, ofChances],
])(
  "calibrated forecasts leave a band of confidence 0.9 about one time in ten: %s",
  (title, design, countsOf) => {
    const share = shareOutside(design, countsOf);
    console.info(`${title}: ${(100 * share).toFixed(1)}% outside`);
    expect(share).toBeGreaterThan(0.05);
    expect(share).toBeLessThan(0.15);
  },
);

test("quantiles that are 30% too low leave the band nearly always", () => {
  expect(shareOutside({ days: 730, rowsPerDay: 5, shared: 0.5 }, ofQuantiles(0.98, 0.7))).toBeGreaterThan(
    0.8,
  );
});

test("the band of independent rows is binomial", () => {
  // By R, pbinom(13, 200, 0.1) + 1 - pbinom(27, 200, 0.1) is 0.1000, and each count more or fewer is further from 0.1.
  const [{ band }] = chanceReliability(new Array(200).fill(0), new Array(200).fill(0.1), 1).bins;
  expect(band).toEqual([14, 27]);
});

test("dry days that equal their quantile are no sign of forecasts that are too high", () => {
  const zeros = new Array(500).fill(0);
  expect(quantileCalibration(zeros, zeros, 0.9).reliability).toMatchObject([
    { beyond: 0, beyondBand: [0, expect.any(Number)] },
  ]);
});

test.each([
  [0.9, 1],
  [0.1, -1],
])("at level %s a tie is no exceedance, and lowers the band by one", (level, side) => {
  // Without ties the band of 200 rows is 14 to 27, as above.
  const observed = Array.from({ length: 200 }, (_, i) => (i < 2 ? side : i < 7 ? 0 : -side));
  const { reliability } = quantileCalibration(observed, new Array(200).fill(0), level);
  expect(reliability).toMatchObject([{ beyond: 2, beyondBand: [9, 27] }]);
});

test.each([0.1, 0.9])("band and beyondBand are one test at level %s", (level) => {
  const { scales, observed, days } = simulated(createRandom(2), { days: 4000, rowsPerDay: 3, shared: 0.5 });
  const forecast = scales.map((scale) => -1.1 * scale * Math.log(1 - level));
  const { reliability } = quantileCalibration(observed, forecast, level, { days, bins: 60 });
  const isIn = (value, [low, high]) => low <= value && value <= high;
  const inside = reliability.map(({ beyond, beyondBand }) => isIn(beyond, beyondBand));
  expect(new Set(inside).size).toBe(2);
  expect(reliability.map((bin) => isIn(bin.observed, bin.band))).toEqual(inside);
});
