import { mkdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { HOUR } from "@tailcast/core/internal";
import { beforeAll, describe, expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../../packages/core/test/remarks";
import { gribBytes, HAS_ECCODES, rainGrib, regularGrid } from "../../../../packages/grib/test/write-grib";
import { records, workspace } from "../run";

const { tailcast, path } = workspace();
const RUNS = [Date.UTC(2021, 5, 1), Date.UTC(2021, 5, 1, 12)];
const LEADS = [3, 6, 9, 12, 15, 18];
const amount = (run, member, lead) => RUNS.indexOf(run) + member + lead / 3;
/** Station A is at the fifth point, which gets the amount itself. */
const amounts = (...field) => Array.from({ length: 9 }, (_, point) => (amount(...field) * point) / 4);

function write(name, manner, options = {}) {
  writeFileSync(
    path(name),
    rainGrib(manner, { runs: RUNS, members: [0, 2, 1], leads: LEADS, amounts, ...options }),
  );
  return name;
}

async function extract(...args) {
  const run = await tailcast("extract", "--stations", "s.csv", ...args);
  return { ...run, rows: run.status === 1 ? [] : records(run.stdout) };
}

const valuesOf = (rows, name) =>
  rows.map((row) => (row[name] === "" ? null : Math.round(100 * row[name]) / 100));

function expectAllSteps({ rows, remarks, codes }) {
  expect(codesOf({ remarks }, "warning")).toEqual([]);
  expect(codes.filter((code) => code.includes("missing"))).toEqual([]);
  const steps = RUNS.flatMap((run) => LEADS.map((lead) => ({ run, lead })));
  expect(
    rows.map(({ date, lead, units, period_hours }) => [Date.parse(date), Number(lead), units, period_hours]),
  ).toEqual(steps.map(({ run, lead }) => [run + lead * 3_600_000, lead, "mm", "3"]));
  for (const member of [0, 1, 2])
    expect(valuesOf(rows, `m${member + 1}`)).toEqual(steps.map(({ run, lead }) => amount(run, member, lead)));
}

describe.skipIf(!HAS_ECCODES)("extract on GRIB", () => {
  beforeAll(() => writeFileSync(path("s.csv"), "station,lat,lon\nA,52,5\n"));

  test.each(["mars", "reforecast", "openData", "gefs"])(
    "gives the amounts per step of %s with no flag",
    async (manner) => {
      expectAllSteps(
        await extract(write("a.grib", manner, manner === "gefs" ? {} : { leads: [0, ...LEADS] })),
      );
    },
  );

  test("joins members, steps and runs from files and folders, packed or not, in any order", async () => {
    mkdirSync(path("archive/late"), { recursive: true });
    write("archive/late/pf.grib", "openData", { keep: ({ member, lead }) => member > 0 && lead > 9 });
    write("archive/pf.grib", "mars", { keep: ({ member, lead }) => member > 0 && lead <= 9 });
    writeFileSync(path("archive/pf.grib.idx"), "1:0:d=2021060100");
    writeFileSync(path("archive/_SUCCESS"), "");
    writeFileSync(
      path("cf.gz"),
      gzipSync(rainGrib("mars", { runs: RUNS, members: [0], leads: LEADS, amounts })),
    );
    expectAllSteps(await extract("archive", "cf.gz"));
    expect((await extract("archive", "--out", "archive/pf.grib")).stderr).toMatch(/already an input/);
  });

  test("a run with no member number is the control, as in ECMWF's open data", async () => {
    const keys = {
      ...regularGrid(),
      productDefinitionTemplateNumber: 8,
      typeOfStatisticalProcessing: 1,
      paramId: 228228,
    };
    writeFileSync(
      path("fc.grib"),
      gribBytes("regular_ll_sfc_grib2", [
        { ...keys, dataDate: 20210601, dataTime: 0, stepRange: "0-3", values: Array(9).fill(50) },
      ]),
    );
    const { rows } = await extract(
      write("pf.grib", "openData", { runs: [RUNS[0]], members: [1], leads: [3] }),
      "fc.grib",
    );
    expect([valuesOf(rows, "m1"), valuesOf(rows, "m2")]).toEqual([[50], [2]]);
  });

  test.each([
    ["openData", 9, [1, 2, null, 5, 6]],
    ["gefs", 9, [1, 2, null, 5, 6]],
    ["gefs", 12, [1, 2, 3, 5, 6]],
  ])(
    "in %s without lead %d, the step that needs it is empty, and no other",
    async (manner, absent, expected) => {
      const run = await extract(
        write("a.grib", manner, { runs: [RUNS[0]], keep: ({ lead }) => lead !== absent }),
      );
      expect(valuesOf(run.rows, "m1")).toEqual(expected);
      expect(valuesFor(run, "steps-missing")).toMatchObject([{ after: absent - 3, before: absent + 3 }]);
    },
  );

  test("members and steps that some runs lack are named", async () => {
    const keep = ({ run, member, lead }) => run === RUNS[0] || (lead < 18 && (member !== 3 || lead !== 6));
    const run = await extract(write("a.grib", "gefs", { members: [0, 1, 3], keep }));
    expect(valuesOf(run.rows, "m3").slice(6)).toEqual([5, null, 7, 8, 9]);
    expect(valuesFor(run, "members-missing")).toMatchObject([
      { steps: 1, total: 11, members: [3], issued: RUNS[1], valid: RUNS[1] + 6 * HOUR },
      { members: [2] },
    ]);
    expect(valuesFor(run, "steps-missing")).toMatchObject([{ steps: 1, issued: RUNS[1], lead: 18 }]);
  });

  test("a lone bucket keeps its own period", async () => {
    const { rows } = await extract(
      write("a.grib", "gefs", { runs: [RUNS[0]], keep: ({ lead }) => lead === 18 }),
    );
    expect([valuesOf(rows, "m1"), valuesOf(rows, "period_hours")]).toEqual([[11], [6]]);
  });

  test("--period sums across the restarts of buckets, and --no-running-totals leaves them as they are", async () => {
    write("a.grib", "gefs", { runs: [RUNS[0]] });
    expect(valuesOf((await extract("a.grib", "--period", "12h")).rows, "m1")).toEqual([10, 14, 18]);
    expect(valuesOf((await extract("a.grib", "--no-running-totals")).rows, "m1")).toEqual([
      1, 3, 3, 7, 5, 11,
    ]);
  });

  test("--period averages a depth that is an instant", async () => {
    const snow = (step) => ({ ...regularGrid(), shortName: "sd", step, values: Array(9).fill(step / 64) });
    writeFileSync(path("a.grib"), gribBytes("regular_ll_sfc_grib1", [8, 16].map(snow)));
    expect(valuesOf((await extract("a.grib", "--period", "16h")).rows, "m1")).toEqual([187.5]);
  });

  test("a total that falls only by its packing is dry, and one of a flux may fall", async () => {
    const totals = (paramId, middles) =>
      gribBytes(
        "regular_ll_sfc_grib1",
        middles.map((middle, i) => ({
          ...regularGrid(),
          paramId,
          step: 6 * (i + 1),
          bitsPerValue: 8,
          values: [0, 0, 0, 0, middle, 0, 0, 0, 0.001 + 0.1 * i],
        })),
      );
    writeFileSync(path("a.grib"), totals(228, [0.0001, 0.0001]));
    expect(valuesOf((await extract("a.grib")).rows, "m1")).toEqual([0.1, 0]);
    writeFileSync(path("a.grib"), totals(182, [-0.0625, -0.125]));
    expect(valuesOf((await extract("a.grib")).rows, "m1")).toEqual([-62.5, -62.5]);
  });

  test("the ensemble's mean and repeats are left out, but two forecasts of one member are refused", async () => {
    const mean = {
      ...regularGrid(),
      productDefinitionTemplateNumber: 12,
      typeOfStatisticalProcessing: 1,
      paramId: 228228,
      stepRange: "0-3",
    };
    writeFileSync(
      path("mean.grib"),
      gribBytes("regular_ll_sfc_grib2", [{ ...mean, values: Array(9).fill(1) }]),
    );
    const run = await extract(write("a.grib", "gefs"), "mean.grib", "a.grib");
    expectAllSteps(run);
    expect(valuesFor(run, "fields-left-out")).toMatchObject([
      { fields: 1, reason: "derived" },
      { fields: 36, reason: "repeated" },
    ]);
    const other = write("b.grib", "gefs", { amounts: () => Array(9).fill(9) });
    expect((await extract("a.grib", other)).stderr).toMatch(
      /^error: a.grib, message 1 and b.grib, message 1 are both member 0 at lead 3 h/,
    );
  });

  test("a station off the grid is named and empty, and --strict fails on it", async () => {
    writeFileSync(path("far.csv"), "station,lat,lon\nA,52,5\nParis,48.9,2.3\n");
    const { rows, remarks, stderr, status } = await extract(
      write("a.grib", "gefs"),
      "--stations",
      "far.csv",
      "--strict",
      "--quiet",
    );
    expect([status, ...valuesOf(rows, "m1").slice(0, 2)]).toEqual([3, 1, null]);
    expect(valuesFor({ remarks }, "off-grid")).toMatchObject([{ file: "a.grib", stations: ["Paris"] }]);
    expect(stderr).toMatch(/^warning: a.grib: /);
  });

  test("observations may be GRIB too, unless they are running totals", async () => {
    const observed = async (leads) =>
      extract(
        "a.grib",
        "--observations",
        write("obs.grib", "gefs", { runs: [RUNS[0]], members: [2], leads }),
      );
    write("a.grib", "openData", { runs: [RUNS[0]], leads: [6, 12, 18] });
    expect(valuesOf((await observed([6, 12, 18])).rows, "obs")).toEqual([4, 6, 8]);
    expect((await observed(LEADS)).stderr).toMatch(/^error: obs.grib: running totals are no observations/);
  });

  test("totals in GRIB are not mixed with a table", async () => {
    writeFileSync(
      path("t.csv"),
      (await extract(write("a.grib", "gefs"))).stdout
        .replace("date,", "issue_time,date,")
        .replaceAll(/^2/gm, "2021-06-01,2"),
    );
    expect((await extract("a.grib", "t.csv")).stderr).toMatch(
      /^error: a.grib holds running totals, and t.csv is no such GRIB/,
    );
  });
});
