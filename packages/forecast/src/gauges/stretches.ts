import { DAY, distinctFinite, rowsWhere } from "@tailcast/core/internal";
import { joinNumbers } from "../table/extract";
import { type Series, seriesAt } from "./records";

/** The first and the last of some days, each as the time at which it starts. */
export type Stretch = readonly [first: number, last: number];

/** A station's daily means, and how many values went into each. */
export interface StationDays {
  readonly station?: string;
  readonly days: Series;
  readonly perDay: number;
}

function dayOf(time: number): number {
  return DAY * Math.floor(time / DAY);
}

/** The days of a series from one place up to another. */
export function stretchOf({ time }: Pick<Series, "time">, from = 0, to = time.length): Stretch {
  return [dayOf(time[from]), dayOf(time[to - 1])];
}

/** The series at the times that lie in some stretches, or with `isInside` false, in none. */
export function seriesIn(series: Series, stretches: readonly Stretch[], isInside = true): Series {
  const { time } = series;
  if (stretches.length === 0 && !isInside) return series;
  const holds = (i: number): boolean =>
    stretches.some(([first, last]) => time[i] >= first && time[i] < last + DAY);
  return seriesAt(
    series,
    rowsWhere(time.length, (i) => holds(i) === isInside),
  );
}

/** The mean of each day over all series. The hours of a day, and its stations, share their weather and so count once. */
export function dailyMeans(all: readonly Series[]): Series {
  const days = joinNumbers(all.map((series) => series.time)).map(dayOf);
  const time =
    all.length > 1 ? Float64Array.from(distinctFinite(days)) : days.filter((day, i) => day !== days[i - 1]);
  const [obs, forecast, counts] = [time.map(() => 0), time.map(() => 0), new Int32Array(time.length)];
  for (const series of all)
    for (let i = 0, day = 0; i < series.time.length; i++) {
      while (time[day] + DAY <= series.time[i]) day++;
      // A running mean of equal values is that value to the last bit.
      obs[day] += (series.obs[i] - obs[day]) / ++counts[day];
      forecast[day] += (series.forecast[i] - forecast[day]) / counts[day];
    }
  return { time, obs, forecast };
}
