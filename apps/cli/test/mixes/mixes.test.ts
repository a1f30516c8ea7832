import { test } from "vitest";
import { mixChecker } from "./check";

const check = mixChecker(["--method=linear", "--by=lead,station"]);

test("any mix of unit, totals, time, zone, id and format gives the clean forecasts, or names the cause", () =>
  check(40));
