import { describe, expect, test } from "vitest";
import { valuesFor } from "../../../../core/test/remarks";
import { at, csv, day, hoursOf, read, showers, times } from "../../../test/tables";
import { warningsOf } from "../../../test/warnings";

describe("the names of the columns", () => {
  test.each([
    ["date,time,step", "20210601,0600,24", 30, "issue"],
    ["dataDate,dataTime,endStep", "20210601,600,24", 30, "issue"],
    ["date,step", "2021-06-01,30", 30, "issue"],
    ["time,prediction_timedelta", "2021-06-01,2 days", 48, "issue"],
    ["time,lead (hours since time of forecast)", "2021-06-01,30", 30, "issue"],
    ["validityDate,validityTime,step", "20210602,600,24", 30, "valid"],
    ["validityTime,validityDate,step", "1200,20210602,24", 36, "valid"],
    ["date,lead", "2021-06-02,24", 24, "valid"],
    ["date,step,obs", "2021-06-02,24,1", 24, "valid"],
    ["dataDate,dataTime,validityDate,validityTime", "20210601,1200,20210602,600", 30, "both"],
    ["date,hdate,step", "20240601,20210601,24", 24, "issue"],
    ["date,run,step", "2021-06-01,12,24", 36, "issue"],
    ["date,stepRange", "2021-06-01,24-48", 48, "issue"],
    ["time,valid_time", "2021-06-01,2021-06-02", 24, "both"],
    ["time,valid_time", "2021-06-02,2021-06-02", 24, "valid"],
    ["time,valid_time_utc", "2021-06-02T02:00,2021-06-02T00:00", 24, "valid"],
  ])("%s gives the valid time", async (header, row, hours, meaning) => {
    const { table, facts } = await read(`${header},m1\n${row},1`);
    expect([hoursOf(table.time), facts.time.value]).toEqual([[hours], meaning]);
  });

  test("the hour of the run counts in a lead that comes from two times", async () => {
    const { table, facts } = await read(
      "dataDate,dataTime,validityDate,validityTime\n20210601,1200,20210602,600",
    );
    expect([[...table.lead], facts.issueTime.value[0]]).toEqual([[18], "2021-06-01T12:00:00.000Z"]);
  });

  test("a date in three columns is named by its year", async () => {
    const { table } = await read("year,month,day,hour,fhr,m1\n2021,6,1,12,24,1", { issueTime: "year" });
    expect(hoursOf(table.time)).toEqual([36]);
  });
});

describe("a bare date beside a lead", () => {
  const rain = showers(125);
  const observations = csv(
    "date,obs",
    times(125, (i) => [day(i), rain[i]]),
  );
  /** Perfect forecasts, stamped by `stamp` of the run and the days ahead. */
  const runs = (header, stamp, leads = [1, 2, 3]) =>
    csv(
      header,
      times(120, (run) =>
        leads.map((days) => [day(stamp(run, days)), 24 * days, rain[run + days], rain[run + days]]),
      ).flat(),
    );

  test.each([
    ["date,lead,m1,m2", "issue", (run) => run],
    ["date,step,m1,m2", "valid", (run, days) => run + days],
    ["date,step,m1,m2", "issue", (run) => run],
  ])("in %s is the %s time if separate observations show that", async (header, value, stamp) => {
    const { table, facts, warnings } = await read(runs(header, stamp), { observations });
    expect(table.obs).toEqual(table.members[0]);
    expect([facts.time, warnings]).toEqual([{ value, basis: "data" }, []]);
  });

  test("is not called the issue time when the observations are merely a day off", async () => {
    const { facts, remarks } = await read(
      runs("date,lead,m1,m2", (run, days) => run + days - 1, [1, 2]),
      { observations },
    );
    expect(facts.time.value).toBe("valid");
    expect(warningsOf({ remarks })).toEqual([]);
  });

  test.each([
    ["at a single lead", runs("date,lead,m1,m2", (run) => run, [2]), { observations }],
    ["by a table's own observations", runs("date,lead,obs,m1", (run) => run), {}],
  ])("is doubted %s", async (_, text, options) => {
    expect(warningsOf(await read(text, options))).toMatchObject([
      { code: "time-doubtful", advice: { issueTime: "date" } },
    ]);
  });

  test("is the issue time if running totals rise only that way", async () => {
    const totals = times(60, (run) =>
      [1, 2, 3].map((days) => [
        day(run),
        24 * days,
        rain
          .slice(run + 1, run + days + 1)
          .reduce((a, b) => a + b)
          .toFixed(1),
      ]),
    );
    const { table } = await read(csv("date,lead,m1", totals.flat()), { runningTotals: true });
    expect([...table.members[0]]).toEqual(
      hoursOf(table.time).map((hours) => expect.closeTo(rain[hours / 24], 9)),
    );
  });
});

describe("time zones", () => {
  test.each([
    ["datetime,tz_cd", "2021-05-31 20:00,EDT", 0],
    ["datetime,timezone", "2021-06-01 08:00,Europe/Amsterdam", 6],
    ["datetime,zone", "2021-06-01 05:30,+05:30", 0],
    ["date,hour,tz", "2021-06-01,8,CEST", 6],
    ["time (CET),x", "2021-06-01 07:00,1", 6],
    ["time,tz", "2021-06-01T06:00Z,EDT", 6],
    ["time,tz", "1622527200,EDT", 6],
    ["time_utc,timezone", "2021-06-01 06:00,America/Chicago", 6],
    ["date,timezone", "2021-06-02,America/Chicago", 24],
    ["time,zone", "2021-06-01 06:00,North", 6],
    ["time,tz", "44348.25,EDT", 10],
    ["time,tz", "44349,EDT", 24],
    ["time,tz", "20210601 0600,EDT", 10],
    ["time,tz", "1 June 2021 06,EDT", 10],
    ["time,tz", "2021060106,EDT", 10],
    ["time,tz", "20210602,EDT", 24],
    ["year,month,day,tz", "2021,6,2,EDT", 24],
  ])("%s with %s", async (header, row, hours) => {
    expect(hoursOf((await read(`${header},obs\n${row},1`)).table.time)).toEqual([hours]);
  });

  test("the hour that autumn repeats is two hours", async () => {
    const rows = ["01:00", "02:00", "02:00", "03:00"].map(
      (clock, i) => `2021-10-31 ${clock},Europe/Berlin,${i}`,
    );
    const { table } = await read(csv("time,tz,obs", rows));
    expect(Array.from(table.time, (time) => (time - Date.UTC(2021, 9, 31)) / 3_600_000)).toEqual([
      -1, 0, 1, 2,
    ]);
  });

  test("an unknown one is refused by its line", async () => {
    await expect(read("time,tz_cd,obs\n2021-06-01 06:00,IST,1")).rejects.toThrow(
      /line 2, column "tz_cd": "IST"/,
    );
  });
});

describe("rows from before the issue time", () => {
  test.each([
    ["issue_time,valid_time", [-12, -6, 0, 6].map((hours) => `${at(0)},${at(hours)}`)],
    ["issue_time,lead", ["-12", "-6h", "0", "6"].map((lead) => `${at(0)},${lead}`)],
    [
      "time,step",
      ["-1 days +12:00:00", "-PT6H", "0 days", "0 days 06:00:00"].map((lead) => `${at(0)},${lead}`),
    ],
  ])("are left out of %s, with a note", async (header, rows) => {
    const { table, remarks } = await read(
      csv(
        `${header},m1`,
        rows.map((row, i) => `${row},${i}`),
      ),
    );
    expect([hoursOf(table.time), [...table.members[0]]]).toEqual([
      [0, 6],
      [2, 3],
    ]);
    expect(valuesFor({ remarks }, "past-rows")).toEqual([{ rows: 2, first: "f.csv, line 2" }]);
  });

  test("a code for a missing lead is not one of them", async () => {
    await expect(read("date,lead,m1\n2021-06-01,24,1\n2021-06-01,-999,1")).rejects.toThrow(
      /line 3, column "lead"/,
    );
  });
});

describe("the unit of a bare lead", () => {
  test.each([
    ["days", 2],
    ["seconds", 172_800],
    ["nanoseconds", 172_800e9],
  ])("is %s where the issue and valid times show it", async (unit, lead) => {
    const { table, remarks } = await read(`init_time,valid_time,lead,m1\n${day(0)},${day(2)},${lead},1`);
    expect([...table.lead]).toEqual([48]);
    expect(valuesFor({ remarks }, "lead-unit-shown")).toEqual([{ column: "lead", unit }]);
  });

  test("may be too long for the issue time to be a date, but not for the valid time", async () => {
    const { table, facts } = await read(`valid_time,lead,m1\n${day(0)},1e30,1`);
    expect([table.lead[0], facts.issueTime]).toEqual([1e30, null]);
    await expect(read(`init_time,lead,m1\n${day(0)},-1e30,1`)).rejects.toThrow(
      /line 2, column "lead": the valid time is before any date/,
    );
  });

  test("is hours where the two times are equal", async () => {
    expect([...(await read(`init_time,valid_time,lead,m1\n${day(0)},${day(0)},2,1`)).table.lead]).toEqual([
      2,
    ]);
  });

  test.each([
    ["lead", [1, 2, 3], ["days"]],
    ["lead", [86_400], ["seconds"]],
    ["lead", [1, 2, 24], []],
    ["lead_hours", [1, 2, 3], []],
  ])("of %s with %j is doubted only if hours are unlikely", async (name, leads, units) => {
    const text = csv(
      `init_time,${name},m1`,
      leads.map((lead) => [day(0), lead, 1]),
    );
    expect(warningsOf(await read(text))).toMatchObject(
      units.map((unit) => ({ code: "lead-unit-doubtful", values: { unit } })),
    );
  });

  test("is the same in every shard", async () => {
    const text = csv(
      "init_time,valid_time,lead,m1",
      [1, 2].map((days) => [day(0), day(days), days, 1]),
    );
    const shards = await Promise.all([1, 2].map((index) => read(text, { shard: { index, count: 2 } })));
    expect(shards.flatMap(({ table }) => [...table.lead, ...table.period]).sort()).toEqual([24, 24, 24, 48]);
  });
});

test.each([
  ["time_cet", "2021-06-01T07:00"],
  ["time (GMT+1)", "2021-06-01T07:00"],
  ["date,hour (CET)", "2021-06-01,7"],
  ["time", "2021-06-01 08:00 CEST"],
])("%s with %s is 6 h UTC", async (header, row) => {
  const { table } = await read(`${header},m1\n${row},1`, { time: header.split(",")[0] });
  expect(hoursOf(table.time)).toEqual([6]);
});

test.each([
  ["stepRange", ["0-24", "12-36"]],
  ["startStep,endStep", ["0,24", "12,36"]],
])("%s states the period", async (header, steps) => {
  const { table, facts } = await read(
    csv(
      `init_time,${header},m1`,
      steps.map((step) => [at(0), step, 1]),
    ),
  );
  expect([[...table.lead], facts.period]).toEqual([[24, 36], { value: [24], basis: "file" }]);
});
