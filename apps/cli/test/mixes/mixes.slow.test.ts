import { test } from "vitest";
import { mixChecker } from "./check";

const check = mixChecker([]);

test("with auto, any mix of styles gives the clean forecasts, or names the cause", () => check(300));
