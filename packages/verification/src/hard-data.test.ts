import fc from "fast-check";
import { expect, test } from "vitest";
import { hardColumns, hardLevel, isAnswered } from "../../core/test/hard-data";
import * as api from "./index";

const daysOf = (y) => y.map((_, row) => row >> 1);
const splitsOf = (y) => api.foldSplits(y.map((_, row) => row % 3));
/** Two released functions give NaN for "undefined", which they may do only without both events and non-events. */
function ifMixed(isMixed, value) {
  expect(Number.isNaN(value)).toBe(!isMixed);
}

const SCORES = {
  quantile: ([y, a], level) => [y, a, level],
  brier: ([y, a]) => [y, a, 0.5],
  interval: ([y, a, b], level) => [y, a, a.map((low, row) => low + b[row]), level],
  ensembleCrps: ([y, ...members], level) => [y, members, { fair: level > 0.5, threshold: level }],
  quantileCrps: ([y, a, b], level) => [y, [a, b], [level / 2, level]],
};

/** For each function, its arguments; and where that is not the result itself, what is read from the result. */
const CALLS = {
  ...Object.fromEntries(
    Object.entries(SCORES).flatMap(([name, given]) => [
      [`${name}Losses`, [given]],
      [name.endsWith("Crps") ? name : `${name}Score`, [given]],
    ]),
  ),
  bootstrapSkill: [
    ([y, a, b], confidence) => [[a, b], y, { confidence, resamples: 20 }],
    (result) => [result.skill(0), result.difference(0, 1)],
  ],
  chanceReliability: [([y, a], confidence) => [y, a, 0.5, { confidence, days: daysOf(y) }]],
  climatologyChances: [([y], level) => [y, splitsOf(y), level]],
  climatologyQuantiles: [([y], level) => [y, splitsOf(y), [level]]],
  costLossValue: [
    ([y, a], ratio) => [{ hits: y[0], misses: y[1], falseAlarms: a[0], correctRejections: a[1] }, ratio],
    (value, [y, a]) => ifMixed(y[0] + y[1] > 0 && a[0] + a[1] > 0, value),
  ],
  decidability: [([y, a, b], level) => [y, [a, b], level], (result, [y]) => result(0, y.length % 3)],
  dieboldMariano: [([y, a]) => [y, a, { days: daysOf(y) }]],
  ensemblePit: [([y, ...members]) => [y, members]],
  exceedanceRatio: [SCORES.quantile],
  foldSplits: [([y]) => [y]],
  forwardSplits: [([y, issued], window) => [y, { issued, window }]],
  miscalibratedGroups: [([y, a, b], level) => [y, a, level, b]],
  pitHistogram: [([y, a]) => [y, { below: y.map((value, row) => value * a[row]) }]],
  quantileCalibration: [([y, a], level) => [y, a, level, { days: daysOf(y), bins: 3 }]],
  quantilePit: [([y, a, b], level) => [y, [a], [level], b]],
  rankHistogram: [([y, ...members]) => [y, members]],
  recentDrift: [SCORES.quantile],
  rocArea: [SCORES.brier, (value, [y]) => ifMixed(new Set(y.map((own) => own > 0.5)).size === 2, value)],
  seasonalQuantiles: [
    ([y, station], level) => [y, splitsOf(y), [level], { station, time: y.map((_, row) => row * 1e9) }],
  ],
  skillLead: [(columns) => columns],
  skillScore: [([y, a]) => [y[1], a[1]]],
  sumByDay: [([y, a, b]) => [[y, a], b]],
  tailCalibration: [([y, a], level) => [y, (value, row) => Math.exp(-value / a[row]), level]],
  tailRatio: [SCORES.quantile],
  warningRecords: [([y, a], level) => [y, a, 0.5, [level]]],
};

test.each(Object.entries(api).filter(([name]) => name !== "TailcastError"))(
  "%s gives a value or a coded error on hard data, and never NaN",
  (name, call) => {
    const [given, read = (result) => result] = CALLS[name];
    const answers = fc
      .sample(fc.tuple(hardColumns(3, [0, 1, 2, 3, 12, 40]), hardLevel), { seed: 1, numRuns: 150 })
      .filter(([columns, level]) => isAnswered(() => read(call(...given(columns, level)), columns)));
    expect(answers.length).toBeGreaterThan(10);
  },
);

test.each([
  [() => api.foldSplits(["a", "b"]), /folds\[0\]/],
  [() => api.climatologyQuantiles([1, 2], [{ train: [0.5], test: [1] }], [0.5]), /names row 0.5/],
  [() => api.quantilePit([0], [[1]], [0.5], [30]), /dry\[0\] is 30/],
  [() => api.skillLead([1, 2], [2, 3], [-4, -4]), /0 or more/],
  [() => api.costLossValue({ hits: 1, misses: 1, falseAlarms: 1 }, 0.1), /correctRejections/],
  [() => api.decidability(new Array(99).fill(1), [[1]], 0.5), /99 values/],
  [() => api.brierScore([1], [null], 0), /chance\[0\] is null/],
])("a mistake is named: %#", (call, message) => {
  expect(call).toThrow(message);
});
