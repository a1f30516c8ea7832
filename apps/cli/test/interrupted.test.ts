import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { BIN, workspace } from "./run";

const { folder, succeed, simulate, path } = workspace();
const FIT = [BIN, "fit", "rain.csv", "--method", "emos", "--refits", "0", "--out", "model.json", "--quiet"];
const model = () => readFileSync(path("model.json"), "utf8");
const leftovers = () => readdirSync(folder).filter((name) => name.endsWith(".tmp"));

/** Runs a fit that signals itself once the new model is on disk, and before that is renamed into place. */
function fitAndSignal(signal) {
  const hook = `
    const file = await (await import("node:fs/promises")).open("rain.csv");
    Object.getPrototypeOf(file).sync = () => new Promise((resume) => {
      process.kill(process.pid, "${signal}");
      setTimeout(resume, 60_000);
    });
    await file.close();`;
  writeFileSync(path("hook.mjs"), hook);
  return spawnSync(process.execPath, ["--import", "./hook.mjs", ...FIT], { cwd: folder, encoding: "utf8" });
}

beforeAll(async () => {
  await simulate("rain.csv", { stations: 1, leads: [24], years: 1 });
  await succeed("fit", "rain.csv", "--method", "climatology", "--out", "model.json");
});

test("a full disk gives one line, and leaves the old model and nothing else", () => {
  const before = model();
  const result = spawnSync("sh", ["-c", 'ulimit -f 1; exec "$@"', "sh", process.execPath, ...FIT], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: cannot write model\.json.*\n$/),
  });
  expect([model(), leftovers()]).toEqual([before, []]);
});

test("Ctrl-C while fit writes leaves the old model and nothing else", () => {
  const before = model();
  expect(fitAndSignal("SIGINT")).toMatchObject({ status: 130, stderr: expect.stringMatching(/interrupted/) });
  expect([model(), leftovers()]).toEqual([before, []]);
});

test("a fit that is killed while it writes leaves the old model whole", () => {
  const before = model();
  expect(fitAndSignal("SIGKILL").signal).toBe("SIGKILL");
  expect(model()).toBe(before);
  expect(leftovers()).toHaveLength(1);
});
