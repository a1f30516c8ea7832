// The source and the manual have the same codes, and they reach --json.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { WARNING_CODES } from "../src/warning-codes";
import { workspace } from "./run";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const { json, simulate, succeed, tailcast } = workspace();

/** Each code that the source gives, after its severity. */
function codesInSource() {
  const folders = [
    ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/src`),
    "apps/cli/src",
  ];
  const files = folders
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)),
    )
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts"));
  const calls = files.flatMap((file) => [
    ...read(file).matchAll(/\b(note|warning|remarks\.warn)\(\s*"([^"]*)"/g),
  ]);
  return [
    ...new Set(calls.map(([, call, code]) => `${call === "note" ? "note" : "warning"} ${code}`)),
  ].sort();
}

/** The cells of each table row under a heading of the manual's page. */
function listedUnder(heading) {
  const [section] = read("apps/docs/codes.md").split(`\n## ${heading}\n`)[1].split("\n## ");
  return [...section.matchAll(/^\| `([a-z-]+)` \| ([^|]*) \|/gm)].map(([, ...cells]) => cells);
}

test("the manual lists each code of a note or warning once, with its severity", () => {
  const listed = [
    ...listedUnder("Notes").map(([code]) => `note ${code}`),
    ...listedUnder("Warnings").map(([code]) => `warning ${code}`),
  ];
  expect(codesInSource()).toEqual(listed.sort());
  expect(new Set(listed.map((entry) => entry.split(" ")[1])).size).toBe(listed.length);
});

test("--allow knows the code of each warning, and refuses any other", async () => {
  expect(WARNING_CODES).toEqual(
    listedUnder("Warnings")
      .map(([code]) => code)
      .sort(),
  );
  expect(await tailcast("inspect", "rain.csv", "--allow", "extrapolated,absent-stations")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the nearest is absent-station."),
  });
});

test("the manual lists each mark, with its severity", () => {
  const inSource = [...read("packages/core/src/marks.ts").matchAll(/^ {2}"?([a-z-]+)"?: \[\s*"(\w+)"/gm)];
  expect(inSource.map(([, ...cells]) => cells).sort()).toEqual(listedUnder("Marks on rows").sort());
});

test("--json has the codes and values of what each command says", async () => {
  await simulate("rain.csv", { leads: 24, years: 1, members: 5 });
  const unused = expect.objectContaining({
    code: "unused-option",
    severity: "warning",
    values: { option: "sheet" },
  });
  for (const command of [["inspect"], ["verify"], ["evaluate", "--methods", "ensemble"]]) {
    const { stdout, stderr } = await tailcast(...command, "rain.csv", "--sheet", "North", "--json");
    const { remarks } = JSON.parse(stdout);
    expect(remarks).toContainEqual(unused);
    for (const { severity, text } of remarks) expect(stderr).toContain(`${severity}: ${text}\n`);
  }

  await succeed("fit", "rain.csv", "--season", "01-01:10-31", "--refits", "0", "--out", "model.json");
  expect((await json("inspect", "model.json")).remarks).toContainEqual(
    expect.objectContaining({ code: "rows-left-out", values: expect.objectContaining({ rows: 2 * 61 }) }),
  );
  const rows = await json("predict", "model.json", "rain.csv", "--sheet", "North");
  expect([rows[0], rows.at(-1)]).toMatchObject([
    { marks: "", warnings: "unused-option" },
    { marks: "out-of-season", warnings: "unused-option" },
  ]);
});

test("merge gives the warnings of its shards, and fails --strict on them", async () => {
  await simulate("leads.csv", { years: 1, members: 5 });
  const flags = ["leads.csv", "--methods", "ensemble", "--sheet", "North"];
  for (const index of [1, 2])
    await succeed("evaluate", ...flags, "--shard", `${index}/2`, "--out", `${index}.shard`);
  const merged = await tailcast("merge", "1.shard", "2.shard", "--json", "--strict");
  expect([merged.status, merged.stdout]).toEqual([3, await succeed("evaluate", ...flags, "--json")]);
});
