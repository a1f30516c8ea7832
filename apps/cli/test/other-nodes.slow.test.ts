// A build must run on any Node that the package allows, whichever one made it. TAILCAST_NODES lists their programs.
import { execFileSync } from "node:child_process";
import { appendFileSync, writeFileSync } from "node:fs";
import { delimiter } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { toIcechunk, writeStore } from "../../../packages/archive/test/stores";
import { HAS_ECCODES, rainGrib } from "../../../packages/grib/test/write-grib";
import { BIN, records, workspace } from "./run";

const NODES = process.env.TAILCAST_NODES?.split(delimiter) ?? [];
const { folder, path, simulate, succeed } = workspace();

test.runIf(process.env.TAILCAST_FULL)("a full run is given other versions of Node", () => {
  expect(NODES).not.toEqual([]);
});

describe.each(NODES)("the built command on %s", (node) => {
  const there = (...args) => execFileSync(node, [BIN, ...args], { cwd: folder, encoding: "utf8" });
  const forecastsIn = (text) => records(text).flatMap((row) => [+row["q0.99"], +row.exceed10]);

  beforeAll(() => simulate("rain.csv"));

  test("fits on threads, and forecasts from its model as this Node does", async () => {
    there("fit", "rain.csv", "--refits", "10", "--jobs", "2", "--quiet", "--out", "model.json");
    const predict = ["predict", "model.json", "rain.csv", "--exceed", "10", "--quiet"];
    const here = forecastsIn(await succeed(...predict));
    expect(Math.max(...here)).toBeGreaterThan(20);
    expect(forecastsIn(there(...predict))).toEqual(here.map((value) => expect.closeTo(value, 7)));
  });

  test("compiles a plugin in TypeScript on threads, and names the line of its crash", () => {
    writeFileSync(path("part.ts"), 'export enum Part {\n  Name = "own",\n}');
    writeFileSync(
      path("own.ts"),
      'import { Part } from "./part";\nexport default { name: Part.Name,\n  fit: (): never => JSON.parse("") };',
    );
    expect(() => there("evaluate", "rain.csv", "--methods", "./own.ts", "--jobs", "2", "--quiet")).toThrow(
      /\nerror: the method "own" failed: .* \(at own\.ts:3\)\n$/,
    );
  });

  test("fetches from Icechunk, and makes a morning", async () => {
    const name = `node-${NODES.indexOf(node)}`;
    const store = await writeStore(path(`${name}.zarr`), { places: [{ latitude: 52.2, longitude: 5.1 }] });
    writeFileSync(path("mill.csv"), "station,lat,lon\nMill,52.2,5.1\n");
    there(
      "fetch",
      toIcechunk(store, path(`${name}.icechunk`)),
      "--stations",
      "mill.csv",
      "--out",
      `${name}-runs`,
      "--quiet",
    );
    expect(records(await succeed("extract", `${name}-runs`))).toHaveLength(27);
    there("init", "--example", name, "--quiet");
    appendFileSync(path(`${name}/tailcast.yaml`), "refits: 0\n");
    expect(there("run", name)).toMatch(/^ok: /);
  });

  test.skipIf(!HAS_ECCODES)("reads a GRIB file", () => {
    const amounts = () => Array(9).fill(2);
    writeFileSync(
      path("run.grib2"),
      rainGrib("gefs", { runs: [0], members: [0, 1], leads: [3, 6], amounts }),
    );
    writeFileSync(path("stations.csv"), "station,lat,lon\nA,52,5\n");
    const table = there("extract", "run.grib2", "--stations", "stations.csv", "--quiet");
    expect(records(table).map(({ m2 }) => m2)).toEqual(["2", "2"]);
  });
});
