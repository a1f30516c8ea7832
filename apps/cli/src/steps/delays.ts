// What has stopped coming in: the runs, or a gauge.

import type { ForecastTable, Remark } from "@tailcast/core";
import { DAY, HOUR, listText, rangeOf, warning } from "@tailcast/core/internal";
import type { Served } from "../morning/protocol";
import { SLACK } from "../morning/refit";
import { isoTime } from "../morning/summary";

/** A gauge is silent once the others are this far ahead of it. Its warning ends after two weeks. */
const SILENCE = 3 * DAY;
const NEWS = 14 * DAY;
const MOST_NAMED = 6;

/**
 * Warns if the latest run has been the latest for as long as runs lie apart. Its age cannot tell that, as providers take
 * hours to deliver. `issues` are distinct and ascending.
 */
export function lateRunWarnings(
  issues: readonly number[],
  served: Served | undefined,
  now: number,
): Remark[] {
  const latest = issues[issues.length - 1];
  const gaps = issues.slice(1).map((issued, i) => issued - issues[i]);
  const usual = gaps.length > 0 ? rangeOf(gaps)[0] : DAY;
  if (!served || latest > served.issued || now - served.since < usual - SLACK) return [];
  const text = `no new run has come in ${Math.round((now - served.since) / HOUR)} h, so this forecast is from the old one of ${isoTime(latest)}`;
  return [warning("run-late", text, { issued: isoTime(latest), since: isoTime(served.since) })];
}

export function silentGaugeWarnings({ rows, obs, time, station }: ForecastTable, now: number): Remark[] {
  if (!obs || !time || !station) return [];
  const lasts = new Float64Array(station.names.length).fill(Number.NEGATIVE_INFINITY);
  for (let row = 0; row < rows; row++)
    if (time[row] <= now && !Number.isNaN(obs[row]))
      lasts[station.codes[row]] = Math.max(lasts[station.codes[row]], time[row]);
  const newest = lasts.reduce((a, b) => Math.max(a, b));
  const stations = station.names.filter((_, s) => newest - lasts[s] >= SILENCE && now - lasts[s] <= NEWS);
  if (stations.length === 0) return [];
  const text = `no observation has come from ${listText(stations, MOST_NAMED)} for ${SILENCE / DAY} days or more, while other gauges go on; check the gauge, as the forecasts there cannot be verified`;
  return [warning("gauge-silent", text, { stations })];
}
