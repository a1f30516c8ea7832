import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Remark, TailcastError } from "@tailcast/core";
import { HOUR, note, warning } from "@tailcast/core/internal";
import { dateRangeOf } from "@tailcast/io/internal";
import { printRemarks } from "../output/print";
import { flagsFor, type Morning, without } from "./context";
import { move, stampedIn, stampOf, tagOf } from "./out-folder";
import type { Runs } from "./runs";
import { isoTime } from "./summary";

/** A scheduler starts a job a little earlier on some days than on others. */
export const SLACK = HOUR / 2;
/** The stamps of two models must differ by this, to tell which is the newer. */
const SECOND = 1000;

/** A tag of all the settings that a fit depends on. It ends the name of a model. */
async function settingsTag(morning: Morning): Promise<string> {
  const { source, parameter, interpolation, stations, areas } = morning.settings.values;
  const places = await Promise.all(
    [stations, areas].map((path) => (typeof path === "string" ? readFile(path, "utf8") : "")),
  );
  const flags = Object.entries(without(flagsFor(morning, "fit"), ["jobs"])).sort();
  return tagOf([source, parameter, interpolation, places, flags]);
}

/** Fits a model to a file. Gives its warnings that are new and not allowed, or else why it failed. */
async function fitTo(out: string, morning: Morning, runs: Runs, last?: string): Promise<Remark[] | string> {
  const { settings, now, log } = morning;
  // A model of half an archive would stay until the next refit.
  if (runs.failure !== undefined) return last ? "it waits for a whole fetch" : runs.failure;
  printRemarks([note("refitting", "fitting the model")], settings.values);
  const flags = flagsFor(morning, "fit");
  const to = Math.min(now, dateRangeOf(flags)?.[1] ?? now);
  const fit = await log.step("fit", { files: runs.all, flags: { ...flags, to, out }, last });
  return fit.error === undefined
    ? fit.result.filter(({ code }) => !settings.values.allow?.includes(code))
    : fit.error;
}

/** The path of the model to forecast with, after a refit if one is due. */
export async function currentModel(morning: Morning, runs: Runs): Promise<string> {
  const { settings, now, out, work, log } = morning;
  const folder = join(out.path, "models");
  const ending = `-${await settingsTag(morning)}.json`;
  const [newest] = await stampedIn(folder, now);
  const last = newest && join(folder, newest.name);
  if (last?.endsWith(ending) && now - newest.time < settings.values.refitEvery * HOUR - SLACK) return last;

  const candidate = join(work, "model.json");
  const doubts = await fitTo(candidate, morning, runs, last);
  const staying = last && `the model of ${isoTime(newest.time)} stays in use`;
  if (typeof doubts === "string") {
    if (!last)
      throw new TailcastError("BAD_DATA", `there is no model yet, and none could be fitted: ${doubts}`);
    log.tell(warning("refit-failed", `${staying}, as the refit failed: ${doubts}`, { model: last }));
    return last;
  }
  if (last && doubts.length > 0) {
    const refused = join(folder, "refused.json");
    await move(candidate, refused);
    const said = doubts.map(({ code, text }) => `${text} (${code})`).join("; and ");
    const text = `${staying}, as the refit in ${refused} has a new warning: ${said}. Mend the data, or to accept it, add its code to allow`;
    log.tell(warning("refit-refused", text, { model: last, codes: doubts.map(({ code }) => code) }));
    return last;
  }
  const path = join(folder, stampOf(Math.max(now, (newest?.time ?? 0) + SECOND)) + ending);
  await move(candidate, path);
  log.tell(...doubts, note("refitted", `fitted a new model, ${path}`, { model: path }));
  return path;
}
