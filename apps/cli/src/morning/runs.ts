import { existsSync } from "node:fs";
import { join } from "node:path";
import { TailcastError } from "@tailcast/core";
import { DAY, HOUR, note, warning } from "@tailcast/core/internal";
import { loadArchive } from "../input/archive";
import { type Morning, without } from "./context";

/** The files that a morning reads. */
export interface Runs {
  readonly all: readonly string[];
  /** The latest run, and those before it that can sharpen its forecast. */
  readonly recent: readonly string[];
  /** Why the fetch failed, if it did. The files may then be only a part of the archive. */
  readonly failure?: string;
}

/** In hours: that of GEFS, which is the longest of the archives. */
const LONGEST_LEAD = 35 * 24;
/** The latest error needs the longest lead and a day. The rest shows whether a gauge has fallen silent. */
const FURTHER_DAYS = 15;

/** Whether a source is an archive. Someone who never fetches need not have the package for those. */
export async function isArchiveSource(source: string): Promise<boolean> {
  try {
    return (await loadArchive()).isArchive(source);
  } catch (error) {
    if (existsSync(source)) return false;
    throw error;
  }
}

/** Fetches what is new. Each step is kept, so that the windows can end when the gauges are read, and `period` can change. */
export async function gatherRuns({ settings, now, isArchive, out, log }: Morning): Promise<Runs> {
  const { source, maxLead = LONGEST_LEAD, quiet } = settings.values;
  if (!isArchive) return { all: [source], recent: [source] };
  const folder = join(out.path, "runs");
  const flags = {
    ...without(settings.flagsOf("fetch"), ["period", "statistic"]),
    out: folder,
    to: now,
    quiet,
  };
  const { error, remarks } = await log.step("fetch", { source, flags });
  log.remarks.push(...remarks.filter(({ code }) => code === "credit"));
  for (const remark of remarks.filter(({ severity }) => severity === "warning")) {
    // A gap in the past says nothing against today's forecast.
    log.tell(remark.code === "runs-incomplete" ? note(remark.code, remark.text, remark.values) : remark);
  }
  const stored = existsSync(folder) ? await (await loadArchive()).runsIn(folder) : [];
  const runs = stored.filter(({ issued }) => issued <= now);
  if (runs.length === 0) throw new TailcastError("FILE", error ?? `${folder} holds no run; check the source`);
  if (error !== undefined)
    log.tell(warning("fetch-failed", `there may be a newer run, which could not be fetched: ${error}`));
  const first = runs[runs.length - 1].issued - maxLead * HOUR - FURTHER_DAYS * DAY;
  return {
    all: runs.map(({ path }) => path),
    recent: runs.filter(({ issued }) => issued >= first).map(({ path }) => path),
    failure: error,
  };
}
