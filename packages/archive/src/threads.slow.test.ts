import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { startThreads } from "./threads";

// Node 20 would abort this process within some tens of rounds, were a thread ended while it starts.
test("threads can be closed at any moment, and take no job afterwards", async () => {
  for (let round = 0; round < 60; round++) {
    const threads = await startThreads(2);
    await sleep(2 * round);
    await threads.close();
    if (round === 0) await expect(threads.run("readChunk", {})).rejects.toThrow();
  }
});
