// Some clusters limit a job's virtual memory, of which WebAssembly sets far more aside than it uses.
import { spawnSync } from "node:child_process";
import { beforeAll, describe, expect, test } from "vitest";
import { BIN, outputOf, workspace } from "./run";

const { folder, succeed, simulate } = workspace();

function limitedNode(args, options = "") {
  return spawnSync("bash", ["-c", 'ulimit -v 6000000; exec "$@"', "bash", process.execPath, ...args], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, NODE_OPTIONS: options },
  });
}

const limited = (command, options) => limitedNode([BIN, ...command.split(" "), "--quiet"], options);

// Not every system has the limit, and not every build of Node sets so much aside.
const IS_TOO_LOW = limitedNode(["-e", "new WebAssembly.Memory({ initial: 1 })"]).stderr?.includes(
  "RangeError",
);

describe.runIf(IS_TOO_LOW)("under a limit of 6 GB on virtual memory", () => {
  beforeAll(async () => {
    await simulate("rain.csv");
    await succeed("fit", "rain.csv", "--refits", "0", "--out", "model.json");
  });

  test("a file is read as without it", async () => {
    expect(outputOf(limited("inspect rain.csv"))).toBe(await succeed("inspect", "rain.csv"));
  });

  test.each([
    "fit rain.csv --refits 0 --jobs 1 --out -",
    "predict model.json rain.csv --jobs 1",
    "predict model.json rain.csv --jobs 2",
  ])("%s gives one line of advice, and with that the usual result", async (command) => {
    const { status, stderr } = limited(command);
    const advice = /^error: .*\(ulimit -v\), set NODE_OPTIONS=(\S+)\n$/;
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(advice) });
    const usual = await succeed(...command.replace("--jobs 2", "--jobs 1").split(" "));
    expect(outputOf(limited(command, advice.exec(stderr)[1]))).toBe(usual);
  });
});
