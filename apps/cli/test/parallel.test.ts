import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { BIN, workspace } from "./run";

const { folder, tailcast, path } = workspace();
const PLUGIN = fileURLToPath(new URL("../../../examples/binned-threshold.js", import.meta.url));
const SLOW = 60_000;
const read = (name) => readFileSync(path(name), "utf8");

function succeed(...args) {
  const { status, stdout, stderr } = tailcast(...args);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

const shards = (name, count, ...args) =>
  Array.from({ length: count }, (_, i) => {
    succeed(...args, "--shard", `${i + 1}/${count}`, "--out", `${name}${i + 1}.shard`);
    return `${name}${i + 1}.shard`;
  });

beforeAll(() => {
  const text = succeed(..."simulate --years 3 --members 5 --leads 24,48 --season 05-01:08-31".split(" "));
  const [header, ...lines] = text.trim().split("\n");
  const [lead, obs] = ["lead", "obs"].map((name) => header.split(",").indexOf(name));
  // Backwards, with holes, a station that starts late, and each lead spelled in two ways.
  const rows = lines
    .filter((line, i) => i % 17 > 0 && !(line.includes("S02") && line.startsWith(lines[0].slice(0, 4))))
    .map((line, i) => {
      const cells = line.split(",");
      if (i % 13 === 0) cells[obs] = "";
      if (i % 29 === 0) cells.fill("", -5);
      if (i % 7 === 0) cells[lead] = `${cells[lead] / 24} days`;
      return cells.join(",");
    });
  writeFileSync(path("rain.csv"), `${[header, ...rows.reverse()].join("\n")}\n`);
});

describe("1 job, 2 jobs and 4 merged shards give the same bytes", () => {
  test.each([
    ["--by", "lead,station", "--where", "max>0.1,station!=S03", "--methods", "cst", "--threshold", PLUGIN],
    ["--folds", "station", "--methods", "linear", "--shift-obs", "1d"],
  ])("evaluate %s %s", { timeout: SLOW }, (...flags) => {
    const command = ["evaluate", "rain.csv", ...flags];
    const outputs = (...args) => [succeed(...args, "--json", "--predictions", "p.csv"), read("p.csv")];
    const one = outputs(...command, "--jobs", "1");
    expect(JSON.parse(one[0]).notes[0]).toMatch(/no observation.*no members/);
    expect(outputs(...command, "--jobs", "2")).toEqual(one);
    expect(outputs("merge", ...shards("e", 4, ...command).reverse())).toEqual(one);
  });

  test("fit, with a plugin and two shards that get no group", { timeout: SLOW }, () => {
    const command = ["fit", "rain.csv", "--method", "cst", "--threshold", PLUGIN, "--refits", "10"];
    const one = succeed(...command, "--jobs", "1", "--out", "-");
    expect(JSON.parse(one).groups).toHaveLength(2);
    expect(succeed(...command, "--jobs", "2", "--out", "-")).toBe(one);
    expect(succeed("merge", ...shards("f", 4, ...command))).toBe(one);
  });
});

describe("merge refuses", () => {
  beforeAll(() => {
    const flags = ["--method", "climatology", "--refits", "0"];
    shards("m", 2, "fit", "rain.csv", ...flags);
    succeed("fit", "rain.csv", ...flags, "--seed", "2", "--shard", "2/2", "--out", "seed.shard");
    writeFileSync(path("other.csv"), read("rain.csv").replace(/.*\n$/, ""));
    succeed("fit", "other.csv", ...flags, "--shard", "2/2", "--out", "data.shard");
    writeFileSync(path("cut.shard"), read("m2.shard").replace(/sha256.*\n$/, ""));
    writeFileSync(path("edited.shard"), read("m2.shard").replace('"rows":', '"rows":1'));
  }, SLOW);

  test.each([
    [[], /missing shard 2\/2/],
    [["m2.shard", "m2.shard"], /m2.shard and m2.shard are both shard 2\/2/],
    [["seed.shard"], /m1.shard and seed.shard .* --seed/],
    [["data.shard"], /m1.shard and data.shard .* input files differ/],
    [["cut.shard"], /cut.shard is cut short/],
    [["edited.shard"], /edited.shard is cut short or damaged/],
    [["rain.csv"], /rain.csv is no shard/],
  ])("the first shard with %j", (files, message) => {
    const { status, stderr } = tailcast("merge", "m1.shard", ...files, "--out", "merged.json");
    expect(stderr).toMatch(message);
    expect([status, stderr.trim().split("\n").length, existsSync(path("merged.json"))]).toEqual([
      1,
      1,
      false,
    ]);
  });
});

const withTail = (name, body) => {
  writeFileSync(
    path(name),
    `import fs from "node:fs"; export default { name: "mine", fit(residuals) { ${body} } };`,
  );
  return ["evaluate", "rain.csv", "--methods", "cst", "--quiet", "--tail", name];
};

test("an error in a thread reads as it does without threads", { timeout: SLOW }, () => {
  const command = withTail("failing.mjs", 'throw new Error("at " + residuals.length);');
  const [one, two] = ["1", "2"].map((jobs) => tailcast(...command, "--jobs", jobs));
  expect(one.stderr).toMatch(/^error: the tail "mine" failed: at \d+\n$/);
  expect([two.status, two.stderr]).toEqual([one.status, one.stderr]);
});

test("Ctrl-C stops busy threads with one line", { timeout: SLOW }, async () => {
  const command = withTail("endless.mjs", 'fs.writeSync(1, "busy"); for (;;);');
  const child = spawn(process.execPath, [BIN, ...command, "--jobs", "2"], {
    cwd: folder,
    timeout: SLOW / 2,
    killSignal: "SIGKILL",
  });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect([status, stderr.join("")]).toEqual([130, "error: interrupted; no file was replaced\n"]);
});
