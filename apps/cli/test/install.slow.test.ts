// What a user gets outside the checkout. The git tests install the last commit, not the working tree.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { toIcechunk, writeStore } from "../../../packages/archive/test/stores";
import { HAS_ECCODES, rainGrib } from "../../../packages/grib/test/write-grib";
import { RELEASED } from "../../../tooling/packages.js";
import { writeTarball } from "../../../tooling/tarball.js";
import { records, workspace } from "./run";
import { project, ROOT, run, tool } from "./user-project";

const PACKAGES = Object.keys(RELEASED);
const OPTIONAL = ["archive", "grib"];
const { folder: scratch, path } = workspace();
/** A package as a registry would hold it, without the packages that it needs. */
const tarball = (name) => path(`released/tailcast-${name}.tgz`);

const commandIn = (folder) => join(folder, "node_modules", ".bin", "tailcast");
const withoutEcCodes = (folder) => ["env", `TAILCAST_ECCODES=${path("absent.so")}`, commandIn(folder)];
const MILL = { id: "Mill", latitude: 52.2, longitude: 5.1 };
const EXTRACT_GRIB = ["extract", "run.grib2", "--stations", "stations.csv"];

function writeRun(folder) {
  const amounts = () => Array(9).fill(2);
  writeFileSync(
    join(folder, "run.grib2"),
    rainGrib("gefs", { runs: [0], members: [0, 1], leads: [3, 6], amounts }),
  );
  writeFileSync(join(folder, "stations.csv"), "station,lat,lon\nA,52,5\n");
}

async function expectGribToWork(folder) {
  writeRun(folder);
  expect(records(await run(folder, commandIn(folder), ...EXTRACT_GRIB)).map(({ m2 }) => m2)).toEqual([
    "2",
    "2",
  ]);
  await expect(run(folder, ...withoutEcCodes(folder), ...EXTRACT_GRIB)).rejects.toThrow(
    /failed:\nerror: run.grib2 is GRIB, and needs ecCodes.*brew install eccodes\n$/,
  );
}

beforeAll(async () => {
  writeTarball("cli", scratch);
  toIcechunk(await writeStore(path("store.zarr"), { places: [MILL] }), path("store.icechunk"));
  // Without scripts, since other tests are reading the build.
  const folders = ["--filter=./packages/*", "--filter=./apps/cli", "--config.ignore-scripts=true"];
  await run(ROOT, tool("pnpm"), ...folders, "pack", "--out", path("released/%s.tgz"));
});

test.each(PACKAGES)(
  "publint and arethetypeswrong pass for %s, which ships its README and licence",
  async (name) => {
    await run(ROOT, tool("publint"), "run", tarball(name), "--strict");
    await run(ROOT, tool("attw"), tarball(name), "--no-definitely-typed");
    expect((await run(ROOT, "tar", "-tzf", tarball(name))).split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE"]),
    );
  },
);

test.each([
  ["one tarball", "npm", path("tailcast-cli.tgz")],
  ["one tarball", "pnpm", path("tailcast-cli.tgz")],
  ["git", "npm", `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`],
])(
  "the main job runs without ecCodes, on two threads and with a report, GRIB with it, and so does a morning, from %s by %s",
  async (name, manager, dependency) => {
    const folder = await project(path(`${name} by ${manager}`), manager, dependency);
    const tailcast = (...args) => run(folder, ...withoutEcCodes(folder), ...args);
    await tailcast("simulate", "--years", "3", "--leads", "24,72", "--members", "11", "--out", "rain.csv");
    const { scores } = JSON.parse(
      await tailcast("evaluate", "rain.csv", "--jobs", "2", "--report", "report.html", "--json"),
    );
    expect(scores.find(({ method }) => method === "auto").skill).toBeGreaterThan(0.2);
    expect(readFileSync(join(folder, "report.html"), "utf8")).toContain("<svg");
    // The readers of these formats are loaded late, which a bundle can break.
    for (const form of ["cf4.nc", "cf3.nc", "wide.xlsx"]) {
      expect(
        JSON.parse(await tailcast("inspect", join(ROOT, "apps/cli/test/forms", form), "--json")).rows,
      ).toBe(160);
    }
    for (const table of ["table.parquet", "table.nc"]) {
      await tailcast("extract", "rain.csv", "--out", table);
      expect(JSON.parse(await tailcast("inspect", table, "--json")).members).toBe(11);
    }
    if (HAS_ECCODES) await expectGribToWork(folder);

    await tailcast("init", "--example", "demo");
    expect(await tailcast("run", "demo")).toMatch(/^ok: /);
    expect(readFileSync(join(folder, "demo/forecasts/latest/morning.html"), "utf8")).toMatch(
      /The greatest risk is at Mill.*<svg/s,
    );
    // Icechunk and the threads that unpack chunks start from files of their own.
    writeFileSync(join(folder, "mill.csv"), "station,lat,lon\nMill,52.2,5.1\n");
    await tailcast("fetch", path("store.icechunk"), "--stations", "mill.csv", "--out", "runs");
    expect(JSON.parse(await tailcast("inspect", "runs", "--json")).rows).toBe(27);
  },
);

test.skipIf(!HAS_ECCODES)(
  "GRIB is read from CommonJS, and the command runs without the packages grib and archive",
  async () => {
    const reader = await project(path("reader"), "npm", ...["core", "io", "grib"].map(tarball));
    writeRun(reader);
    const script = `require("@tailcast/io/node")
    .readFiles(["run.grib2"], { stations: "stations.csv", grib: require("@tailcast/grib").gribReader() })
    .then(({ table }) => console.log(table.members[1].join()))`;
    expect(await run(reader, "node", "-e", script)).toBe("2,2\n");

    const folder = await project(
      path("no-grib"),
      "npm",
      "--omit=optional",
      ...PACKAGES.filter((name) => !OPTIONAL.includes(name)).map(tarball),
    );
    for (const library of PACKAGES.filter((name) => name !== "cli" && !OPTIONAL.includes(name))) {
      const script = `Object.keys(require("@tailcast/${library}")).length > 0`;
      expect(await run(folder, "node", "-p", script)).toBe("true\n");
    }
    writeRun(folder);
    await run(folder, commandIn(folder), "simulate", "--years", "1", "--out", "rain.csv");
    await run(folder, commandIn(folder), "fit", "rain.csv", "--refits", "0", "--out", "model.json");
    await expect(run(folder, commandIn(folder), ...EXTRACT_GRIB)).rejects.toThrow(
      /error: GRIB needs the package @tailcast\/grib/,
    );
    await expect(run(folder, commandIn(folder), "init", "--example", "demo")).rejects.toThrow(
      /error: archives need the package @tailcast\/archive/,
    );
    writeFileSync(
      join(folder, "tailcast.yaml"),
      "source: rain.csv\nmethod: linear\nrefits: 0\nallow: [extrapolated]\n",
    );
    expect(await run(folder, commandIn(folder), "run", "--now", "2015-12-20T09:00Z")).toMatch(/^ok: /);
  },
);

test("an archive is fetched from CommonJS", async () => {
  const folder = await project(path("fetcher"), "npm", ...["core", "io", "archive"].map(tarball));
  const options = JSON.stringify({ stations: [MILL], out: "runs" });
  const script = `require("@tailcast/archive").fetchRuns(process.argv[1], ${options}).then(({ added }) => console.log(added.length))`;
  expect(await run(folder, "node", "-e", script, path("store.icechunk"))).toBe("3\n");
});
