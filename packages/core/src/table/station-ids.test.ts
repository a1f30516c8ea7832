import { expect, test } from "vitest";
import { stationFinder } from "./station-ids";

test.each(["06260", "6260", "6260.0", " 006260 "])("stationFinder() takes %j for 06260", (id) => {
  expect(stationFinder(["De Bilt", "06260"])(id)).toBe(1);
});

test("stationFinder() ignores letter case and how an accent is composed", () => {
  expect(stationFinder(["Zürich"])("ZU\u0308RICH")).toBe(0);
});

test("stationFinder() keeps apart ids that differ only in spelling, and picks neither for a third", () => {
  expect(["71", "071", "0071", "710"].map(stationFinder(["071", "71"]))).toEqual([1, 0, -1, -1]);
});
