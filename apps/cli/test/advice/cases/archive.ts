// What fetch advises.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { numberAt, writeStore } from "../../../../../packages/archive/test/stores";
import type { Case } from "../follow";

/** A store of three runs, with leads up to 48 h, and a station in it. */
async function files(options = {}): Promise<Case["files"]> {
  const folder = mkdtempSync(join(tmpdir(), "tailcast-"));
  await writeStore(join(folder, "store"), { places: [{ latitude: 52.2, longitude: 5.1 }], ...options });
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const store = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name))]));
  rmSync(folder, { recursive: true });
  return { ...store, "stations.csv": "station,lat,lon\nMill,52.2,5.1\n" };
}

const FETCH = "fetch store --stations stations.csv --out runs";
const INSPECT = "inspect runs --json";

export const CASES: Case[] = [
  {
    files: await files({ fields: ["wind_gust_10m"] }),
    command: FETCH,
    message: /no one field of precipitation is found in store; give --parameter the name of one: (\w+)/,
    add: "--parameter $1",
    after: INSPECT,
    values: { rows: 27, units: "m/s" },
  },
  {
    files: await files({ change: (own) => ({ ...own, attributes: { units: "mm" } }) }),
    command: `${FETCH} --period 24h`,
    message:
      /does not say what a value is of its step, which --period must know; state it, as in (--statistic sum)/,
    add: "$1",
    after: INSPECT,
    values: { rows: 6, units: "mm" },
  },
  {
    files: await files(),
    command: `${FETCH} --period 24h --max-lead 12h`,
    message:
      /has leads from 3 to 48 h, which fill no period that was asked for; change --period or --max-lead/,
    drop: "--max-lead",
    after: INSPECT,
    values: { rows: 6 },
  },
  {
    files: await files(),
    command: `${FETCH} --from 2026-06-01`,
    message: /has runs from (\S+) to \S+, and none within the dates; change --from or --to/,
    drop: "--from",
    add: "--from $1",
    after: INSPECT,
    values: { rows: 27 },
  },
  {
    files: await files({ value: (cell) => (cell.run === 2 && cell.lead > 24 ? Number.NaN : numberAt(cell)) }),
    command: FETCH,
    message:
      /the run of 2026-05-03T00:00Z is incomplete.* if its last leads come late, leave them out with --max-lead/,
    instead: ["fetch store --stations stations.csv --out early --max-lead 1d", "inspect early --json"],
    values: { rows: 15 },
  },
];
