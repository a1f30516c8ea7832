import fc from "fast-check";
import { expect, test } from "vitest";
import { valuesFor } from "../../../core/test/remarks";
import { DAY, persistentArchive, rowsWith, START } from "../../test/archives";
import { evaluate, fit, METHOD_NAMES, predict, simulateForecasts, verify } from "../index";
import { climatologyOf, referenceGroups } from "../scores/reference";
import { blockLabels, blocksFor } from "./forward";

const table = persistentArchive(120, 1, ["A", "B"]);
const rain = rowsWith(
  simulateForecasts({ stations: 1, leads: [24, 72], years: 1, members: 5 }),
  (row) => row < 360,
);
const FORWARD = { folds: "forward", variable: "temperature", levels: [0.1, 0.9] };
const issuedAt = ({ time, lead }, row) => time[row] - (lead[row] * DAY) / 24;

/** Every forecast of every method, and of both references. */
function allForecasts(data, options) {
  const { forecasts } = evaluate(data, { ...options, methods: METHOD_NAMES, exceed: [2], below: [1] });
  const blocks = blocksFor(data, options);
  const rows = Int32Array.from(data.obs.keys()).filter((row) => !Number.isNaN(data.obs[row]));
  const holdout = { labels: blockLabels(data, blocks), forward: { blocks, rows } };
  const climate = climatologyOf(data, referenceGroups(data, ["lead"], holdout), holdout);
  return [
    ...forecasts.flatMap(({ quantiles, exceedances }) => [
      ...quantiles,
      ...exceedances.map(({ values }) => values),
    ]),
    ...climate.seasonal(options.levels),
  ];
}

test.each([
  ["temperature", table, FORWARD],
  [
    "rain, in a window",
    rain,
    { ...FORWARD, variable: "precipitation", refitEvery: 45 * 24, window: 50 * 24 },
  ],
])(
  "changing an observation of %s changes no forecast that was issued before it was valid",
  (_, data, options) => {
    const before = allForecasts(data, options);
    // The last day before a block is valid after the first forecasts of its longest lead were issued.
    const examples = blocksFor(data, options)
      .slice(0, 2)
      .map(({ test: [start] }) => [data.time.lastIndexOf(start - DAY), 25]);
    let changes = 0;
    fc.assert(
      fc.property(
        fc.integer({ min: data.rows / 3, max: data.rows - 1 }),
        fc.constantFrom(0, 25, 1000, Number.NaN),
        (changed, value) => {
          const after = allForecasts({ ...data, obs: data.obs.with(changed, value) }, options);
          const differs = (row) => before.some((column, j) => !Object.is(column[row], after[j][row]));
          const rows = [...data.obs.keys()].filter(
            (row) => (row !== changed || !Number.isNaN(value)) && differs(row),
          );
          changes += rows.length;
          expect(rows.filter((row) => issuedAt(data, row) < data.time[changed])).toEqual([]);
        },
      ),
      { seed: 1, numRuns: 6, examples, endOnFailure: true },
    );
    expect(changes).toBeGreaterThan(0);
  },
);

test("a block is forecast by the model of the rows before its earliest issue time", () => {
  const options = { ...FORWARD, methods: ["emos"] };
  const { forecasts, foldLabels, hindcast, folds, rows } = evaluate(table, options);
  expect([folds, rows, hindcast[1]]).toEqual([
    "4 blocks of time",
    80 * 6,
    {
      period: ["2010-03-02T00:00:00.000Z", "2010-03-21T00:00:00.000Z"],
      trainedBefore: "2010-02-27T00:00:00.000Z",
    },
  ]);
  const past = rowsWith(table, (row) => table.time[row] < START + 57 * DAY);
  const model = fit(past, { method: "emos", variable: "temperature", levels: [0.1, 0.9], refits: 0 });
  const own = predict(
    model,
    rowsWith(table, (row) => foldLabels[row] === 2),
  );
  expect(forecasts[0].quantiles[0].filter((_, row) => foldLabels[row] === 2)).toEqual(
    own.quantiles[0].values,
  );
});

test("verify gives a hindcast's forecasts the scores of evaluate", () => {
  const options = { folds: "forward", window: 30 * 24, where: "lead<=48", variable: "temperature" };
  const evaluation = evaluate(table, {
    ...options,
    levels: [0.1],
    below: [0],
    methods: ["emos"],
    highForecasts: true,
  });
  const [{ quantiles, exceedances }] = evaluation.forecasts;
  const numbers = new Map([
    ["q0.1", quantiles[0]],
    ["below0", exceedances[0].values],
  ]);
  const verified = verify({ ...table, members: [], numbers }, options);
  const own = (scores) =>
    scores.filter(({ method }) => method !== "climatology").map(({ method: _, ...score }) => score);
  expect(own(verified.scores)).toEqual(own(evaluation.scores));
  expect(own(verified.thresholds)).toEqual(own(evaluation.thresholds));
  expect(evaluation.highForecasts.side).toBe("below");
});

test("a station that starts late is scored once it has a past, and the other rows are counted", () => {
  const late = rowsWith(
    table,
    (row) => table.station.codes[row] === 0 || table.time[row] >= START + 70 * DAY,
  );
  const result = evaluate(late, { ...FORWARD, methods: ["climatology"], by: ["lead", "station"] });
  expect(valuesFor(result, "hindcast-start")).toEqual([{ start: "2010-02-10", rows: 120 }]);
  expect(valuesFor(result, "hindcast-gaps")).toEqual([{ rows: 90 }]);
  expect(result.rows).toBe(late.rows - 210);
});

test("without leads, a forecast of a sum is issued before its period starts", () => {
  const sums = { ...rowsWith(table, (row) => table.lead[row] === 24), lead: undefined };
  const { hindcast } = evaluate(
    { ...sums, period: sums.time.map(() => 72) },
    { ...FORWARD, methods: ["climatology"] },
  );
  expect(Date.parse(hindcast[0].period[0]) - Date.parse(hindcast[0].trainedBefore)).toBe(3 * DAY);
});
