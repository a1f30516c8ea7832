import { existsSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { TailcastError } from "@tailcast/core";
import { note } from "@tailcast/core/internal";
import type { Log } from "./log";
import { FORECAST, PAGE } from "./out-folder";
import type { Settings } from "./settings";

/** Keys that say how to fetch, and nothing of files that are there already. */
const OF_FETCH = ["maxLead", "catalog", "timeout", "retries"];

/** Refuses settings that a morning would fail on, before it has spent an hour on a download. */
export async function checkSettings(settings: Settings, isArchive: boolean, log: Log): Promise<void> {
  const { values, refusal } = settings;
  const { source, report, scenarios, out } = values;
  const missing = isArchive
    ? ["stations", "observations"].find((name) => values[name] === undefined)
    : undefined;
  if (missing)
    throw refusal("source", `an archive needs ${missing}; add a line such as ${missing}: ${missing}.csv`);
  if (!isArchive && !existsSync(source))
    throw new TailcastError(
      "FILE",
      refusal(
        "source",
        `there is no file or folder ${source}; give one, an address, or ecmwf-ens, aifs-ens or gefs`,
      ).message,
    );
  if (!isArchive && join(resolve(out), sep).startsWith(join(resolve(source), sep)))
    throw refusal(
      "source",
      `the outputs in ${out} would be read as forecasts; give out a folder outside ${source}`,
    );
  const idle = isArchive ? undefined : OF_FETCH.find((name) => values[name] !== undefined);
  if (idle)
    log.tell(
      note("idle-option", refusal(idle, "this key has no effect, as the source is no archive").message, {
        option: idle,
      }),
    );
  if (report !== undefined && !/\.html?$/i.test(report))
    throw refusal("report", "give a name that ends in .html");
  if (scenarios !== undefined && [FORECAST, PAGE, "summary.json", "log.txt"].includes(basename(scenarios)))
    throw refusal("scenarios", "the morning has a file of that name; choose another");

  // Once there is a model, a forecast can do without the observations.
  const observations = existsSync(join(out, "models")) ? undefined : values.observations;
  const outcome = await log.step("check", { flags: { ...values, observations } });
  if (outcome.error !== undefined) throw new TailcastError("FILE", outcome.error);
  if (outcome.result) throw refusal(outcome.result.name, outcome.result.problem);
}
