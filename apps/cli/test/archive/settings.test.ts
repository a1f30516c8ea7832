import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readSettings } from "../../src/morning/settings";
import { createProgram } from "../../src/program";
import { workspace } from "../run";

const { path, tailcast, succeed } = workspace();

function read(text) {
  writeFileSync(path("tailcast.yaml"), text);
  return readSettings(path("tailcast.yaml"), createProgram());
}

test("values are read as their flags read them, and go to the commands that have those", async () => {
  const { values, problem, flagsOf } = await read(`source: gefs
period: 3d   # a comment
levels: [0.990, 51/52]
exceed: 20,50
missing: 9999
from: 2024-06-01
observations: ["a,b.csv", c.csv]
keep-outliers: yes
no-running-totals: true
by: none
notify: [./send.sh, "two words", "", 007]
allow: []
`);
  expect(problem).toBeUndefined();
  expect(values).toEqual({
    source: "gefs",
    period: 72,
    levels: [0.99, 51 / 52],
    exceed: [20, 50],
    missing: ["9999"],
    from: "2024-06-01",
    observations: ["a,b.csv", "c.csv"],
    keepOutliers: true,
    runningTotals: false,
    by: [],
    notify: ["./send.sh", "two words", "", "007"],
    out: "forecasts",
    maxAge: 36,
    refitEvery: 720,
  });
  expect(Object.keys(flagsOf("fetch")).sort()).toEqual(["allow", "from", "out", "period"]);
  expect([flagsOf("fit").exceed, flagsOf("predict").exceed, flagsOf("predict").by]).toEqual([
    undefined,
    [20, 50],
    undefined,
  ]);
});

test("every flag of fetch, fit and predict is a key, apart from the shard", async () => {
  const commands = createProgram().commands.filter((own) => ["fetch", "fit", "predict"].includes(own.name()));
  const unknown = [];
  for (const key of new Set(commands.flatMap(({ options }) => options.map((option) => option.name()))))
    if ((await read(`source: gefs\n${key}: 1\n`)).problem?.message.includes("no key")) unknown.push(key);
  expect(unknown).toEqual(["shard"]);
});

test.each([
  [
    "source: gefs\n\n# levels\ntreshholds: a.csv\n",
    /line 4: there is no key "treshholds"; the nearest is thresholds$/,
  ],
  ["source: gefs\nmaxAge: 36h\n", /line 2: there is no key "maxAge"; the nearest is max-age$/],
  ["source: gefs\nmax-age: 36\n", /line 2: max-age cannot be used. Give a period such as 24h/],
  ["source: gefs\nvariable: snow\n", /line 2: variable cannot be used. Allowed choices are precipitation/],
  ["source: gefs\nlevels: 99\n", /line 2: levels cannot be used.* did you mean 0.99/],
  ["source: gefs\nstations:\n", /line 2: stations cannot be used. Give a value/],
  ["source: gefs\nnotify:\n  program: x\n", /line 2: notify cannot be used/],
  ["source: gefs\nkeep-outliers: maybe\n", /line 2: .*Give true or false/],
  ["source: gefs\nout: a\nout: b\n", /line 3: this is not YAML .*write each setting once/],
  ["source: gefs\ncovariates: *\n", /line 2: .*put odd values in quotes/],
  ["source: gefs\n---\nout: b\n", /line 2: this is not YAML/],
  ["source: .\n", /line 1: the outputs in forecasts would be read as forecasts/],
  ["source: gefs\nstations: a.csv\n", /line 1: an archive needs observations/],
  ["", /tailcast.yaml: the source is missing/],
  ["- source: gefs\n", /the source is missing/],
])("%j is refused before any work", async (text, message) => {
  writeFileSync(path("tailcast.yaml"), text);
  const { status, stderr } = await tailcast("run");
  expect([status, stderr.trim(), existsSync(path("forecasts"))]).toEqual([
    2,
    expect.stringMatching(message),
    false,
  ]);
});

test("any text is read, or has a problem of one line", async () => {
  const pieces = fc.constantFrom(
    "source",
    "out",
    "notify",
    "levels",
    "__proto__",
    ": ",
    ":",
    "\n",
    "  ",
    "- ",
    "[",
    "]",
    "{",
    "}",
    "&a ",
    "*a",
    "!!int ",
    '"',
    "#",
    "1",
    "? ",
    "|",
  );
  const property = fc.asyncProperty(fc.array(pieces, { maxLength: 14 }), async (parts) => {
    const { problem, values } = await read(parts.join(""));
    expect(typeof values.out).toBe("string");
    if (problem) expect(problem.message).toMatch(/^\S*tailcast.yaml(, line \d+)?: .*$/);
    else expect(typeof values.source).toBe("string");
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("init writes settings that can be read, keeps a user's own files, and replaces nothing", async () => {
  await succeed("init", "new/board");
  expect(readdirSync(path("new/board"))).toEqual(["levels.csv", "stations.csv", "tailcast.yaml"]);
  const text = readFileSync(path("new/board/tailcast.yaml"), "utf8");
  const { problem, values } = await read(text.replace(/^# (?=[a-z]+: )/gm, ""));
  expect([problem, values.source, values.notify.length]).toEqual([undefined, "ecmwf-ens", 2]);
  expect(await tailcast("init", "new/board")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is there already"),
  });

  writeFileSync(path("new/stations.csv"), "mine");
  expect((await tailcast("init", "new", "--example")).stderr).toContain("stations.csv is there already");
  await succeed("init", "new");
  expect(readFileSync(path("new/stations.csv"), "utf8")).toBe("mine");
});

test("a command that is given a store advises a fetch, whose folder it reads", async () => {
  await succeed("init", "--example", "demo", "--now", "2026-06-01");
  expect((await tailcast("inspect", "demo/simulated.zarr")).stderr).toMatch(
    /is a Zarr store; .* with tailcast fetch/,
  );
  await succeed(
    "fetch",
    "demo/simulated.zarr",
    "--stations",
    "demo/stations.csv",
    "--from",
    "2026-07-01",
    "--out",
    "runs",
  );
  expect(JSON.parse(await succeed("inspect", "runs", "--json"))).toMatchObject({ rows: 20, members: 21 });
});
