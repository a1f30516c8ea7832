import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { createRandom } from "@tailcast/core";
import { expect, test } from "vitest";
import { contentOf, serve } from "../../../../packages/archive/test/server";
import { toIcechunk, writeStore } from "../../../../packages/archive/test/stores";
import { workspace } from "../run";
import { start } from "./processes";

const { folder, path } = workspace();
const places = [5, -20].map((longitude) => ({ latitude: 52, longitude }));
writeFileSync(path("stations.csv"), "station,lat,lon\nA,52,5\nB,52,-20\n");
toIcechunk(await writeStore(path("store.zarr"), { places, runs: 30 }), path("store.icechunk"));

// Each waits ten seconds for the lock of the process that was killed, so they wait together.
test.concurrent.each(["zarr", "icechunk"].flatMap((kind) => [1, 2, 3, 4].map((seed) => [kind, seed])))(
  "after a kill at a random point, the next fetch gives the files of an unbroken one: %s, seed %i",
  async (kind, seed) => {
    const server = await serve(folder);
    const fetch = (out) =>
      start(folder, ["fetch", `${server.url}/store.${kind}`, "--stations", "stations.csv", "--out", out]);
    const [unbroken, broken] = [`unbroken-${kind}-${seed}`, `broken-${kind}-${seed}`];
    expect(await fetch(unbroken).ended).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/WASI|warning/i),
    });

    const random = createRandom(seed);
    const all = server.requests.length;
    const last = all + Math.floor(all * random());
    const { child, ended } = fetch(broken);
    server.fault = () => {
      if (server.requests.length > last) sleep(10 * random()).then(() => child.kill("SIGKILL"));
      // It cannot end before the kill.
      return server.requests.length >= 2 * all - 1 ? "stall" : undefined;
    };
    expect((await ended).status).toBe("SIGKILL");
    server.fault = () => undefined;
    expect((await fetch(broken).ended.finally(server.close)).status).toBe(0);
    expect(contentOf(path(broken))).toEqual(contentOf(path(unbroken)));
  },
);
