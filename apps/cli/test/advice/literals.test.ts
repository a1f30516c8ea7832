import { expect, test } from "vitest";
import { isPrintedIn, literalsIn } from "./literals";

/** Source text with #{x} for an interpolation, which a linter would take for a mistake in a string. */
const literalsOf = (source) => literalsIn("x.ts", source.replaceAll("#{", "${"));

test.each([
  ['say`give #{{ option: "obsUnits" }}`', "give --obs-units"],
  ['say`give #{{ option: "units", value: "m" }}`', "give --units m"],
  ['say`give #{{ option: "shiftObs", value: hours }}`', "give --shift-obs…"],
  ['{ option: "numeric" }', "--covariates"],
  ["say`#{file}: give #{{ option }}`", "…: give --…"],
  ["`#{flagName(key)} is idle`", "--… is idle"],
  ['`#{isLong ? "pass --json" : ""}`', "pass --json"],
])("literalsIn finds %s", (source, text) => {
  expect(literalsOf(`// \`obs\`\nfail(${source});`)).toEqual([{ file: "x.ts", line: 2, text }]);
});

test("literalsIn passes over names that are no flags", () => {
  expect(literalsOf('note("idle", "give `floor`, or obs -- or not", { option: "seed" });')).toEqual([]);
});

test.each([
  ["…: give --…", "error: a.csv: give --obs", true],
  ["…: give --…", "error: a.csv: give up", false],
  ["give --shift-obs… (or not)", "warning: give --shift-obs=-1d (or not)", true],
  ["pass --tail hill", "pass --tail hill", true],
  ["pass --tail hill", "pass --tail gpd", false],
  ["--folds", "--folds must be a whole number", false],
])("isPrintedIn(%s, %s) is %s", (text, line, expected) => {
  expect(isPrintedIn({ file: "x.ts", line: 1, text }, line)).toBe(expected);
});
