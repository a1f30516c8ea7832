// What is missing from a run, or old, never passes --strict.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { csv } from "./advice/inputs";
import { BIN, records, workspace } from "./run";

const { folder, path, simulate, succeed, tailcast } = workspace();
const HOUR = 3_600_000;
const [STATIONS, LEADS] = [
  ["S01", "S02", "S03"],
  ["24", "48", "72"],
];
const MEMBERS = Array.from({ length: 9 }, (_, m) => `m${m + 1}`);
let archive = [];
const issueOf = ({ date, lead }) => Date.parse(date) - lead * HOUR;
const runOn = (day) =>
  archive.filter((row) => issueOf(row) === Date.parse(archive[0].date) + day * 24 * HOUR);
function write(name, rows, names = {}) {
  writeFileSync(path(name), csv(rows, names));
  return name;
}
const strictly = (...args) => tailcast("predict", "model.json", ...args, "--strict");

beforeAll(async () => {
  await simulate("archive.csv", { stations: 3, leads: LEADS, years: 2 });
  await succeed("fit", "archive.csv", "--refits", "0", "--out", "model.json");
  archive = records(readFileSync(path("archive.csv"), "utf8"));
});

test("a sound run passes, and never without any one lead, station or file, or a third of its members", async () => {
  const loss = fc.oneof(
    fc.record({ lead: fc.constantFrom(...LEADS) }),
    fc.record({ station: fc.constantFrom(...STATIONS) }),
    fc.record({ file: fc.nat(2) }),
    fc.record({ members: fc.subarray(MEMBERS, { minLength: 3, maxLength: 3 }) }),
  );
  const fileOf = fc.constantFrom(
    ({ lead }) => LEADS.indexOf(lead),
    ({ station }) => STATIONS.indexOf(station),
    ({ lead, station }) => (LEADS.indexOf(lead) + STATIONS.indexOf(station)) % 3,
  );
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 700 }), fileOf, loss, async (day, placeOf, lost) => {
      const filesOf = (rows, names) =>
        [0, 1, 2]
          .map((file) => rows.filter((row) => placeOf(row) === file))
          .flatMap((own, file) => (own.length > 0 ? write(`${file}.csv`, own, names) : []));
      expect((await strictly(...filesOf(runOn(day)))).status).toBe(0);
      const kept = runOn(day).filter(
        (row) => row.lead !== lost.lead && row.station !== lost.station && placeOf(row) !== lost.file,
      );
      const without = Object.fromEntries((lost.members ?? []).map((name) => [name, null]));
      const { status, stdout, stderr } = await strictly(...filesOf(kept, without));
      expect([status, records(stdout).length]).toEqual([3, kept.length]);
      expect(stderr).toMatch(/^strict: .* \(absent-(lead|station|members)/m);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test("--allow lets only the codes that it names pass", async () => {
  const rows = runOn(9).map((row) => (row.station === "S03" ? { ...row, station: "new", m1: "" } : row));
  const file = write("renamed.csv", rows);
  expect((await strictly(file)).stderr).toContain("(absent-station,absent-members)");
  expect((await strictly(file, "--allow", "absent-station")).stderr).toContain(
    "marked rows (absent-members)",
  );
  expect((await strictly(file, "--allow", "absent-members,absent-station")).status).toBe(0);
});

test("two versions of one run fail --strict in either order, and a copy does not", async () => {
  const [first, second] = [
    write("a.csv", runOn(9)),
    write(
      "b.csv",
      runOn(9).map((row) => ({ ...row, m1: 9 })),
    ),
  ];
  for (const files of [
    [first, second],
    [second, first],
  ])
    expect(await strictly(...files)).toMatchObject({
      status: 3,
      codes: expect.arrayContaining(["two-versions"]),
    });
  const observedSince = write(
    "c.csv",
    runOn(9).map((row) => ({ ...row, obs: "" })),
  );
  expect((await strictly(first, observedSince)).status).toBe(0);
});

test("a run that is older than --max-age is an error, and leaves the last output alone", async () => {
  const file = write("run.csv", runOn(9));
  const after = (hours) => new Date(issueOf(runOn(9)[0]) + hours * HOUR).toISOString();
  const aged = (hours) => strictly(file, "--max-age", "36h", "--now", after(hours), "--out", "out.csv");
  expect((await aged(36)).status).toBe(0);
  writeFileSync(path("out.csv"), "kept");
  expect((await aged(37)).status).toBe(1);
  expect(readFileSync(path("out.csv"), "utf8")).toBe("kept");
});

test("the outputs of --latest are one run each, so that verify takes them together", async () => {
  const days = Array.from({ length: 12 }, (_, i) => 10 + i);
  for (const day of days) {
    const file = write("two.csv", [...runOn(day - 1), ...runOn(day)]);
    await succeed("predict", "model.json", file, "--latest", "--out", `${day}.csv`);
    expect(records(readFileSync(path(`${day}.csv`), "utf8")).map(issueOf)).toEqual(runOn(day).map(issueOf));
  }
  const { rows } = JSON.parse(await succeed("verify", ...days.map((day) => `${day}.csv`), "--json"));
  expect(rows).toBe(12 * 9);
});

test("a reader that leaves early stops neither the page nor --strict", () => {
  const command = `"$0" "$1" predict model.json archive.csv --report page.html --strict 2>&1 | head -n 1; exit \${PIPESTATUS[0]}`;
  const { status } = spawnSync("bash", ["-c", command, process.execPath, BIN], { cwd: folder });
  expect(status).toBe(3);
  expect(readFileSync(path("page.html"), "utf8")).toContain("</html>");
});
