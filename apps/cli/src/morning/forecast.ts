import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { TailcastError } from "@tailcast/core";
import { warning } from "@tailcast/core/internal";
import { writeFileAtomic } from "@tailcast/io/node";
import { flagsFor, type Morning, without } from "./context";
import { FORECAST, PAGE } from "./out-folder";
import type { Result } from "./protocol";
import type { Values } from "./settings";
import { isForSummary } from "./summary";

/** The name of the further file that a format other than CSV gets. */
const FORMAT_FILES: Readonly<Record<string, string>> = {
  json: "forecast.json",
  parquet: "forecast.parquet",
  netcdf: "forecast.nc",
  verif: "forecast.verif.txt",
};

/** Forecasts the latest run into the morning's folder. */
export async function forecast(
  morning: Morning,
  model: string,
  files: readonly string[],
): Promise<Result<"predict">> {
  const { settings, now, title, out, work, log } = morning;
  const { report, scenarios, json, format = json ? "json" : "csv" } = settings.values;
  const place = (name: string): string => join(work, "morning", basename(name));
  const served = await out.served();
  const predict = (flags: Values, remarks = log.remarks): ReturnType<typeof log.step<"predict">> =>
    log.step("predict", { model, files, flags: { ...flags, latest: true, now, title }, remarks, served });
  const outputs = { out: place(FORECAST), report: place(PAGE), scenarios: scenarios && place(scenarios) };

  // The dates are those of training.
  let flags = without(flagsFor(morning, "predict"), ["from", "to"]);
  let outcome = await predict({ ...flags, ...outputs });
  if (outcome.error !== undefined && flags.observations) {
    // Recent observations only sharpen a forecast, so a fault in their file must not cost the morning.
    const unused = warning(
      "observations-unused",
      `the forecast is made without the observations: ${outcome.error}`,
    );
    flags = without(flags, [
      "observations",
      "obs",
      "obsTime",
      "obsStation",
      "obsParameter",
      "obsPeriod",
      "obsUnits",
      "obsStatistic",
      "shiftObs",
    ]);
    outcome = await predict({ ...flags, ...outputs }, [...log.remarks, unused]);
    if (outcome.error === undefined) log.tell(unused);
  }
  if (outcome.error !== undefined) throw new TailcastError("BAD_DATA", outcome.error);
  log.tell(...outcome.remarks.filter(isForSummary));

  if (report) await writeFileAtomic(place(report), await readFile(place(PAGE)));
  if (format !== "csv") {
    const { error } = await predict({ ...flags, format, out: place(FORMAT_FILES[format]) });
    if (error !== undefined) throw new TailcastError("BAD_DATA", error);
  }
  return outcome.result;
}
