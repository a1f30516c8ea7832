// Each test starts from a copy of the example after its first morning.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, describe, expect, test } from "vitest";
import { serve } from "../../../../packages/archive/test/server";
import { records, workspace } from "../run";
import { start } from "./processes";

const { folder, path, succeed } = workspace();
const day = (count, clock = "09:00") => `2026-06-${String(1 + count).padStart(2, "0")}T${clock}:00Z`;
let copies = 0;

function board(home = path(`copy-${copies++}`)) {
  if (!existsSync(home)) cpSync(path("first"), home, { recursive: true });
  const read = (name) => readFileSync(join(home, name), "utf8");
  const edit = (name, change) => writeFileSync(join(home, name), change(read(name)));
  const begin = (now) => start(folder, ["run", join(home, "tailcast.yaml"), "--now", now]);
  /** With the summary that `notify` was given, as `told`. */
  const withTold = (ended) => ({ ...ended, told: JSON.parse(/\{.*\}/s.exec(ended.stdout)?.[0] ?? "null") });
  return {
    home,
    read,
    edit,
    begin,
    withTold,
    list: (name) => readdirSync(join(home, "forecasts", name)),
    summary: () => JSON.parse(read("forecasts/latest/summary.json")),
    set: (key, value) =>
      edit(
        "tailcast.yaml",
        (text) => `${text.replace(new RegExp(`^${key}:.*\n`, "m"), "")}${key}: ${value}\n`,
      ),
    run: async (now) => withTold(await begin(now).ended),
  };
}

const codesOf = ({ remarks }) =>
  remarks.filter(({ severity }) => severity !== "note").map(({ code }) => code);

function expectFailure({ summary, list, read }, { told }, reason) {
  expect(summary()).toMatchObject({ status: "failed", issued: null, risks: [] });
  expect([told, told.remarks[0].text]).toEqual([summary(), expect.stringMatching(reason)]);
  expect(list("latest")).toEqual(["morning.html", "summary.json"]);
  expect(read("forecasts/latest/morning.html")).toContain("This is no all-clear");
}

beforeAll(async () => {
  await succeed("init", "--example", "first", "--now", day(5));
  const first = board(path("first"));
  for (const [key, value] of Object.entries({
    notify: "[cat]",
    refits: 0,
    allow: "extrapolated",
    "max-lead": "3d",
  }))
    first.set(key, value);
  expect(await first.run(day(0))).toMatchObject({
    status: 0,
    told: { status: "ok", issued: day(0, "00:00"), remarks: [] },
  });
});

describe.concurrent("run", () => {
  test("the summary has each station's highest chance of each level, and the page the data's credit", () => {
    const { summary, read, list } = board();
    const rows = records(read("forecasts/latest/forecast.csv"));
    const { risks, expires } = summary();
    expect([risks.length, expires]).toEqual([8, day(1, "12:00")]);
    for (const { station, label, date, chance } of risks) {
      const [peak] = rows
        .filter((row) => row.station === station)
        .sort((a, b) => b[`exceed_${label}`] - a[`exceed_${label}`]);
      expect([chance, date]).toEqual([Number(peak[`exceed_${label}`]), `${peak.date}T00:00:00Z`]);
    }
    expect(risks).toEqual(risks.toSorted((a, b) => b.chance - a.chance));
    expect(read("forecasts/latest/morning.html")).toContain("Data: simulated rain");
    expect(list("")).toEqual(["issued", "latest", "models", "mornings", "runs"]);
  });

  test("two runs at once take turns, and both mornings are kept", async () => {
    const { run, list, summary } = board();
    const both = await Promise.all([run(day(1)), run(day(1))]);
    expect(both.map(({ status }) => status)).toEqual([0, 0]);
    expect(list("mornings").slice(1)).toEqual(["2026-06-02T090000Z", "2026-06-02T090000Z-2"]);
    expect([summary(), list("models").length]).toEqual([both[0].told, 1]);
  });

  test("a run that waits in vain tells so, and touches nothing; one that is stopped fails its morning", async () => {
    const own = board();
    const server = await serve(own.home);
    server.fault = () => "stall";
    own.set("source", `${server.url}/simulated.zarr`);
    const before = own.summary();
    const stuck = own.begin(day(1));
    while (server.requests.length === 0) await sleep(50);
    const second = await own.run(day(1));
    expect([second.status, second.told.remarks[0].text, own.summary()]).toEqual([
      1,
      expect.stringMatching(/another Tailcast is at work/),
      before,
    ]);
    stuck.child.kill("SIGTERM");
    const stopped = own.withTold(await stuck.ended.finally(server.close));
    expect(stopped.status).toBe(1);
    expectFailure(own, stopped, /stopped by SIGTERM/);
  });

  test("after a kill, the next morning clears up", async () => {
    const { begin, run, list } = board();
    const { child, ended } = begin(day(1));
    while (!list("").some((name) => name.startsWith(".work"))) await sleep(10);
    child.kill("SIGKILL");
    await ended;
    expect((await run(day(1))).status).toBe(0);
    expect(list("").filter((name) => name.startsWith("."))).toEqual([]);
  });

  test("when the archive is down, the last run is doubtful until it is too old", async () => {
    const own = board();
    const server = await serve(own.home);
    server.fault = () => "500";
    own.set("source", `${server.url}/simulated.zarr`);
    own.set("retries", 0);
    const first = await own.run(day(1));
    expect([first.status, first.told.issued, codesOf(first.told)]).toEqual([
      3,
      day(0, "00:00"),
      ["fetch-failed", "refit-failed", "run-late"],
    ]);
    const second = await own.run(day(1, "13:00")).finally(server.close);
    expectFailure(own, second, /is 37 h old/);
    expect(second.told.remarks[1].text).toContain("answered 500");
  });

  test("the same run is not late before a day has passed", async () => {
    expect((await board().run(day(0, "23:00"))).told).toMatchObject({
      status: "ok",
      issued: day(0, "00:00"),
    });
  });

  test("a refit with a new warning is refused, until its code is allowed", async () => {
    const { edit, set, run, summary, read } = board();
    const { model } = summary();
    edit("gauges.csv", (text) => text.replace(/^(2026-0[2-5].*,Mill),.*$/gm, "$1,0"));
    set("refit-every", "1d");
    const { status, told } = await run(day(1));
    expect([status, told.model, codesOf(told)]).toEqual([3, model, ["refit-refused"]]);
    expect(read("forecasts/latest/morning.html")).toMatch(
      /stays in use.*gauge at Mill looks dead.*\(gauge-stuck\)/,
    );
    set("allow", "[extrapolated, gauge-stuck, below-ensemble]");
    const accepted = (await run(day(2))).told;
    expect([accepted.status, accepted.model, accepted.remarks[0].code]).toEqual([
      "ok",
      expect.stringContaining("2026-06-03"),
      "fit-warning",
    ]);

    // The same fault at a further station is new again.
    set("allow", "[extrapolated, below-ensemble]");
    expect(codesOf((await run(day(3))).told)).toEqual([]);
    edit("gauges.csv", (text) => text.replace(/^(2026-0[2-5].*,Dyke),.*$/gm, "$1,0"));
    expect(codesOf((await run(day(4))).told)).toEqual(["refit-refused"]);
  });

  test("a changed setting brings a refit, and one that crashes leaves the last model in use", async () => {
    const { home, set, run, summary } = board();
    const { model } = summary();
    writeFileSync(
      join(home, "crash.js"),
      'module.exports = { name: "crash", select: () => process.kill(process.pid, "SIGKILL") };',
    );
    set("bandwidth", "./crash.js");
    set("method", "cst");
    const { status, told } = await run(day(1));
    expect([status, told.model, told.remarks[0]]).toMatchObject([
      3,
      model,
      { code: "refit-failed", text: expect.stringContaining("ended by SIGKILL") },
    ]);
  });

  test.each([
    ["is gone", (own) => rmSync(join(own.home, "gauges.csv")), ["observations-unused"]],
    [
      "is damaged",
      (own) => own.edit("gauges.csv", (text) => `${text}never,Mill,much\n`),
      ["observations-unused"],
    ],
    ["ended long ago", (own) => own.edit("gauges.csv", (text) => text.replace(/^2026-0[4-7].*\n/gm, "")), []],
  ])("there is a forecast though the file of gauges %s", async (_, spoil, codes) => {
    const own = board();
    spoil(own);
    const { told } = await own.run(day(1));
    expect([told.issued, codesOf(told), told.risks.length]).toEqual([day(1, "00:00"), codes, 8]);
  });

  test.each([
    ["treshold", "x", 2, /line \d+: there is no key "treshold"/],
    ["method", "atuo", 2, /line \d+: --method "atuo" is no file or installed package/],
    ["allow", "run-lat", 2, /line \d+: no warning or mark has the code run-lat; the nearest is run-late/],
    ["from", "June", 2, /line \d+: --from needs a date/],
    ["thresholds", "<b>none.csv", 1, /cannot read <b>none.csv/],
    ["source", "ecmwf", 1, /line \d+: there is no file or folder ecmwf/],
  ])(
    "a slip in the setting %s does not leave yesterday's forecast standing",
    async (key, value, status, reason) => {
      const own = board();
      own.set(key, value);
      const ended = await own.run(day(1));
      expect([ended.status, ended.stderr, own.list("runs").length]).toEqual([
        status,
        expect.stringMatching(reason),
        397,
      ]);
      expectFailure(own, ended, reason);
      expect(own.read("forecasts/latest/morning.html")).not.toContain("<b>none");
    },
  );

  test("notify gets its arguments as they are, in the folder of the settings", async () => {
    const { home, set, run, read } = board();
    writeFileSync(join(home, "send.sh"), '#!/bin/sh\nprintf "%s\\n" "$@" > sent.txt\n', { mode: 0o755 });
    set("notify", '["./send.sh", "$(touch hacked); *", "two words"]');
    expect((await run(day(1))).status).toBe(0);
    expect([read("sent.txt"), existsSync(join(home, "hacked"))]).toEqual([
      "$(touch hacked); *\ntwo words\n",
      false,
    ]);
  });

  test.each([
    ["[false]", /false ended with exit code 1/],
    ["cat > told.json", /could not be started \(ENOENT\)/],
  ])("a morning is doubtful if notify: %s fails", async (value, reason) => {
    const { set, run, summary } = board();
    set("notify", value);
    expect(await run(day(1))).toMatchObject({ status: 3, stderr: expect.stringMatching(reason) });
    expect([summary().status, codesOf(summary())]).toEqual(["doubtful", ["notify-failed"]]);
  });

  test("further outputs lie beside the forecast, and changed levels are verified apart", async () => {
    const { set, run, list, read } = board();
    for (const [key, value] of Object.entries({
      scenarios: "members.csv",
      format: "parquet",
      report: "index.html",
      below: 1,
    }))
      set(key, value);
    const { told } = await run(day(1));
    expect(list("latest")).toEqual([
      "forecast.csv",
      "forecast.parquet",
      "index.html",
      "log.txt",
      "members.csv",
      "morning.html",
      "summary.json",
    ]);
    expect(told.risks.filter(({ side }) => side === "below").map(({ label }) => label)).toEqual(
      Array(4).fill("below1"),
    );
    await run(day(3));
    expect([list("issued").length, JSON.parse(read("forecasts/verification.json")).rows]).toEqual([2, 8]);
  });
});

test("a folder that something else fills is replayed without its later runs, and what a run lacks is unknown", async () => {
  const home = path("filled");
  mkdirSync(join(home, "incoming"), { recursive: true });
  const all = await succeed(
    "simulate",
    "--years",
    "3",
    "--stations",
    "2",
    "--leads",
    "24,48",
    "--members",
    "5",
  );
  writeFileSync(join(home, "incoming/all.csv"), all.replace(/^2017-06-(03,S02,24|04,S02,48),.*\n/gm, ""));
  writeFileSync(
    join(home, "tailcast.yaml"),
    "source: incoming\nmethod: linear\nrefits: 0\nexceed: 10\nnotify: [cat]\nallow: extrapolated\n",
  );
  const { run, read } = board(home);
  expect((await run("2017-06-01T09:00Z")).told).toMatchObject({
    status: "ok",
    issued: "2017-06-01T00:00:00Z",
  });
  const { status, told } = await run("2017-06-02T09:00Z");
  expect([status, codesOf(told)]).toEqual([3, ["absent-station"]]);
  expect(told.risks).toMatchObject([
    { station: "S01" },
    { station: "S02", label: "exceed10", date: null, chance: null },
  ]);
  expect(JSON.parse(read("forecasts/verification.json")).rows).toBe(2);
});
