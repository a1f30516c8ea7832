import { expect, test } from "vitest";
import { valuesFor } from "../../../../core/test/remarks";
import { readTable } from "../../index";

/** Each line is a day of January 2020, its quantile and its observation. */
const stored = (name, ...lines) => ({
  name,
  bytes: new TextEncoder().encode(
    `date,q0.9,obs,lead\n${lines.map((line) => `2020-01-0${line},24\n`).join("")}`,
  ),
});
async function rowsOf(...files) {
  const { time, numbers, obs } = (await readTable(files)).table;
  return Array.from(
    time,
    (at, row) => `${new Date(at).getUTCDate()},${numbers.get("q0.9")[row]},${obs[row]}`,
  ).sort();
}
const monday = () => stored("monday.csv", "1,10,1", "2,20,");
const tuesday = () => stored("tuesday.csv", "2,99,2", "3,30,3");

test("the file of the earlier run counts, in any order, and a later one may bring the observation", async () => {
  const expected = ["1,10,1", "2,20,2", "3,30,3"];
  expect([await rowsOf(monday(), tuesday()), await rowsOf(tuesday(), monday())]).toEqual([
    expected,
    expected,
  ]);
  expect(valuesFor(await readTable([tuesday(), monday()]), "first-issued")).toEqual([
    { rows: 1, changed: 1 },
  ]);
});

test("of two files of one run the first given counts, unless its row is empty", async () => {
  expect(await rowsOf(stored("a.csv", "1,10,1", "2,,2"), stored("b.csv", "1,11,1", "2,21,2"))).toEqual([
    "1,10,1",
    "2,21,2",
  ]);
});

test("two observations of one row are still refused", async () => {
  await expect(rowsOf(stored("a.csv", "1,10,1"), stored("b.csv", "1,10,5"))).rejects.toThrow(
    /their values differ/,
  );
});
