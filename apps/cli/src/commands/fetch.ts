import type { Fetched, FetchOptions, FetchPlan } from "@tailcast/archive";
import type { Remark } from "@tailcast/core";
import { countText, digitsText, note } from "@tailcast/core/internal";
import { loadArchive } from "../input/archive";
import { interruptible } from "../interrupt";
import { only, type RunFlags } from "../options";
import { printRemarks, printWritten } from "../output/print";
import { showProgress } from "../output/progress";

export type Flags = Omit<FetchOptions, "onPlan" | "onProgress"> & RunFlags;

function sizeText(bytes: number): string {
  const power = Math.min(4, Math.max(1, Math.floor(Math.log10(bytes) / 3)));
  return `${digitsText(Number((bytes / 1000 ** power).toPrecision(2)), 3)} ${" kMGT"[power]}B`;
}

function planNotes({ runs, bytes, isUpperBound, replaced }: FetchPlan): Remark[] {
  if (runs === 0) return [];
  const again = replaced > 0 ? `, ${replaced} of them again as the stations have changed` : "";
  const text = `fetching ${countText(runs, "run")}${again}: ${isUpperBound ? "up to" : "about"} ${sizeText(bytes)} to download`;
  return [note("fetch-plan", text, { runs, bytes, replaced })];
}

/** Fetches, and tells beforehand whose the data are and how much there is to download. Its other remarks are left to the caller. */
export async function fetchAloud(source: string, flags: Flags): Promise<Fetched> {
  const { fetchRuns, FETCH_KEYS, creditNote } = await loadArchive();
  return fetchRuns(source, {
    ...only(flags, FETCH_KEYS),
    onPlan: (plan) => printRemarks([creditNote(plan.credit), ...planNotes(plan)], flags),
    onProgress: showProgress("chunks fetched", flags),
  });
}

export async function run(source: string, flags: Flags): Promise<void> {
  const { remarks, added, runs } = await interruptible(() => fetchAloud(source, flags));
  printRemarks(
    remarks.filter(({ code }) => code !== "credit"),
    flags,
  );
  printWritten(
    `added ${countText(added.length, "run")} to ${flags.out}, which now holds ${runs.length}`,
    flags,
  );
}
