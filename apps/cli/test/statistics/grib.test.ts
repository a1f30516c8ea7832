// Parameters by their codes, wind components, an ensemble's mean, and what a model remembers of them.
import { readFileSync, writeFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { HAS_ECCODES } from "../../../../packages/grib/test/write-grib";
import { extraction } from "./extraction";
import { field, gauge, grib, stepsOf, times } from "./writers";

const { run, extract, path } = extraction();
afterEach(() => vi.unstubAllEnvs());

const GUST = field("0.2.22", "max", 10);
const FIRST_EDITION = "regular_ll_sfc_grib1";
/** ecCodes has a short name for a gust over 3 hours, and another for 1 and 6. */
const MIXED = [
  [0, 1, 11],
  [1, 2, 12],
  [2, 3, 13],
  [3, 6, 25],
  [6, 12, 14],
].map(([start, end, value]) => ({ start, end, values: [value, value + 1] }));
const instant = (values, keys = {}) => ({ start: 24, end: 24, values, keys });
const wind = (metres, [u, v]) => [
  instant(u, field("0.2.2", undefined, metres)),
  instant(v, field("0.2.3", undefined, metres)),
];

/** Thirty daily runs of two members, and a gauge that follows them. */
const level = (day) => 5 + ((day * 7) % 11);
const archive = (start, keys = {}) =>
  times(30, (day) => ({ day, start, end: 24, values: [level(day), level(day) + 2], keys }));
const OBSERVED = {
  "o.csv": gauge(
    times(30, (day) => level(day) + (day % 3)),
    { step: 24 },
  ),
};
const FIT = "fit past --stations s.csv --observations o.csv --method linear --refits 0 --out m.json";
const PREDICT = "predict m.json today --levels 0.9";

describe.skipIf(!HAS_ECCODES)("GRIB", () => {
  test.each(["", "--parameter 10fg", "--parameter 10fg3", "--parameter i10fg", "--parameter 0.2.22"])(
    "gusts over periods of several lengths are one parameter: %s",
    async (flags) => {
      expect((await extract(grib(GUST, MIXED), flags)).column("m1")).toEqual([11, 12, 13, 25, 14]);
    },
  );

  test("a gust at an instant is another parameter than its maximum", async () => {
    const both = Buffer.concat([grib(GUST, MIXED), grib(field("0.2.22", undefined, 10), [instant([3, 4])])]);
    expect((await extract(both, "--parameter 10fg --period 12h")).column("m1")).toEqual([25]);
    expect((await extract(both, "--parameter 0.2.22:instant")).column("m1")).toEqual([3]);
    expect((await extract(both, "--parameter 0.2.22")).stderr).toMatch(
      /in several kinds; give --parameter one of 10fg, /,
    );
  });

  test.each([
    ["minima, which it codes as maxima,", [228027, 122], 271],
    ["maxima", [228026, 121], 275],
  ])("edition 1's %s have a number for each period", async (_, [short, long], expected) => {
    const steps = [
      [0, 3, 273, short],
      [3, 6, 271, short],
      [6, 12, 275, long],
    ].map(([start, end, value, paramId]) => ({
      start,
      end,
      values: [value],
      keys: { paramId, stepType: "max" },
    }));
    expect((await extract(grib({}, steps, FIRST_EDITION), "--period 12h")).column("m1")).toEqual([expected]);
  });

  test("the WMO's least temperature in edition 1 is no sum", async () => {
    const keys = {
      deleteLocalDefinition: 1,
      centre: 7,
      table2Version: 2,
      indicatorOfParameter: 16,
      stepType: "accum",
    };
    expect(
      (await extract(grib(keys, stepsOf(6, [274, 271]), FIRST_EDITION), "--period 12h")).column("m1"),
    ).toEqual([271]);
  });

  test("u and v give each member's speed, which a member with one of them lacks", async () => {
    const steps = wind(10, [
      [3, -5, 1],
      [-4, 12],
    ]);
    const { rows } = await extract(grib({}, steps));
    expect(rows).toMatchObject([{ m1: "5", m2: "13", units: "m/s", statistic: "instant" }]);
    expect(rows[0].m3).toBeUndefined();
  });

  test("u and v at two heights need a choice, and are never mixed", async () => {
    const both = grib({}, [
      ...wind(10, [
        [3, 3],
        [4, 4],
      ]),
      ...wind(100, [
        [6, 6],
        [8, 8],
      ]),
    ]);
    expect((await extract(both, "--parameter 10u,10v")).column("m1")).toEqual([5]);
    expect((await extract(both, "--parameter 0.2.2,0.2.3:100")).column("m1")).toEqual([10]);
    expect((await extract(both, "--parameter 10u,100v")).stderr).toMatch(
      /"10u,100v" is not there; .* or give --parameter 10u,10v/,
    );
  });

  test("an ensemble's mean is a forecast, alone or with its spread", async () => {
    const keys = { ...field("0.1.52", "sum"), productDefinitionTemplateNumber: 12 };
    const [mean, spread] = [
      [0, 7],
      [2, 3],
    ].map(([derivedForecast, value]) => ({ start: 0, end: 24, values: [value], keys: { derivedForecast } }));
    expect((await extract(grib(keys, [mean]))).rows).toMatchObject([{ m1: "7" }]);
    expect((await extract(grib(keys, [spread, mean]))).rows).toMatchObject([{ mean: "7", sd: "3" }]);
    expect((await extract(grib(keys, [spread]))).stderr).toMatch(/no forecast is left/);
  });

  test("a day's buckets are summed before anything is clipped", async () => {
    const buckets = (first) =>
      times(8, (i) => ({
        start: 6 * Math.floor(i / 2),
        end: 3 * i + 3,
        values: i === 0 ? first : [1, 1, 1],
      }));
    const daily = (first) => extract(grib(field("0.1.52", "sum"), buckets(first)), "--period 24h");
    expect(await daily([9, 1, 1])).toMatchObject({ rows: [{ m1: "4" }], warnings: [] });
    expect(await daily([9, 9, 9])).toMatchObject({ rows: [{ m1: "4" }], warnings: ["totals-fall"] });
  });

  test("a radar's instants are summed as the rain that they are", async () => {
    const radar = grib(
      field("209.6.37"),
      times(24, (i) => ({ start: i + 1, end: i + 1, values: [0.5] })),
    );
    const daily = grib(field("0.1.52", "sum"), stepsOf(24, [[10, 11]]));
    expect((await extract(daily, "--observations r --obs-units mm", { r: radar })).column("obs")).toEqual([
      12,
    ]);
  });

  test("a model warns of another cycle or centre, also if it was fitted to an extract", async () => {
    const from = (centre, generatingProcessIdentifier) =>
      grib(GUST, archive(0, { centre, generatingProcessIdentifier }));
    for (const format of ["parquet", "netcdf"]) {
      await extract(from(98, 158), `--format ${format} --out past`);
      await run(`${FIT} --variable wind`, OBSERVED);
      expect((await run(PREDICT, { today: from(98, 158) })).warnings).toEqual([]);
      expect((await run(PREDICT, { today: from(98, 161) })).warnings).toEqual(["cycle-changed"]);
    }
    expect((await run(PREDICT, { today: from(78, 158) })).warnings).toEqual(["centre-changed"]);
  });

  test("a model finds its parameter by its codes, under a name that it does not know", async () => {
    await run(`${FIT} --variable other`, { ...OBSERVED, past: grib(field("0.7.6"), archive(24)) });
    const today = Buffer.concat([
      grib(
        {},
        wind(10, [
          [1, 1],
          [1, 1],
        ]),
      ),
      grib(field("0.7.6"), archive(24)),
    ]);
    const expected = (await run(PREDICT, { today })).column("q0.9");
    const model = JSON.parse(readFileSync(path("m.json"), "utf8"));
    model.input.options.parameter = "former";
    writeFileSync(path("m.json"), JSON.stringify(model));
    expect(expected).toHaveLength(30);
    expect((await run(PREDICT)).column("q0.9")).toEqual(expected);
  });
});

const { TAILCAST_OTHER_ECCODES: OTHER, TAILCAST_FULL } = process.env;

test.skipIf(!OTHER && !TAILCAST_FULL).each([
  ["gusts over an hour", GUST, 23, "wind"],
  ["mean flow", field("1.0.7", "mean"), 0, "flow"],
  ["the day's highest temperature", field("0.0.0", "max", 2), 0, "temperature"],
  ["a mean rate of rain", field("0.1.52", "mean"), 18, "other --units mm/h"],
])("a model of %s forecasts the same with another version of ecCodes", async (_, keys, start, variable) => {
  const past = grib(keys, archive(start));
  await run(`${FIT} --variable ${variable}`, { ...OBSERVED, past });
  const own = await run(PREDICT, { today: past });
  vi.stubEnv("TAILCAST_ECCODES", OTHER ?? "no library");
  const other = await run(PREDICT);
  expect(own.rows).toHaveLength(30);
  expect([other.stdout, other.warnings]).toEqual([own.stdout, own.warnings]);
});
