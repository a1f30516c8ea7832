import { expect, test } from "vitest";
import { savedFields } from "./saved";

const fields = savedFields(
  { n: 2, up: [1, 1], down: [2, 1], none: [], word: "a", words: ["a"], gap: null },
  "tail",
);

test("savedFields() reads what is as asked", () => {
  expect([fields.number("n", 2, 2), fields.text("word"), fields.value("gap")]).toEqual([2, "a", null]);
  expect([fields.texts("words"), fields.list("down", 2)]).toEqual([["a"], [2, 1]]);
  expect(fields.ascending("up", 2)).toEqual(Float64Array.of(1, 1));
  expect(["n", "gap", "toString"].map(fields.has)).toEqual([true, false, false]);
});

test.each([
  ["number", "n", 3],
  ["number", "gap", undefined],
  ["numbers", "words", undefined],
  ["numbers", "none", undefined],
  ["numbers", "up", 3],
  ["ascending", "down", undefined],
  ["text", "n", undefined],
  ["texts", "up", undefined],
  ["list", "up", 1],
  ["value", "constructor", undefined],
])("savedFields().%s(%j, %s) throws BAD_MODEL and names the field", (getter, key, bound) => {
  const error = { code: "BAD_MODEL", message: expect.stringContaining(`"${key}"`) };
  expect(() => fields[getter](key, bound)).toThrow(expect.objectContaining(error));
});

test("savedFields() refuses what is no object", () => {
  for (const saved of [null, [], 1])
    expect(() => savedFields(saved, "tail")).toThrow(/saved tail is damaged/);
});
