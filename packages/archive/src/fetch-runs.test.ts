// The right values follow from numberAt. apps/cli/test/archive/zarr-python.slow.test.ts checks against zarr-python.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { contentOf, isForShard, serve } from "../test/server";
import { MILL, rowsIn, setting } from "../test/setting";
import { DAY, FIRST_RUN, LAYOUTS, LEADS, numberAt, pointOf, toIcechunk, writeStore } from "../test/stores";
import { fetchRuns } from "./index";

const { folder, path, server, fetch, newFolder } = await setting();

/** Either side of 0°, the last point of one chunk and the first of the next, and either side of 180°. */
const PLACES = [
  MILL,
  { id: "West", latitude: 51.5, longitude: -0.2 },
  { id: "East", latitude: 51.5, longitude: 0.1 },
  { id: "Last", latitude: 50.25, longitude: 3.75 },
  { id: "First", latitude: 50, longitude: 4 },
  { id: "Date line", latitude: -17, longitude: 179.95 },
];
const FIELDS = ["precipitation_surface", "temperature_2m", "wind_gust_10m", "wind_u_10m", "wind_v_10m"];
for (const layout of Object.keys(LAYOUTS)) {
  await writeStore(path(`${layout}.zarr`), { layout, places: PLACES, runs: 2, fields: FIELDS });
  toIcechunk(path(`${layout}.zarr`), path(`${layout}.icechunk`));
}
const STORES = Object.keys(LAYOUTS).flatMap((layout) => [`${layout}.zarr`, `${layout}.icechunk`]);

const stepBefore = (lead) => lead - LEADS[LEADS.indexOf(lead) - 1];
const stepsOfDay = (lead) => LEADS.filter((own) => own > lead - 24 && own <= lead);

/** Expects each member of each row to be what `right` makes of the stored numbers at its station. */
function expectValues(rows, right) {
  for (const { issued, lead, station, members } of rows) {
    const [row, column] = pointOf(PLACES.find(({ id }) => id === station));
    const run = (issued - FIRST_RUN) / DAY;
    const wanted = members.map((_, member) =>
      right(
        (field, step = lead, down = 0, east = 0) =>
          numberAt({
            field,
            run,
            lead: step,
            member,
            row: row + down,
            column: (column + east + 1440) % 1440,
          }),
        lead,
      ),
    );
    expect(members).toEqual(wanted.map((value) => expect.closeTo(value, 8)));
  }
}

describe.each(STORES)("%s", (store) => {
  test("rates become the amounts of each step", async () => {
    const { out, added, warnings } = await fetch(store, { stations: PLACES });
    const { rows, table } = await rowsIn(out, "precipitation");
    expect({ added, warnings }).toEqual({ added: [FIRST_RUN, FIRST_RUN + DAY], warnings: [] });
    expect(table).toMatchObject({
      rows: 2 * PLACES.length * (LEADS.length - 1),
      units: "mm",
      statistic: "sum",
    });
    expect(rows.map(({ period }) => period)).toEqual(rows.map(({ lead }) => stepBefore(lead)));
    expectValues(rows, (at, lead) => at("precipitation_surface") * 3600 * stepBefore(lead));
  });

  test("u and v become a speed", async () => {
    const { rows, table } = await rowsIn(
      (await fetch(store, { stations: PLACES, parameter: "10u,10v" })).out,
      "wind",
    );
    expect(table).toMatchObject({
      rows: 2 * PLACES.length * LEADS.length,
      units: "m/s",
      statistic: "instant",
    });
    expectValues(rows, (at) => Math.hypot(at("wind_u_10m"), at("wind_v_10m")));
  });

  test("100 stations in one chunk cost what one does, and a second fetch reads no chunk", async () => {
    const asked = async (options) => {
      server.requests = [];
      await fetch(store, options);
      return server.requests.map(({ path: own, range }) => `${own} ${range}`).sort();
    };
    const hundred = Array.from({ length: 100 }, (_, i) => ({
      id: `S${i}`,
      latitude: 52 + (i % 10) / 10,
      longitude: 4.5 + i / 100,
    }));
    const out = newFolder();
    expect(await asked({ stations: hundred, out })).toEqual(await asked({}));
    const ofShards = server.requests
      .filter(isForShard(folder))
      .map(({ path: own, range }) => `${own} ${range}`);
    expect(ofShards.length).toBeGreaterThanOrEqual(4);
    expect(new Set(ofShards).size).toBe(ofShards.length);

    const before = contentOf(out);
    await asked({ stations: hundred.toReversed(), out });
    expect(server.requests.filter(isForShard(folder))).toEqual([]);
    expect(contentOf(out)).toEqual(before);
  });
});

const RAIN = "ecmwf-ens.zarr";
const sum = (values) => values.reduce((total, value) => total + value);

test.each([
  [
    "rain is summed",
    {},
    "sum",
    (at, lead) =>
      sum(stepsOfDay(lead).map((step) => at("precipitation_surface", step) * 3600 * stepBefore(step))),
  ],
  [
    "gusts give their greatest",
    { parameter: "10fg" },
    "max",
    (at, lead) => Math.max(...stepsOfDay(lead).map((step) => at("wind_gust_10m", step))),
  ],
  [
    "instants are averaged by their steps",
    { variable: "temperature" },
    "mean",
    (at, lead) => sum(stepsOfDay(lead).map((step) => at("temperature_2m", step) * stepBefore(step))) / 24,
  ],
  [
    "the option overrules the store",
    { parameter: "2t", statistic: "min" },
    "min",
    (at, lead) => Math.min(...stepsOfDay(lead).map((step) => at("temperature_2m", step))),
  ],
])("over a period, %s", async (_, options, statistic, right) => {
  const { rows, table } = await rowsIn((await fetch("gefs.zarr", { period: 24, ...options })).out);
  expect([table.statistic, rows.map(({ lead, period }) => `${lead} ${period}`)]).toEqual([
    statistic,
    ["24 24", "48 24", "24 24", "48 24"],
  ]);
  expectValues(rows, right);
});

test.each([
  ["across 0°", "West", { latitude: 51.5, longitude: -0.1 }, [0, 1], 0.6],
  ["across a chunk's edge", "Last", { latitude: 50.25, longitude: 3.8 }, [0, 1], 0.2],
  ["across a chunk's southern edge", "Last", { latitude: 50.1, longitude: 3.75 }, [1, 0], 0.6],
  ["across 180°", "Date line", { latitude: -17, longitude: 179.9 }, [0, -1], 0.4],
  ["with longitudes up to 360°", "West", { latitude: 51.5, longitude: 359.9 }, [0, 1], 0.6],
])("bilinear interpolation works %s", async (_, id, place, [down, east], share) => {
  const { out } = await fetch(RAIN, {
    stations: [{ id, ...place }],
    parameter: "2t",
    interpolation: "bilinear",
  });
  expectValues(
    (await rowsIn(out)).rows,
    (at, lead) => (1 - share) * at("temperature_2m") + share * at("temperature_2m", lead, down, east),
  );
});

test("maxLead spares the chunks of later leads, and the dates are issue dates", async () => {
  const { out, added } = await fetch("gefs.zarr", { maxLead: 12, from: "2026-05-02", to: "2026-05-02" });
  expect(added).toEqual([FIRST_RUN + DAY]);
  expect((await rowsIn(out)).rows.map(({ lead }) => lead)).toEqual([3, 6, 12]);
  // The shard's index, and one of its three chunks.
  expect(server.requests.filter(isForShard(folder))).toHaveLength(2);
});

test("the plan comes before any chunk, and has the size that is then downloaded", async () => {
  const chunks = () =>
    server.requests.filter(isForShard(folder)).filter(({ range }) => !range.startsWith("bytes=-"));
  const [plans, progress] = [[], []];
  await fetch(RAIN, {
    stations: PLACES,
    onPlan: (plan) => plans.push({ ...plan, before: chunks().length }),
    onProgress: (...counts) => progress.push(counts),
  });
  const credit = { attribution: "Simulated data.", licence: "CC-BY-4.0", terms: [] };
  expect(plans).toEqual([
    {
      runs: 2,
      bytes: sum(chunks().map(({ bytes }) => bytes)),
      isUpperBound: false,
      replaced: 0,
      credit,
      before: 0,
    },
  ]);
  expect(progress).toEqual(chunks().map((_, i, { length }) => [i + 1, length]));
});

test("a path, a file URL, Icechunk and a server without ranges all give the same files", async () => {
  const wanted = contentOf((await fetch(RAIN)).out);
  server.knowsRanges = false;
  for (const source of [
    path(RAIN),
    pathToFileURL(path(RAIN)).href,
    path("ecmwf-ens.icechunk"),
    `${server.url}/${RAIN}/?key=1`,
  ]) {
    const out = newFolder();
    expect((await fetchRuns(source, { stations: [MILL], out })).warnings, source).toEqual([]);
    expect(contentOf(out)).toEqual(wanted);
  }
  expect(server.requests.at(-1).url).toMatch(/\d\?key=1$/);
});

test("a name is looked up in a copy of the catalogue, whose links still name its first home", async () => {
  const home = "https://catalogue.invalid";
  const { id } = LAYOUTS.gefs;
  const links = [
    { rel: "self", href: `${home}/catalog.json` },
    { rel: "child", href: `${home}/${id}-other/collection.json` },
    { rel: "child", href: `${home}/${id}/collection.json` },
  ];
  const type = "application/x-icechunk";
  const assets = {
    bucket: { type, href: "s3://bucket/gefs" },
    local: { type, href: "file:///gefs" },
    https: { type, href: `${server.url}/gefs.icechunk` },
  };
  mkdirSync(path(`stac/${id}`), { recursive: true });
  writeFileSync(path("stac/catalog.json"), JSON.stringify({ links }));
  writeFileSync(
    path(`stac/${id}/collection.json`),
    JSON.stringify({ assets, links: [{ rel: "license", href: `${home}/terms` }] }),
  );
  const options = { stations: [MILL], out: newFolder(), catalog: `${server.url}/stac/catalog.json` };
  const { added, notes } = await fetchRuns("gefs", options);
  expect([added.length, notes]).toEqual([
    2,
    [`Data: Simulated data; the licence is CC-BY-4.0 (${home}/terms)`],
  ]);
  await expect(fetchRuns("aifs-ens", options)).rejects.toThrow(/has no store for ecmwf-aifs-ens-forecast/);
  await expect(fetchRuns("gefs", { ...options, catalog: `${server.url}/none.json` })).rejects.toThrow(
    /no catalogue at/,
  );
});

test.each([RAIN, "ecmwf-ens.icechunk"])(
  "%s goes through HTTP_PROXY, unless NO_PROXY names its host",
  async (store) => {
    const proxy = await serve(folder);
    vi.stubEnv("http_proxy", proxy.url);
    await fetch(store);
    expect(proxy.requests).toEqual([]);
    server.requests = [];
    vi.stubEnv("no_proxy", "elsewhere.invalid");
    expect((await fetch(store).finally(proxy.close)).added).toHaveLength(2);
    expect(server.requests).toEqual([]);
    expect(proxy.requests.at(-1).url).toContain(`${server.url}/${store}/`);
  },
);

test("a changed list of stations fetches each run again, and leaves one file of it", async () => {
  const { out } = await fetch(RAIN);
  const plans = [];
  await fetch(RAIN, { stations: PLACES, out, to: "2026-05-01", onPlan: (plan) => plans.push(plan) });
  expect(plans).toMatchObject([{ runs: 1, replaced: 1 }]);
  const [old] = readdirSync(out).sort().slice(-1);
  const bytes = readFileSync(join(out, old));
  await fetch(RAIN, { stations: PLACES, out });
  // As after a kill between the writing of a file and the removal of the one before.
  writeFileSync(join(out, old), bytes);
  await fetch(RAIN, { stations: PLACES, out });
  expect(contentOf(out)).toEqual(contentOf((await fetch(RAIN, { stations: PLACES })).out));
});

test.each([
  ["aifs-ens.zarr", {}, /the source "ecmwf-ifs.*", and not "ecmwf-aifs/],
  [RAIN, { parameter: "2t" }, /the parameter "precipitation_surface", and not "temperature_2m"/],
  [RAIN, { period: 24 }, /the period "each step", and not "24h"/],
  [RAIN, { maxLead: 24 }, /the last lead "48h", and not "24h"/],
  [RAIN, { stations: PLACES.slice(1) }, /other stations/],
])("a folder is not mixed with %s and %o", async (store, options, message) => {
  const { out } = await fetch(RAIN);
  const before = contentOf(out);
  await expect(fetch(store, { ...options, out })).rejects.toThrow(message);
  expect(contentOf(out)).toEqual(before);
});

test("two fetches at once take turns", async () => {
  const out = newFolder();
  const both = await Promise.all([fetch(RAIN, { out }), fetch(RAIN, { out })]);
  expect(both.map(({ added }) => added.length).sort()).toEqual([0, 2]);
});

test.each([
  [
    "none.zarr",
    {},
    /no Zarr store or Icechunk repository is found at http.*none.zarr.*ecmwf-ens, aifs-ens, gefs/,
  ],
  [RAIN, { parameter: "snow" }, /no one field "snow".*precipitation_surface, temperature_2m, wind_gust_10m/],
  ["ecmwf-ens.icechunk", { variable: "flow" }, /no one field of flow.*precipitation_surface, temperature_2m/],
  [RAIN, { parameter: "2t,10u" }, /not the two components of one wind/],
  [RAIN, { parameter: "latitude" }, /has the dimensions latitude, and none called init_time/],
  [RAIN, { period: 5 }, /leads from 3 to 48 h, which fill no period/],
  [RAIN, { from: "2027-01-01" }, /runs from 2026-05-01T00:00Z to 2026-05-02T00:00Z, and none within/],
  [RAIN, { from: "soon" }, /`from` needs a date/],
  [RAIN, { stations: [{ ...MILL, latitude: 152 }] }, /stations\[0\]/],
  [RAIN, { stations: [] }, /needs a source, some stations/],
  [RAIN, { retries: -1 }, /retries/],
])("%s with %o is refused before any chunk is read", async (store, options, message) => {
  await expect(fetch(store, options)).rejects.toMatchObject({
    name: "TailcastError",
    message: expect.stringMatching(message),
  });
  expect(server.requests.filter(isForShard(folder))).toEqual([]);
});

test("one component of the wind gets a warning", async () => {
  expect((await fetch(RAIN, { parameter: "10u" })).remarks.map(({ code }) => code)).toContain(
    "one-component",
  );
});

test.each([
  [
    [30, 54, 78],
    [24, 24, 24],
  ],
  [
    [3, 9],
    [3, 6],
  ],
  [[24], [24]],
])("the leads %j, with none at 0, cover %j hours", async (leads, periods) => {
  await writeStore(path(`from-${leads[0]}`), { places: [MILL], runs: 1, leads });
  const { rows } = await rowsIn((await fetch(`from-${leads[0]}`)).out);
  expect(rows.map(({ period }) => period)).toEqual(periods);
  expectValues(rows, (at, lead) => at("precipitation_surface") * 3600 * periods[leads.indexOf(lead)]);
});
