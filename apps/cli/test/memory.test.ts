import { afterEach, expect, test, vi } from "vitest";
import { threadsWithRoom } from "../src/threads/memory";

afterEach(() => vi.restoreAllMocks());

test("threadsWithRoom counts what is left under a container's limit", () => {
  vi.spyOn(process, "constrainedMemory").mockReturnValue(1e9);
  vi.spyOn(process.memoryUsage, "rss").mockReturnValue(6e8);
  expect([1000, 200_000, 900_000].map(threadsWithRoom)).toEqual([4, 2, 0]);
});
