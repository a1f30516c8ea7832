import { join } from "node:path";
import { TailcastError } from "@tailcast/core";
import { HOUR, note, warning } from "@tailcast/core/internal";
import { dateRangeOf } from "@tailcast/io/internal";
import { printRemarks } from "../output/print";
import { flagsFor, type Morning, without } from "./context";
import { move, stampedIn, stampOf, tagOf } from "./out-folder";
import type { Runs } from "./runs";
import { isoTime } from "./summary";

/** A scheduler starts a job a little earlier on some days than on others. */
export const SLACK = HOUR / 2;

/** The newest model that was fitted by now, and not refused. Its name holds the time and a tag of its settings. */
export async function lastModel({ out, now }: Morning): Promise<{ path: string; time: number } | undefined> {
  const folder = join(out.path, "models");
  const [last] = await stampedIn(folder, now);
  return last && { path: join(folder, last.name), time: last.time };
}

/** The path of the model to forecast with, after a refit if one is due. */
export async function currentModel(morning: Morning, runs: Runs): Promise<string> {
  const { settings, now, out, work, log } = morning;
  const { refitEvery, allow = [], source } = settings.values;
  const flags = flagsFor(morning, "fit");
  const ending = `-${tagOf([source, Object.entries(without(flags, ["jobs"])).sort()])}.json`;
  const last = await lastModel(morning);
  if (last?.path.endsWith(ending) && now - last.time < refitEvery * HOUR - SLACK) return last.path;

  const keepLast = (code: string, reason: string): string => {
    if (!last)
      throw new TailcastError("BAD_DATA", `there is no model yet, and none could be fitted: ${reason}`);
    log.tell(
      warning(code, `the model of ${isoTime(last.time)} stays in use, as ${reason}`, { model: last.path }),
    );
    return last.path;
  };
  // A model of half an archive would stay until the next refit.
  if (runs.failure !== undefined)
    return keepLast("refit-failed", last ? "the refit waits for a whole fetch" : runs.failure);

  printRemarks([note("refitting", "fitting the model")], settings.values);
  const candidate = join(work, "model.json");
  const to = Math.min(now, dateRangeOf(flags)?.[1] ?? now);
  const fit = await log.step("fit", {
    files: runs.all,
    flags: { ...flags, to, out: candidate },
    last: last?.path,
  });
  if (fit.error !== undefined)
    return keepLast("refit-failed", last ? `the refit failed: ${fit.error}` : fit.error);
  const doubts = fit.result.filter(({ code }) => !allow.includes(code));
  if (last && doubts.length > 0) {
    const refused = join(out.path, "models", "refused.json");
    await move(candidate, refused);
    const said = doubts.map(({ code, text }) => `${text} (${code})`).join("; and ");
    return keepLast(
      "refit-refused",
      `the refit in ${refused} has a new warning: ${said}. Mend the data, or to accept it, add its code to allow`,
    );
  }
  const path = join(out.path, "models", stampOf(Math.max(now, (last?.time ?? 0) + 1000)) + ending);
  await move(candidate, path);
  log.tell(...doubts, note("refitted", `fitted a new model, ${path}`, { model: path }));
  return path;
}
