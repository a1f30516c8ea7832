import { expect, test } from "vitest";
import { messageOf, TailcastError } from "./error";

test("instanceof TailcastError knows errors from another copy of the package, and no others", () => {
  expect(Object.assign(new Error("a"), { name: "TailcastError" }) instanceof TailcastError).toBe(true);
  expect(new Error("a") instanceof TailcastError).toBe(false);
});

test("messageOf() reads anything thrown", () => {
  expect([new TailcastError("FILE", "a"), "b", null].map(messageOf)).toEqual(["a", "b", "null"]);
});
