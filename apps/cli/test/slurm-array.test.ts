// The script's check of earlier runs. examples/slurm-check.sh tries the rest on a real Slurm.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { BIN, workspace } from "./run";

const SCRIPT = fileURLToPath(new URL("../../../examples/slurm-array.sh", import.meta.url));
const { folder, path } = workspace();

test.skipIf(process.platform !== "linux")("shards are not kept for a folder whose data have changed", () => {
  mkdirSync(path("data/2021"), { recursive: true });
  writeFileSync(path("sbatch"), "#!/bin/sh\necho 1\n", { mode: 0o755 });
  const env = { ...process.env, TAILCAST: BIN, PATH: `${folder}:${process.env.PATH}` };
  const submit = (out) => spawnSync(SCRIPT, ["2", out, "fit", "data"], { cwd: folder, env }).status;
  const write = (name, text) => writeFileSync(path(`data/${name}`), text);
  write("2021/a.csv", "1");
  expect(submit("first")).toBe(0);
  write("2021/a.csv.idx", "an index");
  expect(submit("first")).toBe(0);
  write("2021/a.csv", "12");
  expect([submit("first"), submit("second")]).toEqual([1, 0]);
  write("b.csv", "1");
  expect(submit("second")).toBe(1);
});
