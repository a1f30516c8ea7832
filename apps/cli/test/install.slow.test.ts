// What a user gets outside the checkout. The git tests install the last commit, not the working tree.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { HAS_ECCODES, rainGrib } from "../../../packages/grib/test/write-grib";
import { records, workspace } from "./run";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const TOOLS = join(ROOT, "node_modules", ".bin");
const PACKAGES = [...readdirSync(join(ROOT, "packages")), "cli"];
const { path } = workspace();
const tarball = (name) => path(`tailcast-${name}.tgz`);

// As a user's shell would be: none of this repository's tools, and no trace of the npm that runs the tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)|^NODE_(PATH|ENV)$/.test(name)),
);
env.PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

function project(name, ...dependencies) {
  mkdirSync(path(name));
  writeFileSync(path(`${name}/package.json`), '{ "private": true }');
  run(path(name), "npm", "install", ...dependencies);
  return path(name);
}

const commandIn = (folder) => join(folder, "node_modules", ".bin", "tailcast");
const withoutEcCodes = (folder) => ["env", `TAILCAST_ECCODES=${path("absent.so")}`, commandIn(folder)];
const EXTRACT_GRIB = ["extract", "run.grib2", "--stations", "stations.csv"];

function writeRun(folder) {
  const amounts = () => Array(9).fill(2);
  writeFileSync(
    join(folder, "run.grib2"),
    rainGrib("gefs", { runs: [0], members: [0, 1], leads: [3, 6], amounts }),
  );
  writeFileSync(join(folder, "stations.csv"), "station,lat,lon\nA,52,5\n");
}

function expectGribToWork(folder) {
  writeRun(folder);
  expect(records(run(folder, commandIn(folder), ...EXTRACT_GRIB)).map(({ m2 }) => m2)).toEqual(["2", "2"]);
  expect(() => run(folder, ...withoutEcCodes(folder), ...EXTRACT_GRIB)).toThrow(
    /failed:\nerror: run.grib2 is GRIB, and needs ecCodes.*brew install eccodes\n$/,
  );
}

beforeAll(() => {
  for (const name of PACKAGES)
    run(
      join(ROOT, name === "cli" ? "apps" : "packages", name),
      join(TOOLS, "pnpm"),
      "pack",
      "--out",
      tarball(name),
    );
});

test.each(PACKAGES)(
  "publint and arethetypeswrong pass for %s, which ships its README and licence",
  (name) => {
    run(ROOT, join(TOOLS, "publint"), "run", tarball(name), "--strict");
    run(ROOT, join(TOOLS, "attw"), tarball(name), "--no-definitely-typed");
    expect(run(ROOT, "tar", "-tzf", tarball(name)).split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE"]),
    );
  },
);

test.each([
  ["tarballs", () => PACKAGES.map(tarball)],
  ["git", () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`]],
])(
  "the main job runs without ecCodes, on two threads and with a report, and GRIB with it, from %s",
  (name, dependencies) => {
    const folder = project(name, ...dependencies());
    const tailcast = (...args) => run(folder, ...withoutEcCodes(folder), ...args);
    tailcast("simulate", "--years", "3", "--leads", "24,72", "--members", "11", "--out", "rain.csv");
    const { scores } = JSON.parse(
      tailcast("evaluate", "rain.csv", "--jobs", "2", "--report", "report.html", "--json"),
    );
    expect(scores.find(({ method }) => method === "auto").skill).toBeGreaterThan(0.2);
    expect(readFileSync(join(folder, "report.html"), "utf8")).toContain("<svg");
    // The readers of these formats are loaded late, which a bundle can break.
    for (const form of ["cf4.nc", "cf3.nc", "wide.xlsx"]) {
      expect(JSON.parse(tailcast("inspect", join(ROOT, "apps/cli/test/forms", form), "--json")).rows).toBe(
        160,
      );
    }
    for (const table of ["table.parquet", "table.nc"]) {
      tailcast("extract", "rain.csv", "--out", table);
      expect(JSON.parse(tailcast("inspect", table, "--json")).members).toBe(11);
    }
    if (HAS_ECCODES) expectGribToWork(folder);
    if (name !== "tarballs") return;
    for (const library of PACKAGES.filter((each) => each !== "cli")) {
      expect(run(folder, "node", "-p", `Object.keys(require("@tailcast/${library}")).length > 0`)).toBe(
        "true\n",
      );
    }
  },
);

test.skipIf(!HAS_ECCODES)("GRIB is read from CommonJS, and the command runs without the package grib", () => {
  const reader = project("reader", ...["core", "io", "grib"].map(tarball));
  writeRun(reader);
  const script = `require("@tailcast/io/node")
    .readFiles(["run.grib2"], { stations: "stations.csv", grib: require("@tailcast/grib").gribReader() })
    .then(({ table }) => console.log(table.members[1].join()))`;
  expect(run(reader, "node", "-e", script)).toBe("2,2\n");

  const folder = project(
    "no-grib",
    "--omit=optional",
    ...PACKAGES.filter((name) => name !== "grib").map(tarball),
  );
  writeRun(folder);
  run(folder, commandIn(folder), "simulate", "--years", "1", "--out", "rain.csv");
  run(folder, commandIn(folder), "fit", "rain.csv", "--refits", "0", "--out", "model.json");
  expect(() => run(folder, commandIn(folder), ...EXTRACT_GRIB)).toThrow(
    /error: GRIB needs the package @tailcast\/grib/,
  );
});

test("a project with only evt-tail and core type-checks and runs, as ESM and as CommonJS", () => {
  const folder = project("small", tarball("core"), tarball("evt-tail"));
  const source = `
    import type { Tail } from "@tailcast/core";
    import { checkTailEstimator } from "@tailcast/core/testing";
    import { hill } from "@tailcast/evt-tail";
    checkTailEstimator(hill());
    const tail: Tail = hill({ k: 1 }).fit([-1, 0, 1, 2]);
    console.log(tail.index);`;
  for (const ending of ["mts", "cts"]) writeFileSync(join(folder, `main.${ending}`), source);
  run(
    folder,
    join(TOOLS, "tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "main.mts",
    "main.cts",
  );
  for (const ending of ["mjs", "cjs"])
    expect(Number(run(folder, "node", `main.${ending}`))).toBeCloseTo(Math.LN2, 12);
  expect(readdirSync(join(folder, "node_modules", "@tailcast"))).toEqual(["core", "evt-tail"]);
});

test("changeset version moves all packages together, and a dry run would publish them", () => {
  const clone = path("clone");
  run(ROOT, "git", "clone", "--quiet", ROOT, clone);
  symlinkSync(join(ROOT, "node_modules"), join(clone, "node_modules"));
  writeFileSync(join(clone, ".changeset", "trial.md"), '---\n"@tailcast/core": patch\n---\n\nA trial.\n');
  run(clone, join(TOOLS, "changeset"), "version");
  const versions = (root) =>
    ["packages/core", "packages/report", "apps/cli"].map(
      (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"))).version,
    );
  expect(new Set(versions(clone)).size).toBe(1);
  expect(versions(clone)).not.toEqual(versions(ROOT));

  const output = run(
    ROOT,
    join(TOOLS, "pnpm"),
    "--recursive",
    "publish",
    "--dry-run",
    "--force",
    "--no-git-checks",
  );
  for (const name of PACKAGES) expect(output).toContain(`+ @tailcast/${name}@`);
});
