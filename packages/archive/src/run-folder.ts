import { createHash } from "node:crypto";
import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { type ForecastTable, type Json, type Station, TailcastError } from "@tailcast/core";
import { minuteText, parseIsoTime } from "@tailcast/core/internal";
import { extractColumns } from "@tailcast/io";
import { quickParquetBytes, removeUnfinished } from "@tailcast/io/internal";
import { writeFileAtomic } from "@tailcast/io/node";
import { folderObjects } from "./objects/folder";
import { fieldsOf, readJson } from "./store/json";
import type { Credit } from "./store/open-store";

/** A whole run in a folder. */
export interface StoredRun {
  /** In milliseconds since 1970. */
  readonly issued: number;
  readonly path: string;
}

/** What all runs of a folder must share, by the words that a message has for each. */
export type Contents = Readonly<Record<string, Json>>;

/** Readers pass over names that start with a dot. */
const RECORD = ".fetch.json";
/** A run's file, or the note that stands for a run with lasting gaps. The last part tells the list of stations. */
const RUN_NAME = /^(\.?)(\d{4}-\d\d-\d\dT\d\d)(\d\d)Z-([\da-f]{8})\.(?:parquet|gaps)$/;

interface Entry extends StoredRun {
  readonly isWhole: boolean;
  readonly stationsTag: string;
}

async function entriesIn(folder: string): Promise<Entry[]> {
  return (await readdir(folder)).sort().flatMap((name) => {
    const [, dot, hour, minute, stationsTag] = RUN_NAME.exec(name) ?? [];
    const issued = parseIsoTime(`${hour}:${minute}`);
    return Number.isNaN(issued) ? [] : { issued, path: join(folder, name), isWhole: !dot, stationsTag };
  });
}

/** The whole runs in a folder, the oldest first. */
export async function runsIn(folder: string): Promise<StoredRun[]> {
  return (await entriesIn(folder))
    .filter(({ isWhole }) => isWhole)
    .map(({ issued, path }) => ({ issued, path }));
}

async function checkRecord(folder: string, contents: Contents, ids: readonly string[]): Promise<void> {
  const record = await readJson(folderObjects(folder), RECORD);
  if (!record) return;
  const held = fieldsOf(record.contents);
  const key = Object.keys(contents).find((own) => held[own] !== contents[own]);
  const isAnyKept = Array.isArray(record.stations) && record.stations.some((id) => ids.includes(id));
  if (key === undefined && isAnyKept) return;
  const other =
    key === undefined ? "other stations" : `the ${key} "${held[key]}", and not "${contents[key]}"`;
  throw new TailcastError(
    "BAD_OPTION",
    `${folder} holds runs with ${other}; ask for the same again, or choose another folder`,
  );
}

/** A folder with a file for each whole run. Its holder must have the lock. */
export class RunFolder {
  private constructor(
    private readonly folder: string,
    private readonly stationsTag: string,
    /** The runs that are there for these stations, or are known to have lasting gaps at them. */
    private readonly settled: ReadonlySet<number>,
    /** The files of the runs that are there for another list of stations. */
    private readonly outdated: ReadonlyMap<number, string>,
  ) {}

  static async open(
    folder: string,
    contents: Contents,
    stations: readonly Station[],
    credit: Credit,
  ): Promise<RunFolder> {
    const places = stations
      .map(({ id, latitude, longitude }) => JSON.stringify([id, latitude, longitude]))
      .sort();
    const tag = createHash("sha256").update(places.join()).digest("hex").slice(0, 8);
    const ids = stations.map(({ id }) => id).sort();
    const found = await entriesIn(folder);
    if (found.some(({ isWhole }) => isWhole)) await checkRecord(folder, contents, ids);
    await removeUnfinished(folder);
    await writeFileAtomic(
      join(folder, RECORD),
      `${JSON.stringify({ contents, stations: ids, credit }, null, 2)}\n`,
    );
    const own = found.filter(({ stationsTag }) => stationsTag === tag);
    const whole = new Set(own.filter(({ isWhole }) => isWhole).map(({ issued }) => issued));
    const outdated = new Map<number, string>();
    for (const { issued, path, isWhole } of found.filter(({ stationsTag }) => stationsTag !== tag)) {
      // A kill may have come between the writing of a run and the removal of the file that it replaces.
      if (!isWhole || whole.has(issued) || outdated.has(issued)) await rm(path);
      else outdated.set(issued, path);
    }
    return new RunFolder(folder, tag, new Set(own.map(({ issued }) => issued)), outdated);
  }

  lacks(issued: number): boolean {
    return !this.settled.has(issued);
  }

  hasForOtherStations(issued: number): boolean {
    return this.outdated.has(issued);
  }

  /** Keeps a whole run. */
  async add(issued: number, table: ForecastTable): Promise<void> {
    // A date alone would be read back as the name of a day, and without the issue time it might be taken for that.
    const input = { options: {}, runningTotals: false, isByPosition: false, namesDays: false };
    const issue = { names: [new Date(issued).toISOString()], codes: new Int32Array(table.rows) };
    const columns = [
      ...extractColumns({ ...table, input }),
      { name: "issue_time", values: issue, isTime: true },
    ];
    const bytes = await quickParquetBytes(columns);
    await writeFileAtomic(join(this.folder, `${this.nameOf(issued)}.parquet`), bytes);
    const replaced = this.outdated.get(issued);
    if (replaced) await rm(replaced);
  }

  /** Notes that a run will never be whole, so that it is not downloaded again. */
  giveUp(issued: number, reason: string): Promise<void> {
    return writeFileAtomic(join(this.folder, `.${this.nameOf(issued)}.gaps`), `${reason}\n`);
  }

  private nameOf(issued: number): string {
    return `${minuteText(issued).replace(":", "")}-${this.stationsTag}`;
  }
}
