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

test("stationFinder() knows a position in single precision and with longitudes to 360", () => {
  const find = stationFinder(["52.1N 5.2E", "52.1N 5.2W", "52.1S 5.2E"]);
  expect(["52.099998N 5.1999998E", "52.1N 354.8E", "52.1S 5.2E", "52.101N 5.2E"].map(find)).toEqual([
    0, 1, 2, -1,
  ]);
});
