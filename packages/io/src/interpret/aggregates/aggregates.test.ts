import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { at, csv, day, hoursOf, lists, NA, read, showers, spelled, times } from "../../../test/tables";
import { warningsOf } from "../../../test/warnings";

// reference/aggregates.py made these with pandas.
const PANDAS = JSON.parse(
  readFileSync(new URL("../../../reference/aggregates.json", import.meta.url), "utf8"),
);
const HEADER = "date,station,lead,obs,m1,m2";
const TABLE = csv(HEADER, PANDAS.table);

function rowsOf({ rows, time, station, lead, obs, members }) {
  return times(rows, (row) => [
    new Date(time[row]).toJSON().slice(0, 10),
    spelled(station)[row],
    lead[row],
    ...[obs, ...members].map((values) => (Number.isNaN(values[row]) ? null : values[row])),
  ]);
}
const closeTo = (rows) =>
  rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 8) : cell)));

/** One run with a member whose value at each lead is given. */
const run = (values, header = "init_time,lead,m1") =>
  csv(
    header,
    Object.entries(values).map(([lead, value]) => [at(0), lead, value]),
  );

test.each([
  ["sums", { period: 72 }],
  ["means", { period: 72, variable: "wind" }],
  ["areas", { areas: PANDAS.parts }],
  ["both", { period: 72, areas: PANDAS.parts }],
])("%s equal pandas'", async (name, options) => {
  expect(rowsOf((await read(TABLE, options)).table)).toEqual(closeTo(PANDAS[name]));
});

test("the order of the rows does not change the sums over windows and areas", async () => {
  const byKey = (rows) => rows.toSorted((a, b) => (a.slice(0, 3).join() < b.slice(0, 3).join() ? -1 : 1));
  const { length } = PANDAS.table;
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(PANDAS.table, { minLength: length }), async (rows) => {
      const { table } = await read(csv(HEADER, rows), { period: 72, areas: PANDAS.parts });
      expect(byKey(rowsOf(table))).toEqual(closeTo(byKey(PANDAS.both)));
    }),
    { seed: 1, numRuns: 20 },
  );
});

describe("period", () => {
  test("a window is the sum of its steps, or empty and marked if one of them is absent", async () => {
    const tenths = fc.array(fc.nat(300), { minLength: 10, maxLength: 10 });
    await fc.assert(
      fc.asyncProperty(
        tenths,
        fc.integer({ min: 2, max: 4 }),
        fc.integer({ min: 4, max: 7 }),
        fc.boolean(),
        async (amounts, parts, gap, runningTotals) => {
          const sum = (from, to) => amounts.slice(from, to).reduce((a, b) => a + b, 0) / 10;
          const steps = times(10, (i) => i).filter((i) => i !== gap);
          const text = run(
            Object.fromEntries(steps.map((i) => [6 * (i + 1), sum(runningTotals ? 0 : i, i + 1)])),
          );
          const { table } = await read(text, { period: 6 * parts, runningTotals, variable: "precipitation" });
          const ends = steps.filter((i) => i + 1 >= parts);
          // A total that is absent also spoils the step after it.
          const isSpoiled = (i) => i > gap && i - parts < gap + Number(runningTotals);
          expect([...table.lead]).toEqual(ends.map((i) => 6 * (i + 1)));
          expect([...table.members[0]]).toEqual(
            ends.map((i) => (isSpoiled(i) ? NA : sum(i + 1 - parts, i + 1))),
          );
          expect(spelled(table.marks)).toEqual(ends.map((i) => (isSpoiled(i) ? "missing step" : "")));
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });

  test("steps that grow along a run fill a window together, and a mean weighs them by their length", async () => {
    const text = run({ 3: 1, 6: 3, 12: 8, 18: 2 });
    expect(lists((await read(text, { period: 12 })).table.members)).toEqual([[12, 10]]);
    expect(lists((await read(text, { period: 12, variable: "temperature" })).table.members)).toEqual([
      [5, 5],
    ]);
  });

  test("without leads, windows run along the days, also from one file into the next", async () => {
    const days = (from) =>
      csv(
        "date,obs,m1,m2,lat",
        times(3, (i) => [day(from + i), 1, from + i, 0.1, 52.1]),
      );
    const { table } = await read([days(0), days(3)], { period: 72 });
    expect(hoursOf(table.time)).toEqual([48, 72, 96, 120]);
    expect(lists([table.obs, ...table.members, table.numbers.get("lat")])).toEqual([
      [3, 3, 3, 3],
      [3, 6, 9, 12],
      Array(4).fill(0.3),
      Array(4).fill(52.1),
    ]);
  });

  test("a single forecast is summed, and a covariate is averaged", async () => {
    const { table } = await read(run({ 24: [1, 100], 48: [2, 300] }, "init_time,lead,fcst,cape"), {
      period: 48,
    });
    expect(lists([table.numbers.get("fcst"), table.numbers.get("cape")])).toEqual([[3], [200]]);
  });

  test("separate observations are summed over the windows, which end only where they do", async () => {
    const observations = csv(
      "time,obs",
      times(4, (i) => [at(24 * (i + 1)), 10 ** i]),
    );
    const text = run(Object.fromEntries(times(12, (i) => [6 * (i + 1), 1])));
    const { table, facts } = await read(text, { period: 48, observations });
    expect(lists([table.lead, table.obs, table.members[0], table.period])).toEqual([
      [48, 72],
      [11, 110],
      [8, 8],
      [48, 48],
    ]);
    expect(facts.period).toEqual({ value: [48], basis: "option" });
  });

  test("the runs are those of a date that the observations show to be the issue time", async () => {
    const rain = showers(210);
    const rows = times(200, (i) =>
      [24, 48, 72, 96].map((lead) => [day(i), lead, rain[i + lead / 24]]),
    ).flat();
    const given = {
      period: 48,
      observations: csv(
        "date,obs",
        rain.map((amount, i) => [day(i), amount]),
      ),
    };
    const { table } = await read(csv("date,lead,m1", rows), given);
    expect([...table.members[0]]).toEqual([...table.obs]);
  });

  test("rows that state the period already stay as they are", async () => {
    const text = run({ 72: [5, 72], 96: [7, 72] }, "init_time,lead,m1,period_hours");
    expect(lists((await read(text, { period: 72 })).table.members)).toEqual([[5, 7]]);
  });

  test.each([
    [run({ 24: 1, 48: 2 }), 72, /no run has steps that fill a window of 72 h, as each covers 24 h/],
    [run({ 24: 1, 48: 2 }), 36, /no run has steps that fill a window of 36 h/],
    [run({ 24: 1, 48: 2 }, "init_time,lead,q0.99"), 48, /quantiles such as q0.99 cannot be summed/],
    [
      run({ 24: [1, -3] }, "init_time,lead,m1,period_hours"),
      48,
      /line 2, column "period_hours": a period cannot be negative/,
    ],
    [run({ 24: 1 }), 0, /`period` must be a number of hours above 0/],
  ])("what cannot be summed is refused (%#)", async (text, period, message) => {
    await expect(read(text, { period })).rejects.toThrow(message);
  });
});

describe("areas", () => {
  const areas = [
    { station: "01", area: "polder" },
    { station: "2", area: "polder", weight: 3 },
  ];
  const byStation = (header, rows) =>
    csv(
      `time,station,${header}`,
      rows.map((row) => [at(24), ...row]),
    );
  const ofStations = byStation("m1,m2", [
    [1, 4, 0],
    [2, 8, 4],
    [3, 99, 99],
  ]);
  const ofAreas = byStation("m1,m2", [["polder", 7, 3]]);

  test.each([
    [
      "stations and gauges",
      ofStations,
      byStation("obs", [
        [1, 1],
        [2, 5],
      ]),
    ],
    ["stations and a column per gauge", ofStations, csv("time,01,02", [[at(24), 1, 5]])],
    ["stations and the area's own observation", ofStations, byStation("obs", [["polder", 4]])],
    [
      "the area's forecasts and gauges",
      ofAreas,
      byStation("obs", [
        [1, 1],
        [2, 5],
      ]),
    ],
  ])("%s give the same table", async (_, text, observations) => {
    const { table, warnings } = await read(text, { areas, observations });
    expect([spelled(table.station), ...lists([table.obs, ...table.members]), warnings]).toEqual([
      ["polder"],
      [4],
      [7],
      [3],
      [],
    ]);
  });

  test("an area that has the name of one of its stations is still averaged", async () => {
    const named = areas.map((part) => ({ ...part, area: "2" }));
    expect(lists((await read(ofStations, { areas: named })).table.members)).toEqual([[7], [3]]);
    const { table } = await read(
      byStation("m1,m2", [
        [2, 8, 4],
        [3, 1, 1],
      ]),
      { areas: named },
    );
    expect(lists(table.members)).toEqual([[NA], [NA]]);
  });

  test("an area that lacks a station is empty and marked, and the station is named", async () => {
    const { table, remarks } = await read(byStation("m1,m2", [[2, 8, 4]]), { areas });
    expect([...lists(table.members), spelled(table.marks)]).toEqual([[NA], [NA], ["missing station"]]);
    expect(warningsOf({ remarks })).toMatchObject([
      { code: "area-incomplete", values: { content: "forecasts", stations: ["01"], areas: ["polder"] } },
    ]);
  });

  test("a station with weight 0 is not needed", async () => {
    const { table } = await read(ofStations, {
      areas: [...areas, { station: "9", area: "polder", weight: 0 }],
    });
    expect(lists(table.members)).toEqual([[7], [3]]);
  });

  test("observations that complete no area are refused, with the station that they lack", async () => {
    await expect(read(ofStations, { areas, observations: byStation("obs", [[2, 5]]) })).rejects.toThrow(
      /o.csv has no station 01/,
    );
  });

  test("gauges of different steps are not mixed", async () => {
    const rows = [...times(48, (i) => [at(i + 1), 1, 0.1]), ...times(12, (i) => [at(24 * (i + 1)), 2, 2.4])];
    await expect(read(ofStations, { areas, observations: csv("time,station,obs", rows) })).rejects.toThrow(
      /the stations of "polder" cover periods of different lengths/,
    );
  });

  test.each([
    [byStation("m1,m2", [["X", 1, 1]]), areas, /has none of the areas' stations \(01, 2\), only X/],
    [csv("time,m1,m2", [[at(0), 1, 1]]), areas, /has no station by which to average/],
    [
      byStation("q0.99", [
        [1, 4],
        [2, 8],
      ]),
      areas,
      /quantiles such as q0.99 cannot be averaged over an area/,
    ],
    [ofStations, [{ station: "1", area: "a", weight: -1 }], /areas\[0\]: the weight -1/],
    [ofStations, [...areas, { station: "1", area: "polder" }], /areas\[2\]: station "1" is listed twice/],
    [ofStations, [], /`areas` must be a list with at least one entry/],
  ])("what has no average is refused (%#)", async (text, parts, message) => {
    await expect(read(text, { areas: parts })).rejects.toThrow(message);
  });
});
