import { type ForecastTable, type Remark, TailcastError } from "@tailcast/core";
import { checkPositive, HOUR, instantOf, minuteText, rangeOf, say, warning } from "@tailcast/core/internal";
import type { PredictOptions } from "../prediction";
import { runText } from "./runs";

/** An age is told to a tenth of an hour. */
const TENTHS = 10;

export function nowOf({ now = Date.now() }: Pick<PredictOptions, "now">): number {
  const instant = instantOf(now);
  if (Number.isFinite(instant)) return instant;
  throw new TailcastError(
    "BAD_OPTION",
    say`${{ option: "now" }} must be a time such as 2024-06-03T06:00Z, not "${String(now)}"`,
  );
}

/** Refuses a latest run that is older than `maxAge`, and warns if its age cannot be told. */
export function checkAge(table: ForecastTable, runs: Float64Array, options: PredictOptions): Remark[] {
  if (options.maxAge === undefined) return [];
  const [maxAge, now] = [checkPositive(options.maxAge, { option: "maxAge" }), nowOf(options)];
  const [, run] = rangeOf(runs);
  if (!table.time || !Number.isFinite(run)) {
    throw new TailcastError(
      "BAD_DATA",
      say`${{ option: "maxAge" }} needs the time of the run, but the forecasts have no times; name their column with ${{ option: "time" }} or ${{ option: "issueTime" }}`,
    );
  }
  const hours = (now - run) / HOUR;
  const [name, at] = [runText(table, run), minuteText(now)];
  if (hours > maxAge) {
    throw new TailcastError(
      "BAD_DATA",
      say`${name} is ${Math.ceil(hours * TENTHS) / TENTHS} h old at ${at}, and ${{ option: "maxAge" }} allows ${maxAge} h; give a newer run`,
    );
  }
  if (table.lead && hours >= 0) return [];
  const text = table.lead
    ? say`${name} is later than ${at}, so its age is unknown; check its times, and the clock or ${{ option: "now" }}`
    : say`the forecasts have no leads or issue times, so ${name} may be older than ${{ option: "maxAge" }} allows; add a column of either`;
  return [warning("age-unknown", text, { run: minuteText(run), now: at })];
}
