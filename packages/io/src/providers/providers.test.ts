import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { valuesFor } from "../../../core/test/remarks";
import { adviceOf } from "../../test/warnings";
import { readSource } from "../formats/read-source";
import { RawTableBuilder } from "../raw/raw-table";
import { readTable } from "../read-table";

const source = (content) => ({ name: "a", bytes: Buffer.from(content) });
const NONE = Number.NaN;

/** The table with plain arrays, and what the provider states of the file. */
async function read(content, options = {}) {
  const builder = new RawTableBuilder(() => false);
  await readSource(source(content), builder, options);
  const raw = builder.finish();
  const { table, remarks } = await readTable([source(content)], options);
  return {
    raw,
    period: raw.files[0].period,
    units: table.units,
    remarks,
    times: Array.from(table.time, (time) => new Date(time).toJSON().slice(0, 16)),
    stations: table.station && Array.from(table.station.codes, (code) => table.station.names[code]),
    obs: table.obs && [...table.obs],
    lead: table.lead && [...table.lead],
    members: table.members.map((member) => [...member]),
    numbers: Object.fromEntries(Array.from(table.numbers, ([name, values]) => [name, [...values]])),
  };
}

describe("KNMI", () => {
  const LEGEND = "SOURCE: made up (KNMI)\nYYYYMMDD = Date (YYYY=year,MM=month); time, station and date\n\n";
  const DAILY = `${LEGEND}# STN,YYYYMMDD,   TG,  FXX,   RH,   UG\n\n  260,20120101,     ,     ,     ,     \n  260,20120102,   -1,  125,   -1,   80\n  260,20120103,  -45,   90,   33,   91\n`;

  test.each([
    [undefined, [NONE, 0, 3.3], "mm", "sum"],
    ["tg", [NONE, -0.1, -4.5], "degC", "mean"],
    ["FXX", [NONE, 12.5, 9], "m/s", "max"],
  ])(
    "a daily file gives obs %s in whole units, over the day in UTC",
    async (obs, values, units, statistic) => {
      expect(await read(DAILY, { obs })).toMatchObject({
        obs: values,
        units,
        period: { hours: 24, endsAfter: 24, statistic },
        times: ["2012-01-01T00:00", "2012-01-02T00:00", "2012-01-03T00:00"],
      });
    },
  );

  test("a column that is not in tenths stays as it is", async () => {
    expect((await read(DAILY, { obs: "UG" })).obs).toEqual([NONE, 80, 91]);
  });

  test("the web service's file, with every line above the data a comment, is read alike", async () => {
    const text =
      "# SOURCE: made up\n# STN LON(east) LAT(north) NAME\n# 260 5.1 52.1 Here\n# STN,YYYYMMDD,   RH\n# \n  260,20120101,   12\n";
    expect(await read(text)).toMatchObject({ obs: [1.2], stations: ["260"] });
  });

  test("a rain gauge's day ends at 08 UTC on its date", async () => {
    const text = `${LEGEND}   1      1 cm\n  996    996 cm\n\nSTN,YYYYMMDD,   RD,   SX,\n900,19990101,   57,     ,\n`;
    expect(await read(text)).toMatchObject({
      obs: [5.7],
      period: { hours: 24, endsAfter: 8, statistic: "sum" },
    });
  });

  test.each(["HH", "H"])("%s is the end of the hour, and 24 is the next midnight", async (hour) => {
    const text = `# STN,YYYYMMDD,${hour},T,RH\n260,20121231,    1,-12,3\n260,20121231,   24,5,-1\n`;
    expect(await read(text)).toMatchObject({
      times: ["2012-12-31T01:00", "2013-01-01T00:00"],
      obs: [0.3, 0],
      period: { hours: 1, endsAfter: 0, statistic: "sum" },
    });
    expect(await read(text, { obs: "T" })).toMatchObject({ obs: [-1.2, 0.5], period: { hours: 0 } });
  });

  test("a file with no rain asks for obs, and takes it", async () => {
    const text = "# STN,YYYYMMDD,TG,TX\n260,20120101,55,81\n";
    await expect(read(text)).rejects.toThrow("give `obs` one of TG, TX");
    expect((await read(text, { obs: "TX" })).obs).toEqual([8.1]);
  });

  test("a user's table that borrows the first two names keeps its columns", async () => {
    expect(await read("STN,YYYYMMDD,obs,T,m1\n260,20120101,5,3,7\n")).toMatchObject({
      obs: [5],
      members: [[7]],
    });
  });
});

describe("USGS", () => {
  const rdb = (...lines) => `${lines.join("\n").replaceAll(",", "\t")}\n`;
  const DAILY = rdb(
    "# made up",
    "agency_cd,site_no,datetime,7_00065_00003,7_00065_00003_cd,8_00060_00003,8_00060_00003_cd",
    "5s,15s,20d,14n,10s,14n,10s",
    "USGS,0101,2015-01-01,2.5,A,Ice,P",
    "USGS,0101,2015-01-02,2.6,A,120,A:e",
    "USGS,0101,2015-01-03,,,Eqp,P",
    "# the next site",
    "agency_cd,site_no,datetime,31_00060_00003,31_00060_00003_cd",
    "5s,15s,20d,14n,10s",
    "USGS,0202,2015-01-01,45,A",
  );

  test("discharge is a daily mean in cfs at every site, and words are missing", async () => {
    const reading = await read(DAILY);
    expect(reading).toMatchObject({
      obs: [NONE, 120, NONE, 45],
      stations: ["0101", "0101", "0101", "0202"],
      units: "cfs",
      period: { hours: 24, statistic: "mean" },
    });
    expect(valuesFor(reading, "values-as-missing")).toMatchObject([{ count: 2, words: ["Ice", "Eqp"] }]);
  });

  test("a site without the chosen series is noted", async () => {
    const { obs, remarks } = await read(DAILY, { obs: "7_00065_00003" });
    expect(obs).toEqual([2.5, 2.6, NONE, NONE]);
    expect(valuesFor({ remarks }, "series-missing")).toMatchObject([{ sites: 1 }]);
  });

  test("between rain and discharge it asks for obs, and rain is in inches", async () => {
    const text = rdb(
      "agency_cd,site_no,datetime,1_00060_00003,2_00045_00006",
      "5s,15s,20d,14n,14n",
      "USGS,01,2015-01-01,80,0.5",
    );
    await expect(read(text)).rejects.toThrow("give `obs` one of 1_00060_00003, 2_00045_00006");
    expect(await read(text, { obs: "2_00045_00006" })).toMatchObject({
      obs: [12.7],
      period: { statistic: "sum" },
    });
  });

  test("discharge within the day is an instant, and its zone column is kept", async () => {
    const { period, raw } = await read(
      rdb(
        "agency_cd,site_no,datetime,tz_cd,1_00060,1_00060_cd",
        "5s,15s,20d,6s,14n,10s",
        "USGS,01,2015-01-01 00:15,EST,80,P",
      ),
    );
    expect(period.hours).toBe(0);
    expect(raw.columns.find(({ name }) => name === "tz_cd").words).toEqual(["EST"]);
  });
});

describe("DWD", () => {
  const DAILY =
    "STATIONS_ID;MESS_DATUM;QN_4; RSK; TXK;eor\n   44;20200101;  9;  2.5; -1.5;eor\n   44;20200102;  9;-999;  3.0;eor\n";

  test("a day's rain ends at 06 UTC on the next, and its temperature at midnight", async () => {
    expect(await read(DAILY)).toMatchObject({
      obs: [2.5, NONE],
      units: "mm",
      stations: ["44", "44"],
      times: ["2020-01-01T00:00", "2020-01-02T00:00"],
      period: { hours: 24, endsAfter: 30, statistic: "sum" },
    });
    expect(await read(DAILY, { obs: "TXK", time: "MESS_DATUM" })).toMatchObject({
      obs: [-1.5, 3],
      units: "degC",
      period: { hours: 24, endsAfter: 24, statistic: "max" },
    });
  });

  test("hourly rain ends at its stamp", async () => {
    expect(
      await read("STATIONS_ID;MESS_DATUM;QN_8;  R1;RS_IND;eor\n44;2020010123;3;0.4;1;eor\n"),
    ).toMatchObject({
      obs: [0.4],
      members: [],
      times: ["2020-01-01T23:00"],
      period: { hours: 1, endsAfter: 0, statistic: "sum" },
    });
  });
});

describe("WRES", () => {
  const NAMES = "value_date,variable_name,location,measurement_unit,value";
  const issued = (value) => `2001-03-01T12:00:00Z,2001-03-01T18:00:00Z,Q,X1,CMS,${value}`;

  test("an ensemble has a row for each member, and a single forecast is fcst", async () => {
    expect(
      await read(`start_date,${NAMES},ensemblemember_id\n${issued(5)},1990\n${issued(7)},1991\n`),
    ).toMatchObject({
      times: ["2001-03-01T18:00"],
      lead: [6],
      stations: ["X1"],
      members: [[5], [7]],
      obs: undefined,
    });
    expect(await read(`start_date,${NAMES}\n${issued(5)}\n`)).toMatchObject({
      numbers: { fcst: [5] },
      obs: undefined,
    });
  });

  test("with no issue time the value is observed, over one time scale", async () => {
    const text = `${NAMES},timescale_in_minutes,timescale_function\n2001-03-01T18:00:00Z,Q,X1,CMS,9,360,MEAN\n`;
    expect(await read(text)).toMatchObject({
      obs: [9],
      period: { hours: 6, endsAfter: 0, statistic: "mean" },
    });
    await expect(read(`${text}2001-03-02T18:00:00Z,Q,X1,CMS,9,1440,MEAN\n`)).rejects.toThrow(
      "line 3: the time scale",
    );
  });
});

describe("Open-Meteo", () => {
  const file = (offset, ...blocks) =>
    `latitude,longitude,utc_offset_seconds\n52.5,13.4,${offset}\n\n${blocks.join("\n\n")}\n`;
  const HOURLY =
    "time,precipitation (mm),precipitation_member01 (mm)\n2024-07-01T00:00,1,2\n2024-07-01T01:00,3,4";
  const DAILY = "time,precipitation_sum (mm),precipitation_sum_member01 (mm)\n2024-07-01,5,6\n2024-07-02,7,8";
  const HOURS = ["2024-06-30T22:00", "2024-06-30T23:00"];

  test.each([7200, -18_000, 46_800])(
    "daily Unix times %i s from UTC name their local day",
    async (offset) => {
      const unix = DAILY.replace(/2024-07-0\d/g, (date) => String(Date.parse(date) / 1000 - offset));
      for (const block of [DAILY, unix])
        expect(await read(file(offset, block))).toMatchObject({
          times: ["2024-07-01T00:00", "2024-07-02T00:00"],
          period: { hours: 24, endsAfter: 24 - offset / 3600, statistic: "sum" },
        });
    },
  );

  test.each([
    ["ISO", (time) => time],
    ["serial", (time) => String((Date.parse(`${time}Z`) - Date.UTC(1899, 11, 30)) / 86_400_000)],
    ["Unix", (time) => String(Date.parse(`${time}+02:00`) / 1000)],
    ["a spreadsheet's", (time) => `1 Jul 2024 ${time.slice(12)}`],
  ])("hours in %s spelling come to UTC, and rain is the sum of the hour before", async (_, spell) => {
    expect(await read(file(7200, HOURLY.replace(/2024\S{12}/g, spell)))).toMatchObject({
      times: HOURS,
      period: { hours: 1, endsAfter: 0, statistic: "sum" },
    });
  });

  test.each([
    ["tabs", (text) => text.replaceAll(",", "\t")],
    ["spaces after its commas", (text) => text.replaceAll(",", ", ")],
    ["capitals", (text) => text.toUpperCase()],
  ])("a file saved again with %s still comes to UTC", async (_, save) => {
    expect((await read(save(file(7200, HOURLY)))).times).toEqual(HOURS);
  });

  test("a workbook's hours come to UTC, also the one at midnight", async () => {
    const { times } = await read(
      readFileSync(new URL("../../reference/workbooks/open-meteo.xlsx", import.meta.url)),
    );
    expect(times).toEqual(["2024-06-30T21:00", ...HOURS]);
  });

  test("the period is that of the variable in use", async () => {
    const text = file(0, "time,temperature_2m (°C),rain (mm)\n2024-07-01T00:00,15,1\n2024-07-01T00:15,16,0");
    expect((await read(text)).period).toEqual({ hours: 0.25, endsAfter: 0, statistic: "sum" });
    expect((await read(text, { obs: "temperature_2m" })).period).toEqual({ hours: 0, endsAfter: 0 });
  });

  test("days in several zones have their bounds row by row", async () => {
    const { raw } = await read(
      "location_id,utc_offset_seconds\n0,3600\n1,-18000\n\nlocation_id,time,rain_sum (mm)\n0,2024-01-01,1\n1,2024-01-01,2\n",
    );
    const ends = raw.columns.find(({ name }) => name === raw.files[0].roles.periodEnd);
    expect(ends.words).toEqual(["2024-01-01T23:00:00.000Z", "2024-01-02T05:00:00.000Z"]);
  });

  test("previous runs are leads, and never members", async () => {
    const text = file(
      7200,
      "time,rain (inch),rain_previous_day1 (inch),rain_previous_day2 (inch)\n2024-07-01T00:00,1,2,10",
    );
    expect(await read(text)).toMatchObject({
      times: [HOURS[0], HOURS[0], HOURS[0]],
      lead: [0, 24, 48],
      numbers: { fcst: [25.4, 50.8, 254] },
      members: [],
    });
    expect(await read(text, { obs: "rain" })).toMatchObject({ lead: [24, 48], obs: [25.4, 25.4] });
  });

  test("previous runs of two variables ask for a predictor, and take it", async () => {
    const text = file(
      0,
      "time,cape_previous_day1,cape_previous_day2,visibility_previous_day1\n2024-07-01T00:00,1,2,3",
    );
    await expect(read(text)).rejects.toThrow('such as "cape_previous_day1", with `members` or `predictor`');
    expect(await read(text, { predictor: "cape_previous_day1" })).toMatchObject({
      numbers: { cape_previous_day1: [1] },
      members: [],
    });
  });

  test("the current weather is left out, with a note", async () => {
    const { times, remarks } = await read(file(7200, "time,precipitation (mm)\n2024-07-01T09:15,9", HOURLY));
    expect(times).toEqual(HOURS);
    expect(valuesFor({ remarks }, "provider-format")).toEqual([{ provider: "Open-Meteo", hasCurrent: true }]);
  });

  test("hourly and daily blocks are refused together, and each is read once the other is deleted", async () => {
    await expect(read(file(0, HOURLY, DAILY))).rejects.toThrow(
      /line 8: a second block.*delete the other block/,
    );
    expect((await read(file(0, HOURLY, ""))).members[1]).toEqual([2, 4]);
    expect((await read(file(0, "", DAILY))).members[1]).toEqual([6, 8]);
  });

  test("the ensembles of two models are refused, with the option that takes one", async () => {
    const names = ["gefs025", "icon_eps"].flatMap((model) => [
      `rain_${model} (mm)`,
      `rain_member01_${model} (mm)`,
    ]);
    const text = file(0, `time,${names}\n2024-07-01T00:00,1,2,3,4`);
    const { message, phrase } = await read(text).catch((error) => error);
    expect(message).toContain("2 models (gefs025, icon_eps)");
    const { members } = adviceOf({ phrase });
    expect(await read(text, { members })).toMatchObject({
      members: [[1], [2]],
      period: { statistic: "sum" },
    });
  });
});

test("verif's pit is no covariate, and a note says why", async () => {
  const { numbers, remarks } = await read("date leadtime obs fcst pit p0\n20120101 6 1 2 0.4 0.9\n", {
    numeric: ["*"],
  });
  expect(numbers).toEqual({ fcst: [2], p0: [0.9] });
  expect(valuesFor({ remarks }, "columns-not-read")).toEqual([{ columns: ["pit"] }]);
});
