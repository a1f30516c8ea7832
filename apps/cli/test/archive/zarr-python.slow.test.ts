// zarr-python and xarray write the stores, and say what is in them. TAILCAST_ZARR_PYTHON names a Python that has both.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { rowsIn, setting } from "../../../../packages/archive/test/setting";
import { HOUR, LAYOUTS, toIcechunk } from "../../../../packages/archive/test/stores";
import { workspace } from "../run";

const { TAILCAST_DATA, TAILCAST_ZARR_PYTHON, TAILCAST_FULL } = process.env;
const HAS_ZARR = Boolean(TAILCAST_ZARR_PYTHON || TAILCAST_FULL);
const { folder, path, server, newFolder } = await setting();
const { tailcast } = workspace();

function python(script, ...args) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(TAILCAST_ZARR_PYTHON, [file, ...args], { maxBuffer: Infinity }));
}

async function fetched(source, ...flags) {
  const out = newFolder();
  const { status, stderr } = await tailcast(
    "fetch",
    source,
    "--stations",
    path("stations.csv"),
    "--out",
    out,
    ...flags,
  );
  expect(status, stderr).toBe(0);
  return { ...(await rowsIn(out)), stderr };
}

describe.skipIf(!HAS_ZARR || !TAILCAST_DATA)("with the archives' real metadata", () => {
  const TEMPLATES = { "ecmwf-ens": "ifs-ens", "aifs-ens": "aifs-ens", gefs: "gefs" };
  /** Either side of 0°, where GEFS's chunks also meet; and either side of an edge of ECMWF's chunks, and of GEFS's in latitude. */
  const STATIONS =
    "station,lat,lon\nWest,51.5,-0.2\nEast,51.5,359.95\nLast,50.25,3.75\nFirst,50,4\nNorth,52,0.3\nSouth,51.75,0.3\n";

  test.each(Object.entries(TEMPLATES))(
    "%s has zarr-python's values, as Zarr, as Icechunk and by its name",
    async (name, template) => {
      const real = join(TAILCAST_DATA, "providers/zarr");
      writeFileSync(path("stations.csv"), STATIONS);
      const truth = python(
        "real-layout.py",
        join(real, `${template}.zarr`),
        path(`${name}.zarr`),
        path("stations.csv"),
      );
      toIcechunk(path(`${name}.zarr`), path(`${name}.icechunk`));
      // The real catalogue, with only the address of the repository changed.
      const collection = `${LAYOUTS[name].id}/collection.json`;
      const listing = readFileSync(join(real, "stac", collection), "utf8").replace(
        /https:[^"]*\.icechunk"/,
        `${server.url}/${name}.icechunk"`,
      );
      cpSync(join(real, "stac/catalog.json"), path(`${name}/catalog.json`));
      mkdirSync(path(`${name}/${LAYOUTS[name].id}`));
      writeFileSync(path(`${name}/${collection}`), listing);

      for (const source of [
        [`${server.url}/${name}.zarr`],
        [name, "--catalog", `${server.url}/${name}/catalog.json`],
      ]) {
        for (const [{ leads, values }, ...flags] of [[truth.rain], [truth.wind, "--variable", "wind"]]) {
          const { rows, stderr } = await fetched(...source, ...flags);
          expect(rows).toHaveLength(2 * 6 * leads.length);
          const errors = rows.flatMap(({ issued, lead, station, members }) =>
            values[station][truth.issues.indexOf(issued)][leads.indexOf(lead)].map((right, member) =>
              Math.abs(members[member] - right),
            ),
          );
          expect(errors.filter((error) => !(error < 1e-9))).toEqual([]);
          expect(stderr).toMatch(
            /Data: .* processed by dynamical.org .*CC-BY-4.0.*\nnote: fetching 2 runs: about [\d.]+ [kM]B to download/,
          );
        }
      }
    },
  );
});

test.skipIf(!HAS_ZARR)(
  "xarray's stores are read in either version, order, chunking and packing",
  async () => {
    const truth = python("from-xarray.py", folder);
    writeFileSync(path("stations.csv"), "station,lat,lon\nA,52.1,-1.2\n");
    for (const name of ["v3", "v2", "turned", "packed-v3", "packed-v2", "filled"]) {
      server.requests = [];
      const { rows, table, stderr } = await fetched(
        `${server.url}/${name}.zarr`,
        "--variable",
        "temperature",
      );
      expect(stderr, name).toMatch(/the run of 2026-05-03T00:00Z is incomplete.*(missing at 18 h|not found)/);
      expect([table.units, rows[4].issued - rows[0].issued], name).toEqual(["K", 12 * HOUR]);
      expect(
        rows.flatMap(({ members }) => members),
        name,
      ).toEqual(truth.flat(2).map((value) => expect.closeTo(value, 8)));
      const chunks = server.requests
        .filter((request) => /t2m\/(?:c|\d)/.test(request.path) && !request.range?.includes("=-"))
        .map(({ url, range }) => url + range);
      expect(new Set(chunks).size, name).toBe(chunks.length);
    }
  },
);
