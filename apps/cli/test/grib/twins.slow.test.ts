// The same simulated rain as GRIB and as CSV must give the same model and the same forecast.
import { readFileSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { codesOf } from "../../../../packages/core/test/remarks";
import {
  dailyRuns,
  forecastRain,
  gaugesCsv,
  STATIONS,
} from "../../../../packages/grib/test/simulated-weather";
import { HAS_ECCODES, rainGrib } from "../../../../packages/grib/test/write-grib";
import { workspace } from "../run";

const ARCHIVE = dailyRuns("2021-01-01", 150);
const TODAY = dailyRuns("2022-03-01", 1);
const MEMBERS = [0, 1, 2, 3];
const HOUR = 3_600_000;

/** Values are packed to about 0.001 mm. A fitted tail moves by more, where a member or a term comes or goes. */
const TOLERANCE = 0.005;

function twinCsv(runs, leads) {
  const rows = runs.flatMap((run) =>
    leads.flatMap((lead) =>
      STATIONS.map(({ id, point }) => [
        new Date(run + lead * HOUR).toJSON(),
        id,
        lead,
        ...MEMBERS.map((member) => forecastRain(run, member, lead)[point]),
      ]),
    ),
  );
  return ["date,station,lead,m1,m2,m3,m4", ...rows].join("\n");
}

function expectAlike(rows, twins) {
  const keysOf = ({ date, station, lead, note }) => [date, station, lead, note];
  expect(rows.map(keysOf)).toEqual(twins.map(keysOf));
  for (const [i, twin] of twins.entries())
    for (const name of ["dry", "q0.9", "q0.995", "exceed10"])
      expect(Math.abs(rows[i][name] - twin[name]), `${name} in row ${i}`).toBeLessThan(
        TOLERANCE * Math.max(1, twin[name]),
      );
}

describe.skipIf(!HAS_ECCODES).each([
  ["reforecast", "openData", [24, 48, 72]],
  ["gefs", "gefs", [3, 6, 9, 12]],
])("an archive in the manner of %s, and a run in that of %s", (past, present, leads) => {
  const { path, succeed, tailcast, json } = workspace();
  const [step] = leads;
  const fit = (...args) => succeed("fit", ...args, "--observations", "gauges.csv", "--refits", "0");
  async function predict(...args) {
    const { stdout, stderr } = await tailcast(
      "predict",
      ...args,
      "--levels",
      "0.9,0.995",
      "--exceed",
      "10",
      "--json",
      "--quiet",
    );
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  }
  const grib = (manner, runs, options) =>
    rainGrib(manner, { runs, members: MEMBERS, leads, amounts: forecastRain, ...options });

  beforeAll(async () => {
    const files = {
      "cf.grib": grib(past, ARCHIVE, { members: [0] }),
      "pf.grib": grib(past, ARCHIVE, { members: MEMBERS.slice(1) }),
      "run.grib": grib(present, TODAY),
      "past.csv": twinCsv(ARCHIVE, leads),
      "today.csv": twinCsv(TODAY, leads),
      "gauges.csv": gaugesCsv(ARCHIVE[0], ARCHIVE.length + 3, step),
      "stations.csv": [
        "station,lat,lon",
        ...STATIONS.map(({ id, latitude, longitude }) => [id, latitude, longitude]),
      ].join("\n"),
      "areas.csv": "station,area,weight\nHarbour,west,2\nSluice,west,1\nMill,east,1\nDyke,east,1\n",
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
    const run = await tailcast(
      ..."fit cf.grib pf.grib --stations stations.csv --observations gauges.csv --refits 0 --out grib.json".split(
        " ",
      ),
    );
    expect([run.status, codesOf(run, "warning")]).toEqual([0, ["short-archive"]]);
    await fit("past.csv", "--out", "csv.json");
  });

  test("give the forecast of their CSV twins, with no flag but stations and observations", async () => {
    const twins = await predict("csv.json", "today.csv");
    expect(twins).toHaveLength(leads.length * STATIONS.length);
    expectAlike(await predict("grib.json", "run.grib"), twins);
    expectAlike(await predict("csv.json", "run.grib", "--stations", "stations.csv"), twins);
    expect((await json("inspect", "grib.json")).input.options).toMatchObject({
      parameter: "tp",
      stations: { length: 4 },
    });
  });

  test.each(["csv", "parquet", "nc"])(
    "a run that was extracted to %s gives the same forecast",
    async (ending) => {
      await succeed("extract", "run.grib", "--stations", "stations.csv", "--out", `run.${ending}`);
      const quantiles = async (file) => (await predict("grib.json", file)).map((row) => row["q0.995"]);
      expect(await quantiles(`run.${ending}`)).toEqual(await quantiles("run.grib"));
    },
  );

  test("a run that lacks a step has an empty, marked row, and --strict fails", async () => {
    writeFileSync(path("gap.grib"), grib(present, TODAY, { keep: ({ lead }) => lead !== step }));
    const { status, stdout } = await tailcast("predict", "grib.json", "gap.grib", "--json", "--strict");
    expect([status, JSON.parse(stdout)[0]]).toEqual([
      3,
      expect.objectContaining({ lead: 2 * step, "q0.995": null, note: "missing step" }),
    ]);
  });

  test("a model remembers its period and areas, also if it was fitted to the extracted table, or in shards", async () => {
    const flags = ["--period", `${2 * step}h`, "--areas", "areas.csv", "--stations", "stations.csv"];
    await fit("past.csv", ...flags, "--out", "sums.json");
    const twins = await predict("sums.json", "today.csv");
    expect(twins.map(({ lead, station }) => [lead, station])).toEqual(
      leads.slice(1).flatMap((lead) => [
        [lead, "west"],
        [lead, "east"],
      ]),
    );
    expectAlike(await predict("sums.json", "run.grib"), twins);

    await succeed("extract", "cf.grib", "pf.grib", ...flags, "--out", "sums.parquet");
    await fit("sums.parquet", ...flags, "--out", "extracted.json");
    expectAlike(await predict("extracted.json", "run.grib"), twins);
    for (const index of [1, 2])
      await fit("sums.parquet", ...flags, "--shard", `${index}/2`, "--out", `${index}.shard`);
    expect(await succeed("merge", "1.shard", "2.shard")).toBe(readFileSync(path("extracted.json"), "utf8"));

    expect((await tailcast("predict", "sums.json", "run.grib", "--period", `${step}h`)).stderr).toMatch(
      /^error: .*but the model's covered/,
    );
  });

  test("a model of longer periods, with no --period, gets the run's totals over those", async () => {
    await succeed("extract", "past.csv", "--period", `${2 * step}h`, "--out", "long.csv");
    await succeed("extract", "today.csv", "--period", `${2 * step}h`, "--out", "long-today.csv");
    await fit("long.csv", "--stations", "stations.csv", "--out", "long.json");
    expectAlike(await predict("long.json", "run.grib"), await predict("long.json", "long-today.csv"));
  });
});
