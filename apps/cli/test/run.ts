import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const BIN = fileURLToPath(new URL("../bin/tailcast.js", import.meta.url));

/** A scratch folder for one test file, and the built command running in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), "tailcast-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const tailcast = (...args) =>
    spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 });
  const json = (...args) => {
    const { status, stdout, stderr } = tailcast(...args, "--json");
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  return { folder, tailcast, json, path: (name) => join(folder, name) };
}

/** The rows of a CSV text without quotes, as objects. */
export function records(text) {
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, j) => [name, row[j]])));
}
