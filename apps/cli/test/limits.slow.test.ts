import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { LIMIT_CASES } from "../../bench/src/limits/cases";

const BENCH = fileURLToPath(new URL("../../bench/dist/main.js", import.meta.url));

// The benchmark makes the files, and fails on a wrong refusal. It needs Python's netCDF4 and ecCodes' tools.
test.skipIf(!process.env.TAILCAST_FULL).each([...new Set(LIMIT_CASES.map(({ name }) => name))])(
  "a file just past the limit %s is refused by name, under a cap of 1 GB",
  (name) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BENCH, "limits", name], {
      encoding: "utf8",
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toContain(LIMIT_CASES.find((limit) => limit.name === name).says);
  },
);
