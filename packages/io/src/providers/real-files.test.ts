import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readFiles } from "../node";

// reference/providers.py made these with pandas.
const ENTRIES = JSON.parse(readFileSync(new URL("../../reference/providers.json", import.meta.url), "utf8"));
const FOLDER = join(process.env.TAILCAST_DATA ?? "", "providers", "other");

function summary(values) {
  const present = Array.from(values, (value, i) => [value, i + 1]).filter(([value]) => !Number.isNaN(value));
  const total = (term) => present.reduce((sum, pair) => sum + term(pair), 0);
  return [present.length, total(([value]) => value), total(([value, place]) => value * place)];
}

describe.skipIf(!process.env.TAILCAST_DATA)("providers' real files", () => {
  test.each(ENTRIES)("$file with $options is read as pandas reads it", async (entry) => {
    const { table } = await readFiles([join(FOLDER, entry.file)], entry.options);
    const times = [table.time[0], table.time.at(-1)].map((time) => new Date(time).toJSON());
    expect([table.rows, ...times]).toEqual([entry.rows, entry.first, entry.last]);
    const columns = {
      ...Object.fromEntries(table.numbers),
      obs: table.obs,
      lead: table.lead,
      members: table.members.flatMap((member) => [...member]),
      hours: table.time.map((time) => (time - table.time[0]) / 3_600_000),
    };
    for (const [name, expected] of Object.entries<number[]>(entry.columns))
      expect(summary(columns[name]), name).toEqual(expected.map((value) => expect.closeTo(value, 4)));
  });

  test("every text file and workbook has a summary", () => {
    const files = readdirSync(FOLDER).filter((file) => /\.(?:txt|csv|xlsx)$/.test(file));
    expect(new Set(ENTRIES.map(({ file }) => file))).toEqual(new Set(files));
  });
});
