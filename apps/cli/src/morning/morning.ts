import { join, relative } from "node:path";
import { HOUR } from "@tailcast/core/internal";
import { writeFileAtomic } from "@tailcast/io/node";
import type { Morning } from "./context";
import { forecast } from "./forecast";
import { issuedFolder, verifyIssued } from "./issued";
import { stampOf } from "./out-folder";
import { currentModel } from "./refit";
import { gatherRuns } from "./runs";
import { isForSummary, isoTime, judged, type Summary } from "./summary";

/** Fetches, refits, verifies and forecasts, and makes the result the latest. It throws if there is no forecast. */
export async function makeForecast(morning: Morning): Promise<Summary> {
  const { settings, now, out, work, log } = morning;
  const { maxAge, allow } = settings.values;
  const folder = await issuedFolder(morning);
  const runs = await gatherRuns(morning);
  const model = await currentModel(morning, runs);
  await verifyIssued(morning, folder, model);
  const { issued, risks } = await forecast(morning, model, runs.recent);
  const { status, remarks } = judged(log.remarks.filter(isForSummary), allow);
  const [made, expires] = [now, issued + maxAge * HOUR].map(isoTime);
  const summary = {
    status,
    issued: isoTime(issued),
    made,
    expires,
    model: relative(out.path, model),
    remarks,
    risks,
  };
  await writeFileAtomic(join(work, "morning", "log.txt"), log.text);
  await out.publish(work, summary, join(folder, `${stampOf(issued)}.csv`));
  await out.endWork();
  return summary;
}
