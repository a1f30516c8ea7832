import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRandom } from "@tailcast/core";
import { beforeAll, describe, expect, test } from "vitest";
import { codesOf } from "../../../packages/core/test/remarks";
import { outputOf, records, workspace } from "./run";

const { path, succeed, tailcast, spawned, json } = workspace();
const [HOUR, DAY, FIRST] = [3_600_000, 86_400_000, Date.UTC(2020, 0, 1)];
const FIT = ["fit", "--variable", "temperature", "--refits", "0"];

/** Simulated temperatures, with the members m1 to m3 of one model and g1 and g2 of another. */
const random = createRandom(1);
const ROWS = Array.from({ length: 80 }, (_, day) =>
  ["007", "Mill"].flatMap((station) => {
    const obs = Math.round(200 * random()) / 10;
    return [24, 48].map((lead) => {
      const [first, second] = [0, 1].map(() => obs + 4 * random());
      const [m1, m2, m3, g1, g2] = [first, first, first, second, second].map(
        (centre) => Math.round(4 * (centre + random())) / 4,
      );
      return { date: new Date(FIRST + day * DAY).toJSON(), station, lead, obs, m1, m2, m3, g1, g2 };
    });
  }),
).flat();

function write(name, rows) {
  writeFileSync(path(name), [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n"));
}
const mainOf = ({ g1, g2, ...row }) => row;
const secondOf = ({ date, station, lead, g1, g2 }) => ({ date, station, lead, m1: g1, m2: g2 });
const quantilesIn = (text) => records(text).map((row) => Number(row["q0.99"]));
const addedIn = async (file, ...flags) =>
  JSON.parse(
    await succeed("extract", "main.csv", "--add-ensemble", `gefs=${file}`, "--format", "json", ...flags),
  ).map((row) => row.gefs_1);

beforeAll(async () => {
  write("both.csv", ROWS);
  write("main.csv", ROWS.map(mainOf));
  write("gefs.csv", ROWS.map(secondOf).reverse());
  await succeed(...FIT, "both.csv", "--add-ensemble", "gefs=g*", "--out", "columns.json");
  await succeed(...FIT, "main.csv", "--add-ensemble", "gefs=gefs.csv", "--out", "files.json");
  await succeed(...FIT, "main.csv", "--out", "alone.json");
});

test("an ensemble gives the same forecasts from columns as from a file, whichever it was fitted from", async () => {
  const expected = await succeed("predict", "columns.json", "both.csv");
  expect(expected).not.toBe(await succeed("predict", "alone.json", "main.csv"));
  expect(await succeed("predict", "columns.json", "main.csv", "--add-ensemble", "gefs=gefs.csv")).toBe(
    expected,
  );
  expect(await succeed("predict", "files.json", "main.csv", "--add-ensemble", "gefs=gefs.csv")).toBe(
    expected,
  );
  expect(await succeed("predict", "files.json", "both.csv", "--add-ensemble", "gefs=g1,g2")).toBe(expected);
});

test("a model finds its ensemble in what extract wrote", async () => {
  await succeed("extract", "main.csv", "--add-ensemble", "gefs=gefs.csv", "--out", "joined.csv");
  expect(quantilesIn(await succeed("predict", "files.json", "joined.csv"))).toEqual(
    quantilesIn(await succeed("predict", "columns.json", "both.csv")),
  );
});

describe("added rain", () => {
  let today = [];
  const scaled = (rows, factor) =>
    rows.map(({ date, station, lead, m7, m8, m9, m10, m11, m12 }) => ({
      date,
      station,
      lead,
      ...Object.fromEntries([m7, m8, m9, m10, m11, m12].map((value, m) => [`m${m + 1}`, factor * value])),
    }));
  const mainPart = ({ m7, m8, m9, m10, m11, m12, ...row }) => row;
  const predict = (...flags) =>
    tailcast("predict", "rain.json", "today.csv", "--add-ensemble", "b=today-b.csv", "--strict", ...flags);

  beforeAll(async () => {
    const rows = records(
      await succeed(..."simulate --stations 2 --years 2 --leads 24 --members 12".split(" ")),
    );
    write("rain.csv", rows.map(mainPart));
    write("rain-b.csv", scaled(rows, 1));
    await succeed("fit", "rain.csv", "--add-ensemble", "b=rain-b.csv", "--refits", "0", "--out", "rain.json");
    const { date } = rows.toSorted((a, b) => b.m1 - a.m1)[40];
    today = rows.filter((row) => row.date === date);
    write("today.csv", today.map(mainPart));
  });

  test.each([
    [1, 0, []],
    [1 / 1000, 3, ["ensemble-unlike-training"]],
    [1 / 25.4, 3, []],
    [0, 3, []],
  ])("times %d on a wet day gives --strict the exit code %d", async (factor, status, codes) => {
    write("today-b.csv", scaled(today, factor));
    const run = await predict();
    expect([run.status, run.codes]).toEqual([status, expect.arrayContaining(codes)]);
  });

  test("in shorter steps is summed to the model's period", async () => {
    write("today-b.csv", scaled(today, 1));
    const { stdout } = await predict();
    const halves = scaled(today, 0.5).flatMap((row) =>
      [12, 0].map((hours) => ({
        ...row,
        date: new Date(Date.parse(row.date) - hours * HOUR).toJSON(),
        lead: 24 - hours,
        period_hours: 12,
      })),
    );
    write("today-b.csv", halves);
    expect(quantilesIn((await predict()).stdout)).toEqual(
      quantilesIn(stdout).map((value) => expect.closeTo(value, 6)),
    );
  });
});

describe("its files", () => {
  test("may be several, or a folder, and may spell the stations otherwise", async () => {
    mkdirSync(path("parts"));
    const rows = ROWS.map((row) => ({ ...secondOf(row), station: row.station.replace("007", "7") }));
    write("parts/a.csv", rows.slice(0, 100));
    write("parts/b.csv", rows.slice(100));
    expect(await addedIn("parts")).toEqual(ROWS.map(({ g1 }) => g1));
    expect(await addedIn("parts/a.csv", "--add-ensemble", "gefs=parts/b.csv")).toEqual(
      ROWS.map(({ g1 }) => g1),
    );
  });

  test("are converted to the main unit, and may hold one forecast", async () => {
    write(
      "kelvin.csv",
      ROWS.map(({ date, station, lead, g1 }) => ({ date, station, lead, "fcst (K)": g1 + 273.15 })),
    );
    expect(await addedIn("kelvin.csv", "--units", "degC")).toEqual(
      ROWS.map(({ g1 }) => expect.closeTo(g1, 9)),
    );
  });

  test("give the newest run that was known at the issue time, and none that is 12 hours older", async () => {
    const runs = (...olderBy) =>
      ROWS.flatMap((row) =>
        olderBy.map((hours) => ({
          ...secondOf(row),
          lead: row.lead + hours,
          period_hours: 24,
          m1: 100 + hours,
        })),
      );
    write("runs.csv", runs(-6, 9, 6));
    expect(new Set(await addedIn("runs.csv"))).toEqual(new Set([106]));
    write("runs.csv", runs(-6, 12));
    await expect(addedIn("runs.csv")).rejects.toThrow(/no row of runs.csv matches a main forecast/);
  });

  test.each([
    ["lead", "lead times"],
    ["station", "stations"],
  ])("are refused without the column %s", async (column, what) => {
    write(
      "less.csv",
      ROWS.filter((row) => row[column] === ROWS[0][column])
        .map(secondOf)
        .map(({ [column]: _, ...row }) => row),
    );
    await expect(addedIn("less.csv")).rejects.toThrow(`only one has ${what}`);
  });

  test("are not overwritten", async () => {
    const { status } = await tailcast(
      "extract",
      "main.csv",
      "--add-ensemble",
      "gefs=gefs.csv",
      "--out",
      "gefs.csv",
    );
    expect([status, records(readFileSync(path("gefs.csv"), "utf8")).length]).toEqual([2, ROWS.length]);
  });
});

test("columns of an added ensemble are gathered over a period as members are", async () => {
  const flags = ["--add-ensemble", "gefs=g*", "--period", "48h", "--statistic", "max", "--format", "json"];
  const row = JSON.parse(await succeed("extract", "both.csv", ...flags)).at(-1);
  const steps = ROWS.filter(
    ({ date, station, lead }) =>
      station === row.station && Date.parse(date) - lead * HOUR === Date.parse(row.date) - 48 * HOUR,
  );
  expect([steps.length, row.g1]).toEqual([2, Math.max(...steps.map(({ g1 }) => g1))]);
});

test("a long table cannot hold an added ensemble's members", async () => {
  write(
    "long.csv",
    ROWS.flatMap(({ date, station, lead, m1, m2, g1, g2 }) =>
      [
        [m1, g1],
        [m2, g2],
      ].map(([value, g], member) => ({ date, station, lead, member, value, g })),
    ),
  );
  await expect(succeed("extract", "long.csv", "--add-ensemble", "gefs=g")).rejects.toThrow(
    /give it a file of its own/,
  );
});

describe("a morning", () => {
  beforeAll(() => {
    mkdirSync(path("empty"));
    writeFileSync(path("broken.csv"), "<html>Service unavailable");
    write("yesterday.csv", [{ ...secondOf(ROWS[0]), date: "2019-12-31T00:00:00Z" }]);
  });

  test.each(
    [[], ["gefs=absent.csv"], ["gefs=empty"], ["gefs=broken.csv"], ["gefs=yesterday.csv"]].map((entry) => [
      entry,
    ]),
  )("with the ensemble %j gets the forecast without it, a mark and a warning", async (entry) => {
    const flags = entry.flatMap((own) => ["--add-ensemble", own]);
    const run = await tailcast("predict", "files.json", "main.csv", ...flags, "--strict");
    expect(run.status).toBe(3);
    expect(codesOf(run, "warning")).toContain("absent-ensemble");
    expect(quantilesIn(run.stdout)).toEqual(quantilesIn(await succeed("predict", "alone.json", "main.csv")));
    expect(records(run.stdout).every(({ note }) => note.includes("without gefs"))).toBe(true);
  });

  test("of `run` takes it from the settings", async () => {
    writeFileSync(
      path("tailcast.yaml"),
      "source: main.csv\nvariable: temperature\nrefits: 0\nadd-ensemble: [gefs=gefs.csv]\nexceed: 15\nquiet: true\n",
    );
    expect(spawned("run", "--now", new Date(FIRST + 78 * DAY + HOUR).toJSON()).status).not.toBe(1);
    const { model } = JSON.parse(readFileSync(path("forecasts/latest/summary.json"), "utf8"));
    expect((await json("inspect", `forecasts/${model}`)).options.addedEnsembles).toEqual(["gefs"]);
    expect(readFileSync(path("forecasts/latest/forecast.csv"), "utf8")).not.toContain("without");
  });
});

test.each([
  ["both.csv", "gefs=g*"],
  ["main.csv", "gefs=gefs.csv"],
])("threads and shards give the same model from %s", { timeout: 120_000 }, async (file, entry) => {
  const command = ["fit", file, "--add-ensemble", entry, "--variable", "temperature", "--refits", "10"];
  const one = await succeed(...command, "--jobs", "1", "--out", "-");
  expect(JSON.parse(one).fallbacks).toHaveLength(2);
  expect(outputOf(spawned(...command, "--jobs", "2", "--out", "-"))).toBe(one);
  for (const shard of [1, 2, 3])
    await succeed(...command, "--shard", `${shard}/3`, "--out", `${shard}.shard`);
  expect(await succeed("merge", "1.shard", "2.shard", "3.shard")).toBe(one);
});
