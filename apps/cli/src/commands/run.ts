import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Remark, TailcastError } from "@tailcast/core";
import { nowOf } from "@tailcast/forecast/internal";
import { whileLocked } from "@tailcast/io/internal";
import type { Command } from "commander";
import { failureText } from "../failure";
import { checkSettings } from "../morning/check";
import { Log } from "../morning/log";
import { makeForecast } from "../morning/morning";
import { notify } from "../morning/notify";
import { OutFolder, PAGE } from "../morning/out-folder";
import { isArchiveSource } from "../morning/runs";
import { readSettings, type Settings } from "../morning/settings";
import { failedSummary, judged, type Summary } from "../morning/summary";
import type { RunFlags } from "../options";
import { printRemarks, sentenceLines } from "../output/print";
import { BadMorning } from "../output/said";

interface Flags extends RunFlags {
  readonly now?: string;
}

/** One call of `run`, from its settings to its notification. */
class Run {
  private readonly out: OutFolder;
  private readonly log: Log;
  private readonly title = basename(process.cwd());

  constructor(
    private readonly settings: Settings,
    private readonly now: number,
    signal: AbortSignal,
  ) {
    this.out = new OutFolder(settings.values.out, now);
    this.log = new Log(settings.values, signal);
  }

  async perform(): Promise<Summary> {
    const { settings, now, title, out, log } = this;
    let isArchive: boolean;
    try {
      if (settings.problem) throw settings.problem;
      isArchive = await isArchiveSource(settings.values.source);
      await checkSettings(settings, isArchive, log);
    } catch (error) {
      const isUsage = error instanceof TailcastError && error.code === "BAD_OPTION";
      // A slip in the settings must not leave yesterday's forecast standing. Before the first morning, nobody is waiting.
      const summary =
        !isUsage || existsSync(out.latest) ? await this.locked(() => this.fail(error)) : undefined;
      if (isUsage || !summary) throw error;
      return summary;
    }
    return this.locked(async () => {
      try {
        return await makeForecast({ settings, now, title, isArchive, out, log, work: await out.startWork() });
      } catch (error) {
        return this.fail(error);
      }
    });
  }

  /** Makes a morning while no other run can, and notifies, whatever becomes of it. */
  private locked(make: () => Promise<Summary>): Promise<Summary> {
    const ifBusy = (error: TailcastError): Promise<Summary> =>
      this.notified(failedSummary(failureText(error), this.now), false);
    // Where no lock can be made, as on a full disk, no other run can be at work either.
    return whileLocked(this.out.path, async () => this.notified(await make(), true), ifBusy).catch(
      async (error: unknown) => this.notified(await this.fail(error), true),
    );
  }

  /** Replaces the latest forecast by word that there is none, as far as the disk allows. */
  private async fail(error: unknown): Promise<Summary> {
    const { now, title, out, log } = this;
    const warnings = log.remarks.filter(({ severity }) => severity === "warning");
    const reason = failureText(error);
    const summary = failedSummary(reason, now, warnings);
    try {
      const { failureReport } = await import("@tailcast/report");
      await out.publishFailure(
        summary,
        failureReport(reason, { title, madeAt: now, warnings: warnings.map(({ text }) => text) }),
      );
      return summary;
    } catch (further) {
      return failedSummary(
        `${reason}. Nor could all of this be written down: ${failureText(further)}`,
        now,
        warnings,
      );
    }
  }

  private async notified(summary: Summary, isPublished: boolean): Promise<Summary> {
    const { values } = this.settings;
    const failure: Remark | undefined = values.notify && (await notify(values.notify, summary));
    if (!failure) return summary;
    printRemarks([failure], values);
    const { status, remarks } = judged([failure], values.allow);
    const amended = {
      ...summary,
      status: summary.status === "ok" ? status : summary.status,
      remarks: [...summary.remarks, ...remarks],
    };
    // The exit code says the same, should the disk be full.
    if (isPublished) await this.out.amend(amended).catch(() => undefined);
    return amended;
  }
}

export async function run(given: string, flags: Flags, program: Command): Promise<void> {
  const path = statSync(given, { throwIfNoEntry: false })?.isDirectory()
    ? join(given, "tailcast.yaml")
    : given;
  if (!existsSync(path))
    throw new TailcastError(
      "FILE",
      `there is no file ${path}; name your settings, or make them with tailcast init`,
    );
  const read = await readSettings(path, program);
  const settings = { ...read, values: { ...read.values, ...flags } };
  const now = nowOf(settings.values);
  const page = resolve(dirname(path), settings.values.out, "latest", PAGE);
  process.chdir(dirname(path));

  // A scheduler that stops the run must not leave yesterday's forecast standing either.
  const stopping = new AbortController();
  const stop = (signal: NodeJS.Signals): void => stopping.abort(signal);
  process.on("SIGINT", stop).on("SIGTERM", stop);
  const { status, issued, remarks } = await new Run(settings, now, stopping.signal)
    .perform()
    .finally(() => process.off("SIGINT", stop).off("SIGTERM", stop));

  if (status === "failed") process.stderr.write(sentenceLines([`error: ${remarks[0].text}`]));
  else if (status === "doubtful" || !settings.values.quiet)
    process.stdout.write(sentenceLines([`${status}: the forecast from the run of ${issued} is in ${page}`]));
  if (status !== "ok") throw new BadMorning(status);
}
