import { type ForecastTable, TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";

/** Its 29 February makes every day of any year a date. */
const LEAP_YEAR = 2000;

function monthDay(time: number): number {
  const date = new Date(time);
  return 100 * (date.getUTCMonth() + 1) + date.getUTCDate();
}

/** The first and last day of `MM-DD:MM-DD` as numbers MMDD, or nothing if it is no such text. */
export function seasonEnds(season: string): number[] | undefined {
  if (!/^\d\d-\d\d:\d\d-\d\d$/.test(season)) return undefined;
  const days = season.split(":");
  const ends = days.map((day) => monthDay(Date.parse(`${LEAP_YEAR}-${day}`)));
  return ends.every((end, i) => end === Number(days[i].replace("-", ""))) ? ends : undefined;
}

/** Tells whether a time's day (UTC) is in the season, both ends included. It may span New Year. */
export function parseSeason(season: string): (time: number) => boolean {
  const ends = seasonEnds(season);
  if (!ends)
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option: "season" }} needs two days as MM-DD:MM-DD, such as 04-15:10-15, not "${season}"`,
    );
  const [first, last] = ends;
  return (time) => {
    const day = monthDay(time);
    return first <= last ? day >= first && day <= last : day >= first || day <= last;
  };
}

/** Tells whether a row's valid day is in the season, if there is one. */
export function seasonTest({ time }: ForecastTable, season: string | undefined): (row: number) => boolean {
  if (season === undefined) return () => true;
  const isInSeason = parseSeason(season);
  if (!time)
    throw new TailcastError(
      "BAD_DATA",
      say`${{ option: "season" }} needs a time column; give one as ${{ option: "time" }}`,
    );
  return (row) => isInSeason(time[row]);
}
