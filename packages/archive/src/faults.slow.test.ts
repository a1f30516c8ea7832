import { existsSync, readdirSync, statSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { contentOf, isForShard, serve } from "../test/server";
import { MILL, rowsIn, setting } from "../test/setting";
import { DAY, FIRST_RUN, numberAt, toIcechunk, writeStore } from "../test/stores";
import { fetchRuns } from "./index";

const { folder, path, server, fetch, newFolder } = await setting();
const places = [MILL];
await writeStore(path("whole.zarr"), { places });
toIcechunk(path("whole.zarr"), path("whole.icechunk"));
await fetchRuns(path("whole.zarr"), { stations: places, out: path("right") });
const RIGHT = contentOf(path("right"));

const isShard = isForShard(folder);
const codesOf = ({ remarks }) =>
  remarks.filter(({ severity }) => severity === "warning").map(({ code }) => code);
const runFiles = (out) =>
  Object.entries(existsSync(out) ? contentOf(out) : {}).filter(([name]) => !name.startsWith("."));

/** Fails the requests for the first shard that is asked for, which is the newest run's or near it. */
function failOneShard(own, fault, times = Number.POSITIVE_INFINITY) {
  let [victim, count] = [undefined, 0];
  own.fault = (request) => {
    if (!isShard(request)) return undefined;
    victim ??= request.path;
    return request.path === victim && count++ < times ? fault : undefined;
  };
}

// These tests mostly wait, so they do it together, each with a server of its own.
describe.concurrent.each(["whole.zarr", "whole.icechunk"])("%s", (store) => {
  const LASTING = {
    429: /answered 429 Too Many Requests, after 2 tries/,
    500: /answered 500 Internal Server Error, after 2 tries/,
    cut: /cut short, after 2 tries/,
    short: /other bytes than were asked for, after 2 tries/,
    stall: /silent for 1 s, after 2 tries/,
    "stall in the body": /silent for 1 s, after 2 tries/,
  };
  const patienceFor = (fault) => (fault.startsWith("stall") ? { timeout: 1 } : {});

  async function withServer(use) {
    const own = await serve(folder);
    await use(own, (out, options) =>
      fetchRuns(`${own.url}/${store}`, { stations: places, out, ...options }),
    ).finally(own.close);
  }

  test.each(Object.keys(LASTING))("a passing fault is retried: %s", (fault) =>
    withServer(async (own, fetchTo) => {
      const out = newFolder();
      failOneShard(own, fault, 1);
      await fetchTo(out, patienceFor(fault));
      expect(contentOf(out)).toEqual(RIGHT);
    }),
  );

  test.each(Object.entries({ ...LASTING, 403: /answered 403 Forbidden; check/ }))(
    "a lasting fault is named, and the next fetch makes up for it: %s",
    (fault, message) =>
      withServer(async (own, fetchTo) => {
        const out = newFolder();
        failOneShard(own, fault);
        const error = await fetchTo(out, { ...patienceFor(fault), retries: 1 }).catch((thrown) => thrown);
        expect(error).toMatchObject({ code: "FILE", message: expect.stringMatching(message) });
        for (const [name, bytes] of runFiles(out)) expect(bytes).toBe(RIGHT[name]);
        own.fault = () => undefined;
        await fetchTo(out);
        expect(contentOf(out)).toEqual(RIGHT);
      }),
  );

  test.each(["404", "garbage", "cut"])("with %s for any one object, no wrong run is stored", (fault) =>
    withServer(async (own, fetchTo) => {
      await fetchTo(newFolder());
      for (const victim of new Set(
        own.requests.filter(({ bytes }) => bytes > 0).map((request) => request.path),
      )) {
        own.fault = (request) => (request.path === victim ? fault : undefined);
        const out = newFolder();
        const outcome = await fetchTo(out, { retries: 0 }).catch((error) => error);
        for (const [name, bytes] of runFiles(out)) expect(bytes, victim).toBe(RIGHT[name]);
        if (outcome instanceof Error)
          expect(outcome, victim).toMatchObject({
            name: "TailcastError",
            message: expect.not.stringContaining("\n"),
          });
        else expect(outcome.added.length + outcome.incomplete.length, victim).toBe(3);
      }
    }),
  );
});

test("the pauses double, and a server's Retry-After is added", async () => {
  const pauses = async (fault) => {
    server.requests = [];
    failOneShard(server, fault, 2);
    await fetch("whole.zarr", { to: "2026-05-01" });
    const times = server.requests.filter(isShard).map(({ time }) => time);
    return [times[1] - times[0], times[2] - times[1]];
  };
  // A timer never fires much too early, however busy the machine is.
  expect((await pauses("500")).map((pause, i) => pause > 450 * 2 ** i)).toEqual([true, true]);
  expect((await pauses("429"))[0]).toBeGreaterThan(1400);
});

test("a server that is not there is named", async () => {
  const gone = await serve(folder);
  gone.close();
  await expect(
    fetchRuns(`${gone.url}/x?key=secret`, { stations: places, out: newFolder(), retries: 0 }),
  ).rejects.toThrow(/^cannot download http:\/\/127.0.0.1:\d+\/x\/zarr.json: .*ECONNREFUSED[^?]*$/);
});

test("in Icechunk, a chunk that is not found is a failure", async () => {
  failOneShard(server, "404");
  await expect(fetch("whole.icechunk")).rejects.toThrow(
    /chunks\/\w+ is not found \(404\), though the repository refers to it/,
  );
});

const lacking = (isGap) => (cell) => (isGap(cell) ? Number.NaN : numberAt(cell));

describe.each(["zarr", "icechunk"])("the newest run is half there, in %s", (kind) => {
  let count = 0;
  test.each([
    [
      "its last leads",
      { value: lacking(({ run, lead }) => run === 2 && lead > 24) },
      /missing at 30, 36, 42.* h of lead, for Mill/,
    ],
    [
      "one member of one lead",
      { value: lacking(({ run, lead, member }) => run === 2 && lead === 6 && member === 1) },
      /missing at 6 h/,
    ],
    [
      "all of its chunks",
      { value: lacking(({ run }) => run === 2) },
      /chunk 2\/0\/0\/4\/23 of precipitation_surface is not found/,
    ],
    [
      "a chunk, where the fill is 0",
      { value: lacking(({ run }) => run === 2), change: (own) => ({ ...own, fill_value: 0 }) },
      /is not found/,
    ],
    [
      "leads by its own word",
      { ingested: (run) => (run === 2 ? 24 : Number.NaN) },
      /only up to 24 h of lead/,
    ],
    [
      "leads of one member, by its own word",
      { layout: "gefs", ingested: (run, member) => (run === 2 && member === 1 ? 24 : 48) },
      /only up to 24 h/,
    ],
  ])("it lacks %s, and is stored once it is whole", async (_, options, reason) => {
    const name = `half-${kind}-${count++}`;
    const write = async (own) => {
      await writeStore(path(`${name}.zarr`), { places, layout: options.layout, ...own });
      if (kind === "icechunk") toIcechunk(path(`${name}.zarr`), path(`${name}.icechunk`));
    };
    await write(options);
    const half = await fetch(`${name}.${kind}`);
    expect(half).toMatchObject({
      added: [FIRST_RUN, FIRST_RUN + DAY],
      incomplete: [{ issued: FIRST_RUN + 2 * DAY, reason: expect.stringMatching(reason) }],
    });
    expect([codesOf(half), runFiles(half.out).length]).toEqual([["latest-run-incomplete"], 2]);
    await write({});
    expect(codesOf(await fetch(`${name}.${kind}`, { out: half.out }))).toEqual([]);
    expect(Object.fromEntries(runFiles(half.out))).toEqual(Object.fromEntries(runFiles(path("right"))));
  });
});

test("a run that has the wanted leads is whole, and so is one that is meant to be short", async () => {
  const value = lacking(({ run, lead }) => run === 2 && lead > 24);
  await writeStore(path("early.zarr"), { places, value, ingested: (run) => (run === 2 ? 24 : 48) });
  expect((await fetch("early.zarr", { maxLead: 24 })).added).toHaveLength(3);
  await writeStore(path("short.zarr"), { places, value, expected: (run) => (run === 2 ? 24 : 48) });
  expect((await rowsIn((await fetch("short.zarr")).out)).rows.at(-1)).toMatchObject({
    issued: FIRST_RUN + 2 * DAY,
    lead: 24,
  });
});

test("an old run with gaps is told of once, and an old one without chunks costs only its index", async () => {
  await writeStore(path("gaps.zarr"), {
    places,
    runs: 10,
    value: lacking(({ run, lead }) => (run === 0 && lead === 6) || run === 1),
  });
  const first = await fetch("gaps.zarr");
  expect([codesOf(first), first.incomplete.length, first.added.length]).toEqual([["runs-incomplete"], 2, 8]);
  server.requests = [];
  expect((await fetch("gaps.zarr", { out: first.out })).incomplete).toMatchObject([
    { issued: FIRST_RUN + DAY },
  ]);
  expect(server.requests.filter(isShard).map(({ bytes }) => bytes)).toEqual([0]);
  expect(readdirSync(first.out).filter((name) => name.endsWith(".gaps"))).toHaveLength(1);
});

test("with no whole run at all, the fetch fails and names the station", async () => {
  await writeStore(path("masked.zarr"), { places, value: lacking(({ row }) => row === 151) });
  await expect(fetch("masked.zarr")).rejects.toThrow(
    /no run of .* is whole, as in that of 2026-05-03T00:00Z: .* for Mill/,
  );
});

// Without 16 bytes, the index would give each chunk the place of the one before.
test.each([16, 100])("a shard that lacks its last %i bytes spoils only its run", async (lost) => {
  const store = await writeStore(path("cut.zarr"), { places: [MILL, { ...MILL, longitude: 0 }] });
  const shard = `${store}/precipitation_surface/c/1/0/0/0/2`;
  truncateSync(shard, statSync(shard).size - lost);
  const fetched = await fetchRuns(store, { stations: places, out: newFolder() });
  expect(fetched).toMatchObject({
    added: [FIRST_RUN, FIRST_RUN + 2 * DAY],
    incomplete: [{ reason: expect.stringMatching(/is damaged.*its checksum is wrong/) }],
  });
});
