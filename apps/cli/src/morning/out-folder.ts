import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { parseIsoTime } from "@tailcast/core/internal";
import { writing } from "@tailcast/io/internal";
import { writeFileAtomic } from "@tailcast/io/node";
import { jsonText } from "../output/print";
import type { Served } from "./protocol";
import { isoTime, type Summary } from "./summary";

export const FORECAST = "forecast.csv";
export const PAGE = "morning.html";
const SUMMARY = "summary.json";
const WORK = ".work-";

/** A time as part of a name, such as 2026-06-01T070000Z. */
export function stampOf(time: number): string {
  return isoTime(time).replaceAll(":", "");
}

/** A short name that changes when the value does. */
export function tagOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 8);
}

/** The entries of a folder whose names start with a time up to `now`, the newest first. */
export async function stampedIn(folder: string, now: number): Promise<{ name: string; time: number }[]> {
  const names = existsSync(folder) ? await readdir(folder) : [];
  return names
    .sort()
    .reverse()
    .map((name) => ({ name, time: parseIsoTime(name.replace(/^(.{13})(\d\d)(\d\d)Z.*/, "$1:$2:$3")) }))
    .filter(({ time }) => time <= now);
}

/** Moves a file or a folder, and makes the folder that it goes to. */
export function move(from: string, to: string): Promise<void> {
  return writing(to, () => mkdir(dirname(to), { recursive: true }).then(() => rename(from, to)));
}

async function copy(from: string, to: string): Promise<void> {
  await writing(to, () => mkdir(dirname(to), { recursive: true }));
  await writeFileAtomic(to, await readFile(from));
}

/** The folder of a morning run's outputs. Its holder must have the lock. */
export class OutFolder {
  readonly latest: string;
  /** Where this morning is kept, once it is. */
  private kept?: string;

  constructor(
    readonly path: string,
    private readonly now: number,
  ) {
    this.latest = join(path, "latest");
  }

  /** Makes a folder for files that are not ready, and removes those of mornings that were killed. */
  async startWork(): Promise<string> {
    await this.endWork();
    const work = await writing(this.path, () => mkdtemp(join(this.path, WORK)));
    await writing(work, () => mkdir(join(work, "morning")));
    return work;
  }

  async endWork(): Promise<void> {
    for (const name of await readdir(this.path))
      if (name.startsWith(WORK)) await rm(join(this.path, name), { recursive: true, force: true });
  }

  /** The run of the last forecast, and since when it has been the latest. */
  async served(): Promise<Served | undefined> {
    let served: Served | undefined;
    for (const { name, time } of await stampedIn(join(this.path, "mornings"), this.now)) {
      const issued = await readFile(join(this.path, "mornings", name, SUMMARY), "utf8")
        .then((text) => parseIsoTime(JSON.parse(text).issued))
        .catch(() => Number.NaN);
      if (Number.isNaN(issued)) continue;
      if (served && served.issued !== issued) break;
      served = { issued, since: time };
    }
    return served;
  }

  /**
   * Keeps the files of the folder `morning` in `work`, and makes them the latest, all at once. A run's first forecast
   * is also kept as `record`. Whatever needs room on the disk comes before anything is replaced.
   */
  async publish(work: string, summary: Summary, record: string): Promise<void> {
    const [morning, next] = [join(work, "morning"), join(work, "latest")];
    await writeFileAtomic(join(morning, SUMMARY), jsonText(summary));
    for (const name of await readdir(morning)) await copy(join(morning, name), join(next, name));
    if (!existsSync(record)) await copy(join(morning, FORECAST), record);
    await move(morning, this.keptPath());
    if (existsSync(this.latest)) await move(this.latest, join(work, "before"));
    await move(next, this.latest);
  }

  /** Says that there is no forecast. The old one goes first, which takes no room on a full disk, and makes some. */
  async publishFailure(summary: Summary, page: string): Promise<void> {
    await writing(this.latest, async () => {
      for (const name of [SUMMARY, PAGE, ""])
        await rm(join(this.latest, name), { recursive: true, force: true });
      await this.endWork();
    });
    for (const folder of [this.latest, this.keptPath()]) {
      await writing(folder, () => mkdir(folder, { recursive: true }));
      await writeFileAtomic(join(folder, SUMMARY), jsonText(summary));
      await writeFileAtomic(join(folder, PAGE), page);
    }
  }

  /** Replaces the summary of this morning. */
  async amend(summary: Summary): Promise<void> {
    for (const folder of [this.latest, this.keptPath()])
      await writeFileAtomic(join(folder, SUMMARY), jsonText(summary));
  }

  private keptPath(): string {
    const first = join(this.path, "mornings", stampOf(this.now));
    for (let count = 1; this.kept === undefined; count++) {
      const path = count === 1 ? first : `${first}-${count}`;
      if (!existsSync(path)) this.kept = path;
    }
    return this.kept;
  }
}
