import { expect, test } from "vitest";
import { withNotes } from "./remark";
import { nearestName, unknownOptions } from "./unknown-options";

test("unknownOptions names each unknown key that has a value, with the nearest known one", () => {
  const given = { k: 1, bandwith: 2, THRESHOLD_LEVEL: 3, absent: undefined };
  expect(unknownOptions("f", given, ["k", "threshold", "thresholdLevel", "bandwidth"])).toEqual([
    'f has no option "bandwith", so it is ignored; the nearest is `bandwidth`',
    'f has no option "THRESHOLD_LEVEL", so it is ignored; the nearest is `thresholdLevel`',
  ]);
});

test("nearestName measures Levenshtein's distance: kitten is three edits from sitting", () => {
  expect(nearestName("kitten", ["a", "sitting"])).toEqual({ name: "sitting", distance: 3 / 7 });
});

test("withNotes puts notes before a result's own, and leaves a result without any as it is", () => {
  const result = { notes: ["own"] };
  expect(withNotes(result, ["new"]).notes).toEqual(["new", "own"]);
  expect(withNotes(result, [])).toBe(result);
});
