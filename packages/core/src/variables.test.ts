import { expect, test } from "vitest";
import { parseUnit } from "./table/units";
import { traitsOf, VARIABLES } from "./variables";

test.each(VARIABLES)("the traits of %s agree with each other", (variable) => {
  const { floor, workingScale, hasDryDays, unit, unitKinds } = traitsOf(variable);
  expect(floor).toBe(workingScale === "values" ? Number.NEGATIVE_INFINITY : 0);
  if (hasDryDays) expect(floor).toBe(0);
  if (unit) expect(unitKinds).toContain(parseUnit(unit).kind);
});
