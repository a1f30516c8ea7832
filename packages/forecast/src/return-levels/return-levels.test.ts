import { createRandom } from "@tailcast/core";
import { gev } from "@tailcast/evt-tail";
import fc from "fast-check";
import { expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../core/test/remarks";
import reference from "../../reference/return-levels.json";
import { DAY, START } from "../../test/archives";
import { returnLevels, tableFromRows } from "../index";

const { rain, flow } = reference.records;
const rowsOf = (values, station, step = DAY) =>
  values.map((obs, i) => ({ obs, station, time: START + i * step }));
const levelsOf = (rows, options) => returnLevels(tableFromRows(rows), { years: [2, 10], ...options });
const amountsOf = ({ stations }) => stations[0].levels.map(({ amount }) => amount);

test.each(reference.cases)(
  "$record with gaps agrees with evd under $options",
  ({ record, options, events, amounts }) => {
    const result = levelsOf(rowsOf(reference.records[record]), options);
    expect(result.stations[0]).toMatchObject({ events, threshold: options.threshold });
    expect(amountsOf(result)).toEqual(amounts.map((amount) => expect.closeTo(amount, 3)));
    for (const { amount, low, high } of result.stations[0].levels)
      expect(low < amount && amount < high).toBe(true);
  },
);

test("the order of the rows, repeats, and rows that are absent instead of empty change nothing", () => {
  const rows = rowsOf(rain);
  const expected = levelsOf(rows, { period: 48 }).stations;
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const mixed = [...rows.filter(({ obs }) => obs !== null || random() < 0.5), ...rows.slice(0, 50)];
      const shuffled = mixed.map((row) => [random(), row]).sort(([a], [b]) => a - b);
      expect(
        levelsOf(
          shuffled.map(([, row]) => row),
          { period: 48 },
        ).stations,
      ).toEqual(expected);
    }),
    { seed: 1, numRuns: 5 },
  );
});

test("the threshold lets three events a year pass, and the levels are near the closed form", () => {
  const random = createRandom(1);
  const exponential = Array.from({ length: 200 * 365 }, () => -Math.log(random()));
  const result = levelsOf(rowsOf(exponential), { variable: "precipitation" });
  expect(result.stations[0].events / 200).toBeCloseTo(3, 0);
  for (const { years, amount } of result.stations[0].levels)
    expect(amount / Math.log(365.25 * years)).toBeCloseTo(1, 1);
});

test("the low side is the high side of the negated record, and a river stays above 0", () => {
  const options = { variable: "temperature" };
  const low = levelsOf(rowsOf(flow), { ...options, side: "below" });
  const high = levelsOf(rowsOf(flow.map((value) => value && -value)), options);
  expect(low.thresholds).toEqual(
    high.thresholds.map(({ amount, low, high, label }) => ({
      label,
      side: "below",
      amount: -amount,
      low: -high,
      high: -low,
    })),
  );
  const nearlyDry = flow.map((value) => value && value - Math.min(...flow.filter(Boolean)));
  const result = levelsOf(rowsOf(nearlyDry), { side: "below", variable: "flow", years: [1000] });
  expect(result.thresholds[0]).toMatchObject({ amount: 0, low: 0 });
  expect(codesOf(result)).toContain("level-at-floor");
});

test("a river that often runs dry is told so", () => {
  const least = flow.filter(Boolean).toSorted((a, b) => a - b)[30];
  const dried = rowsOf(flow.map((value) => value && Math.max(0, value - least)));
  expect(() => levelsOf(dried, { side: "below", variable: "flow" })).toThrow(/it runs dry in \d+ of its/);
});

test("hourly values count their years by the hour, and give the levels of their days' sums", () => {
  const hourly = rain.flatMap((total) =>
    Array.from({ length: 24 }, (_, hour) => (hour === 12 || total === null ? total : 0)),
  );
  const result = levelsOf(rowsOf(hourly, undefined, DAY / 24), { threshold: 20, runLength: 24 });
  const daily = levelsOf(rowsOf(rain), { threshold: 20 });
  expect(amountsOf(result)).toEqual(amountsOf(daily).map((amount) => expect.closeTo(amount, 6)));
});

test("yearly maxima get a GEV, also where each bears its own date", () => {
  const random = createRandom(1);
  const rows = Array.from({ length: 40 }, (_, year) => ({
    obs: 30 - 8 * Math.log(-Math.log(random())),
    time: Date.UTC(1980 + year, 0, 1 + Math.floor(365 * random())),
  }));
  const result = levelsOf(rows);
  expect(result.stations[0]).toMatchObject({ method: "gev", years: 40 });
  expect(amountsOf(result)[1]).toBe(
    gev()
      .fit(rows.map(({ obs }) => obs))
      .returnLevel(10),
  );
});

test("a station that cannot be fitted is named, and the others go on", () => {
  const faulty = {
    short: [rain.slice(0, 300), /too short, as 29\d values make 0.8\d? years/],
    dry: [rain.map(() => 0), /all dry/],
    empty: [rain.map(() => null), /too short, as 0 values/],
    damp: [rain.map((_, day) => (day % 500 === 0 ? 1 : 0)), /has 6 events of more than 0/],
    stuck: [rain.map((_, day) => (day % 200 === 0 ? 5 : 0)), /all reach 5/],
  };
  const rows = Object.entries(faulty).flatMap(([station, [values]]) => rowsOf(values, station));
  const twice = [...rowsOf(rain, "twice"), { station: "twice", time: START, obs: 99 }];
  const result = levelsOf([...rows, ...rowsOf(rain, "good"), ...twice]);
  expect(result.thresholds.map(({ station, label }) => `${station} ${label}`)).toEqual([
    "good 2y",
    "good 10y",
  ]);
  expect(result.warnings).toEqual([
    ...Object.entries(faulty).map(([station, [, { source }]]) =>
      expect.stringMatching(`station ${station} has no return levels.*${source}`),
    ),
    expect.stringMatching(/station twice .* 2010-01-01 has the two values/),
  ]);
  expect(() => levelsOf(rows)).toThrow(/none of the 5 stations can be fitted, and station short/);
});

test("a period far beyond the record and a record of summers alone get warnings", () => {
  expect(codesOf(levelsOf(rowsOf(rain)))).toEqual(["return-level-fit", "record-gaps"]);
  expect(valuesFor(levelsOf(rowsOf(rain, "A"), { years: [100] }), "period-beyond-record")).toEqual([
    { years: 100, stations: ["A"] },
  ]);
  const warm = rowsOf(rain, "A").filter(({ time }) => new Date(time).getUTCMonth() >= 3);
  expect(valuesFor(levelsOf(warm), "record-patchy")).toEqual([{ stations: ["A"] }]);
});

test("with a season, each winter of a record counts as a year", () => {
  const random = createRandom(1);
  const rows = rowsOf(Array.from({ length: 20 * 365.25 }, () => 0)).map(({ time }) => {
    const isWinter = [10, 11, 0, 1, 2].includes(new Date(time).getUTCMonth());
    return { time, obs: isWinter ? Math.log(random()) : 10 };
  });
  const options = { side: "below", threshold: -4, runLength: 24 };
  const winters = levelsOf(
    rows.filter(({ obs }) => obs < 10),
    { ...options, season: "11-01:03-31" },
  );
  expect(codesOf(winters)).toEqual(["return-level-fit"]);
  expect(winters.stations[0].years).toBeCloseTo(20, 2);
  expect(amountsOf(winters)).toEqual(amountsOf(levelsOf(rows, options)).map((own) => expect.closeTo(own, 6)));
});

test("monthly values, on any day of the month, are no patchy record", () => {
  const random = createRandom(1);
  for (const day of [1, 15, 28]) {
    const rows = Array.from({ length: 240 }, (_, month) => ({
      time: Date.UTC(2000, month, day),
      obs: -Math.log(random()),
    }));
    expect(levelsOf(rows).warnings).toEqual([]);
  }
});

test("a record whose step changes is refused, whichever step is commoner", () => {
  for (const hours of [500, 5000]) {
    const hourly = Array.from({ length: hours }, (_, i) => ({ obs: 0, time: START - ((i + 1) * DAY) / 24 }));
    expect(() => levelsOf([...hourly, ...rowsOf(rain)])).toThrow(/bring them to one step/);
  }
});

test("levels carry their period, and means of an unknown variable get a warning", () => {
  const periodOf = (rows, options) => levelsOf(rows, options).thresholds[0].period;
  const twiceDaily = rowsOf([...rain, ...rain], undefined, DAY / 2);
  expect([periodOf(rowsOf(rain)), periodOf(rowsOf(rain), { period: 72 }), periodOf(twiceDaily)]).toEqual([
    undefined,
    72,
    12,
  ]);
  const withTrace = rowsOf([-1, ...rain]);
  expect(codesOf(levelsOf(withTrace, { period: 72 }))).toContain("record-variable-unknown");
  expect(levelsOf(withTrace, { period: 72, variable: "other" }).warnings).toEqual([]);
});

test.each([
  { years: [] },
  { years: [0] },
  { side: "under" },
  { threshold: Number.NaN },
  { period: -24 },
  { interval: 95 },
])("the option %j is refused", (options) => {
  expect(() => levelsOf(rowsOf(rain), options)).toThrow(Object.keys(options)[0]);
});
