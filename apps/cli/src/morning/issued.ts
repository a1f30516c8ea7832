import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { note } from "@tailcast/core/internal";
import { writeFileAtomic } from "@tailcast/io/node";
import { only } from "../options";
import type { Morning } from "./context";
import { move, tagOf } from "./out-folder";

/** The warnings of `verify` that find fault with a gauge or the model, and so with today's forecast. */
const DOUBTS = ["bias-changed", "gauge-stuck", "observations-look-shifted", "units-differ"];

/**
 * The folder with the first forecast of each run. A stored chance does not say of which amount it is, so forecasts of
 * other levels or periods are kept apart.
 */
export async function issuedFolder({ settings: { values }, out }: Morning): Promise<string> {
  const levels = values.thresholds && (await readFile(values.thresholds, "utf8"));
  const asked = ["variable", "parameter", "period", "areas", "levels", "exceed", "below", "interval"];
  return join(out.path, "issued", tagOf([levels, ...asked.map((name) => values[name])]));
}

/** Scores the forecasts that were issued before. Today's does not depend on that. */
export async function verifyIssued(
  { settings, now, title, isArchive, out, work, log }: Morning,
  folder: string,
  model: string,
): Promise<void> {
  if (!existsSync(folder)) return;
  const { values } = settings;
  const report = join(work, "verification.html");
  // Without files of their own, the observations are in those of the source.
  const observations = values.observations ?? (isArchive ? [] : [values.source]);
  const flags = {
    ...only(values, ["thresholds", "encoding"]),
    observations,
    model,
    to: now,
    json: true,
    report,
    title,
  };
  const { error, remarks, stdout } = await log.step("verify", { files: [folder], flags });
  if (error !== undefined)
    return log.tell(note("not-verified", `the earlier forecasts were not verified: ${error}`));
  log.tell(...remarks.filter(({ code }) => DOUBTS.includes(code)));
  await writeFileAtomic(join(work, "verification.json"), stdout);
  for (const name of ["verification.html", "verification.json"])
    await move(join(work, name), join(out.path, name));
}
