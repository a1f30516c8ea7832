import { type Remark, type Reported, type Station, TailcastError } from "@tailcast/core";
import { DAY, ignoredOptions, minuteText, rangeOf, reported, say } from "@tailcast/core/internal";
import { checkStations, dateRangeOf, readStationsFile, whileLocked } from "@tailcast/io/internal";
import { axesOf } from "./arrays/axes";
import { quantityOf } from "./arrays/quantity";
import { FETCH_KEYS, type FetchOptions, settleOptions } from "./options";
import { componentWarnings, creditNote, type IncompleteRun, incompleteWarnings } from "./remarks";
import { type Contents, RunFolder, runsIn, type StoredRun } from "./run-folder";
import { Batch } from "./runs/batch";
import { Download } from "./runs/download";
import { type Job, windowsOf } from "./runs/job";
import { pointsOf } from "./runs/points";
import { gapsIn } from "./runs/run-table";
import { recipeOf } from "./runs/windows";
import { type Credit, type Store, withStore } from "./store/open-store";
import { startThreads, type Threads } from "./threads";

/** What a fetch has done. */
export interface Fetched extends Reported {
  /** The issue times of the runs that were added, ascending. */
  readonly added: readonly number[];
  /** The runs that were left out, the newest first. */
  readonly incomplete: readonly IncompleteRun[];
  /** All whole runs that the folder now holds, the oldest first. */
  readonly runs: readonly StoredRun[];
  readonly credit: Credit;
}

/** A run that still has gaps when the archive is this much further will keep them. */
const TIME_TO_FILL = 7 * DAY;
/**
 * Threads download and unpack the chunks, and each takes some 90 MB. Two outrun most networks. With more stations than
 * this, the writing of the files takes longer than that, and one thread keeps up.
 */
const FEW_STATIONS = 25;

async function stationsOf({
  stations,
  encoding,
}: FetchOptions): Promise<{ stations: readonly Station[]; remarks: readonly Remark[] }> {
  if (typeof stations === "string") return readStationsFile(stations, { encoding });
  checkStations(stations, "BAD_OPTION", (i) => `stations[${i}]`);
  return { stations, remarks: [] };
}

async function jobOf(store: Store, stations: readonly Station[], options: FetchOptions): Promise<Job> {
  const quantity = await quantityOf(store, options);
  const axes = await axesOf(store, quantity.fields[0]);
  const points = pointsOf(store.objects.name, axes, stations, options.interpolation);
  return { quantity, axes, points, recipe: recipeOf(quantity, axes.leads, options) };
}

function contentsOf(store: Store, { quantity, axes, recipe }: Job, options: FetchOptions): Contents {
  return {
    source: store.id,
    parameter: quantity.fields.map(({ name }) => name).join(),
    "number of members": axes.members,
    period: options.period ? `${options.period}h` : "each step",
    statistic: recipe.statistic ?? "unknown",
    "last lead": `${recipe.windows.at(-1)?.lead}h`,
    interpolation: options.interpolation ?? "nearest",
  };
}

/** The runs within the dates, by their places in the store. The newest come first, as a forecast is waiting for them. */
function runsWithin(store: Store, job: Job, [first, last]: readonly number[]): number[] {
  const { issues } = job.axes;
  const runs = [...issues.keys()].filter(
    (run) => issues[run] >= first && issues[run] <= last && windowsOf(job, run).length > 0,
  );
  if (runs.length > 0) return runs.sort((a, b) => issues[b] - issues[a]);
  if (issues.length === 0)
    throw new TailcastError("BAD_DATA", `${store.objects.name} holds no runs; try again later`);
  throw new TailcastError(
    "BAD_DATA",
    say`${store.objects.name} has runs from ${rangeOf(issues).map(minuteText).join(" to ")}, and none within the dates; change ${{ option: "from" }} or ${{ option: "to" }}`,
  );
}

async function addRuns(
  { store, job, folder, threads }: { store: Store; job: Job; folder: RunFolder; threads: Threads },
  lacking: readonly number[],
  { onPlan, onProgress }: FetchOptions,
): Promise<Pick<Fetched, "added" | "incomplete">> {
  const { issues, ingested } = job.axes;
  const [, newest] = rangeOf(issues);
  const added: number[] = [];
  const incomplete: IncompleteRun[] = [];
  const miss = (run: number, reason: string): void => void incomplete.push({ issued: issues[run], reason });
  const isUnfinished = (run: number): boolean => windowsOf(job, run).some(({ lead }) => lead > ingested[run]);
  for (const run of lacking.filter(isUnfinished))
    miss(run, `the archive has it only up to ${ingested[run]} h of lead`);
  const runs = lacking.filter((run) => !isUnfinished(run));
  const download = await Download.of(job, Batch.of(job, runs, threads), {
    async take(run, table) {
      const gaps = gapsIn(table);
      if (gaps === undefined) return folder.add(issues[run], table).then(() => void added.push(issues[run]));
      miss(run, gaps);
      if (newest - issues[run] > TIME_TO_FILL) await folder.giveUp(issues[run], gaps);
    },
    miss,
    progress: (done, total) => onProgress?.(done, total),
  });
  const replaced = runs.filter((run) => folder.hasForOtherStations(issues[run])).length;
  onPlan?.({ runs: runs.length, ...(await download.estimate()), replaced, credit: store.credit });
  await download.run();
  return { added: added.sort((a, b) => a - b), incomplete: incomplete.sort((a, b) => b.issued - a.issued) };
}

async function fetchFrom(
  store: Store,
  threads: Threads,
  stations: readonly Station[],
  options: FetchOptions,
): Promise<Fetched> {
  const { out } = options;
  const [first, last] = dateRangeOf(options) ?? [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  const job = await jobOf(store, stations, options);
  const wanted = runsWithin(store, job, [first, last]);
  const { added, incomplete } = await whileLocked(out, async () => {
    const folder = await RunFolder.open(out, contentsOf(store, job, options), stations, store.credit);
    const lacking = wanted.filter((run) => folder.lacks(job.axes.issues[run]));
    return addRuns({ store, job, folder, threads }, lacking, options);
  });
  const runs = await runsIn(out);
  const latest = runs.findLast(({ issued }) => issued >= first && issued <= last);
  if (!latest) {
    const [newest] = incomplete;
    const example = newest ? `, as in that of ${minuteText(newest.issued)}: ${newest.reason}` : "";
    throw new TailcastError(
      "BAD_DATA",
      `no run of ${store.objects.name} within the dates is whole${example}; try again later, or ask for other dates, leads or stations`,
    );
  }
  const remarks = [
    creditNote(store.credit),
    ...componentWarnings(job.quantity),
    ...incompleteWarnings(incomplete, latest.issued),
  ];
  return { added, incomplete, runs, credit: store.credit, ...reported(remarks) };
}

/**
 * Adds to a folder the runs of an archive that it lacks, at some stations, as files that `readFiles` reads. `source` is
 * a Zarr store or an Icechunk repository, as a path or a URL, or one of the names `ecmwf-ens`, `aifs-ens` and `gefs`.
 *
 * Each chunk is read once, however many stations lie in it. Only whole runs are stored, so a fetch that has failed or
 * was killed can simply be made again.
 */
export async function fetchRuns(source: string, given: FetchOptions): Promise<Fetched> {
  const options = settleOptions(source, given);
  const { stations, remarks } = await stationsOf(options);
  const fetched = await withStore(source, options, async (store) => {
    const threads = await startThreads(stations.length > FEW_STATIONS ? 1 : 2);
    return fetchFrom(store, threads, stations, options).finally(() => threads.close());
  });
  return {
    ...fetched,
    ...reported([...ignoredOptions("fetchRuns", given, FETCH_KEYS), ...remarks, ...fetched.remarks]),
  };
}
