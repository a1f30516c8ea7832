import type { ForecastTable } from "@tailcast/core";
import { distinctFinite, pick } from "@tailcast/core/internal";
import { sum } from "simple-statistics";
import { DAY, DAYS_PER_YEAR } from "../table/days";
import { daysBeyond, spellSizes } from "./decidable";
import { clumping, FACTOR, FALSE_ALARMS, surprise } from "./miscalibration";
import type { Scoring } from "./scores";

/** The recent rows are the last third of the record, or its last year if that is less. */
const RECENT_SHARE = 1 / 3;

/** A method whose quantile has lately been passed far more often than it should be, and than it was before. */
export interface Drift {
  readonly method: string;
  readonly level: number;
  /** The first of the recent days, such as 2024-06-03. */
  readonly since: string;
  /** How many observations have lain beyond the quantile since then: above it, or for a level under 0.5 below it. */
  readonly beyond: number;
  readonly expected: number;
}

/** Tests each method's recent exceedances as stations and lead times are tested. A method is listed at its worst level. */
export function driftsOf({ time }: ForecastTable, scoring: Scoring, rows: Int32Array): Drift[] {
  const { days, levels, forecasts } = scoring;
  const timed = rows.filter((row) => time !== undefined && !Number.isNaN(time[row]));
  const distinct = distinctFinite(pick(days, timed));
  const count = Math.min(Math.floor(DAYS_PER_YEAR), Math.floor(RECENT_SHARE * distinct.length));
  if (count === 0) return [];
  const first = distinct[distinct.length - count];
  const since = new Date(first * DAY).toISOString().replace(/T.*/, "");
  const recentRows = timed.filter((row) => days[row] >= first).length;
  const hurdle = Math.log(levels.length / FALSE_ALARMS);

  return forecasts.flatMap(({ method, quantiles }) => {
    const tests = levels.map((level, j) => {
      const passed = daysBeyond(scoring, quantiles[j], level, timed);
      const spells = spellSizes(passed.filter((day) => day >= first));
      const beyond = sum(spells);
      const expected = recentRows * Math.min(level, 1 - level);
      const asBefore = ((passed.length - beyond) * recentRows) / (timed.length - recentRows);
      const due = Math.max(expected, asBefore);
      const evidence =
        beyond > FACTOR * due
          ? surprise(beyond, due) / Math.max(clumping(spells), clumping(spellSizes(passed)))
          : 0;
      return { evidence, drift: { method, level, since, beyond, expected } };
    });
    const [worst] = tests.filter(({ evidence }) => evidence > hurdle).sort((a, b) => b.evidence - a.evidence);
    return worst ? [worst.drift] : [];
  });
}
