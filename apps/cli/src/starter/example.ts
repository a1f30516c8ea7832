import { type ForecastTable, selectRows } from "@tailcast/core";
import { DAY, HOUR, minuteText, rangeOf, rowsWhere } from "@tailcast/core/internal";
import { simulateForecasts } from "@tailcast/forecast";
import { GAUGES_HEADER, SAMPLE_STATIONS } from "./texts";

const LEADS = [24, 48, 72, 96, 120];
const MEMBERS = 21;
/** Enough for every month to have been seen. */
const PAST_DAYS = 400;
/** So that the example still runs some weeks after it was written. A morning sees no run that is later than itself. */
const COMING_DAYS = 30;
/** The day of the simulation that stands for today. Heavy rain is on its way then. */
const TODAY = 400;

type Runs = ForecastTable & Required<Pick<ForecastTable, "obs" | "time" | "lead" | "station">>;

/** Simulated daily runs around a time, with their observations. */
export function exampleRuns(now: number): Runs {
  const all = simulateForecasts({
    stations: SAMPLE_STATIONS.length,
    leads: LEADS,
    years: 3,
    members: MEMBERS,
  }) as Runs;
  const today = Math.floor(now / DAY) * DAY;
  const shift = today - TODAY * DAY - rangeOf(all.time)[0];
  const time = all.time.map((valid) => valid + shift);
  const kept = rowsWhere(all.rows, (row) => {
    const days = (time[row] - all.lead[row] * HOUR - today) / DAY;
    return days >= -PAST_DAYS && days <= COMING_DAYS;
  });
  return selectRows({ ...all, time }, kept) as Runs;
}

/** What the gauges have measured by now. */
export function gaugesCsv({ rows, time, lead, station, obs }: Runs, now: number): string {
  const lines = Array.from(
    rowsWhere(rows, (row) => lead[row] === LEADS[0] && time[row] <= now),
    (row) => `${minuteText(time[row])},${SAMPLE_STATIONS[station.codes[row]].id},${obs[row]}\n`,
  );
  return GAUGES_HEADER + lines.join("");
}
