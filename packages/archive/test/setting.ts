// What the tests of fetchRuns share: a scratch folder, a server for it, and places.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readFiles } from "@tailcast/io/node";
import { afterAll, beforeEach, vi } from "vitest";
import { fetchRuns } from "../src/index";
import { serve } from "./server";
import { HOUR } from "./stores";

export const MILL = { id: "Mill", latitude: 52.2, longitude: 5.1 };

export async function setting() {
  const folder = mkdtempSync(join(tmpdir(), "tailcast-archive-"));
  const server = await serve(folder);
  let count = 0;
  beforeEach(() => {
    Object.assign(server, { requests: [], fault: () => undefined, knowsRanges: true });
    vi.stubEnv("no_proxy", "127.0.0.1");
  });
  afterAll(() => {
    vi.unstubAllEnvs();
    server.close();
    rmSync(folder, { recursive: true });
  });
  const newFolder = () => join(folder, `out-${count++}`);
  return {
    folder,
    server,
    newFolder,
    path: (name) => join(folder, name),
    /** Fetches a store of the folder from the server. The result has the folder as `out`. */
    async fetch(name, options = {}) {
      const all = { stations: [MILL], out: newFolder(), ...options };
      return { ...(await fetchRuns(`${server.url}/${name}`, all)), out: all.out };
    },
  };
}

/** A fetched folder as the reader sees it. */
export async function rowsIn(out, variable = "other") {
  const { table, warnings } = await readFiles([out], { variable });
  const rows = Array.from(table.time, (time, row) => ({
    issued: time - table.lead[row] * HOUR,
    lead: table.lead[row],
    station: table.station.names[table.station.codes[row]],
    period: table.period?.[row],
    members: table.members.map((values) => values[row]),
  }));
  return { rows, table, warnings };
}
