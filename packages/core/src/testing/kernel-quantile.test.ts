import { expect, test } from "vitest";
import { kernelQuantile } from "./kernel-quantile";

const curve = kernelQuantile(Float64Array.of(0, 0, 0, 9), Float64Array.of(3, 1, 2, 50));
const request = { level: 0.9, bandwidth: 1, at: Float64Array.of(0, 9) };

test("kernelQuantile() uses the rows in the window, or all if there are none", () => {
  expect([...curve(request)]).toEqual([3, 50]);
  expect([...curve({ ...request, level: 0.4, at: Float64Array.of(5) })]).toEqual([2]);
});

test("kernelQuantile() honours weights and omitted rows", () => {
  expect(curve({ ...request, weights: Float64Array.of(0, 20, 1, 1) })[0]).toBe(1);
  expect([...curve({ ...request, omit: Int32Array.of(0, 3) })]).toEqual([2, 3]);
});
