import { mkdtemp, readdir, readlink, rm, stat, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { warningsOf } from "../../test/warnings";
import { checkWritable, readFiles, readText, writeFileAtomic } from "./index";

let folder = "";
let path = "";
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), "tailcast-io-"));
  path = join(folder, "out.csv");
});
afterEach(() => rm(folder, { recursive: true }));

test("writeFileAtomic replaces a linked file and keeps its permissions", async () => {
  await writeFile(path, "old", { mode: 0o600 });
  await symlink(path, join(folder, "link"));
  await writeFileAtomic(join(folder, "link"), ["obs\n", "1\n"]);
  expect([...(await readFiles([path, path])).table.obs]).toEqual([1, 1]);
  expect((await stat(path)).mode & 0o777).toBe(0o600);
  expect(await readlink(join(folder, "link"))).toBe(path);
});

test("writeFileAtomic leaves the old file and no other when it fails midway", async () => {
  await writeFileAtomic(path, "old");
  function* chunks() {
    yield "new";
    throw Object.assign(new Error("no space"), { code: "ENOSPC" });
  }
  await expect(writeFileAtomic(path, chunks())).rejects.toThrow(/out.csv: the disk is full/);
  expect(await readText(path)).toBe("old");
  expect(await readdir(folder)).toEqual(["out.csv"]);
});

test("checkWritable refuses a folder or a missing one, and creates nothing", async () => {
  await checkWritable(path);
  await expect(checkWritable(folder)).rejects.toMatchObject({ code: "FILE" });
  await expect(checkWritable(join(path, "x"))).rejects.toThrow(/no such file or folder/);
  expect(await readdir(folder)).toEqual([]);
});

test("readFiles and readText name the file that they cannot read", async () => {
  await expect(readFiles([path])).rejects.toThrow(/cannot read .*out.csv: there is no such file/);
  await expect(readText(folder)).rejects.toThrow(/it is a folder/);
});

test("readFiles notes an unknown key, and warns of an option with no effect", async () => {
  await writeFile(path, "obs,m1\n1,2");
  const reading = await readFiles([path], { member: "m1", sheet: "Rain" });
  expect(reading.remarks[1]).toMatchObject({
    code: "unknown-option",
    severity: "note",
    values: { option: "member", nearest: "members" },
  });
  expect(warningsOf(reading)).toMatchObject([{ code: "unused-option", values: { option: "sheet" } }]);
});

test.skipIf(!process.env.TAILCAST_DATA).each([
  ["frankfurt", 51],
  ["innsbruck-3day", 11],
  ["monsoon", 51],
  ["northwest", 9],
  ["axams", 0],
])("readFiles finds the members of %s", async (name, members) => {
  const { table } = await readFiles([join(process.env.TAILCAST_DATA, `${name}.csv`)]);
  expect(table.members).toHaveLength(members);
  expect(table.obs).toHaveLength(table.rows);
});
