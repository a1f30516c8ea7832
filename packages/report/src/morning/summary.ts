import { chanceText, countText, listText } from "@tailcast/core/internal";
import { oddsText, sentences } from "../page/format";
import { type Content, html } from "../page/html";
import { type Board, doubtsAt, highestOf, stationAt } from "./board";
import type { Omission } from "./current-rows";
import { amountText, type Gauge, gaugesAt, LIKELY, riskOf, thresholdText, topQuantile } from "./gauges";

/** More than this would bury a sentence. */
const MOST_NAMED = 3;
/** Stations with at least this chance are counted beside those where it is likely. */
const POSSIBLE = 0.1;
const OMISSIONS: Record<Omission, string> = {
  past: "for earlier times",
  replaced: "replaced by another run",
  undated: "with no time",
  "start-of-run": "at the start of a run",
};

function whereAndWhen({ table, timeline }: Board, row: number): string {
  const station = stationAt(table, row);
  const when = Number.isNaN(timeline.positions[row]) ? `in row ${row + 1}` : timeline.when(row);
  if (station === undefined) return when;
  return `at ${/^\d/.test(station) ? "station " : ""}${station} ${when}`;
}

/** How much and how likely, from the highest threshold that is likely to be passed, or else from the lowest. */
function riskText({ gauges, forecasts, units }: Board, row: number): string {
  const known = gaugesAt(gauges, row).filter(({ values }) => !Number.isNaN(values[row]));
  const first = Math.max(
    0,
    known.findLastIndex(({ amountAt, values }) => amountAt && values[row] > LIKELY),
  );
  const parts = known.slice(first, first + MOST_NAMED).map(({ label, amountAt, values }) => {
    if (!amountAt)
      return `${oddsText(topQuantile(forecasts).level)} for more than ${amountText(values[row], units)}`;
    const remark = forecasts.outlook?.rare
      ? ", which is usually passed once in 100 times"
      : label && ` (${label})`;
    return `${chanceText(values[row])} for more than ${thresholdText(amountAt(row), units)}${remark ?? ""}`;
  });
  return `the chance is ${[parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ")}`;
}

/** One sentence on the greatest risk. It does not pass for the whole picture if forecasts are missing. */
export function openingOf(board: Board): string {
  const [{ peak }] = board.stations;
  if (peak === undefined) return "There is no forecast for the coming days, so nothing is known of the risk.";
  const doubts = doubtsAt(board, peak);
  const isWhole = board.stations.every((own) => own.peak !== undefined && !own.hasGaps);
  const marked = doubts.length > 0 ? `; that forecast is marked “${doubts.join("” and “")}”` : "";
  return `The greatest ${isWhole ? "" : "known "}risk is ${whereAndWhen(board, peak)}: ${riskText(board, peak)}${marked}.`;
}

function gaugeSummary(board: Board, gauge: Gauge): string | undefined {
  const { name, values } = gauge;
  const chanceAt = (row: number): number => values[row];
  const peaks = board.stations.flatMap(({ rows }) => highestOf(rows, chanceAt) ?? []);
  const highest = highestOf(peaks, chanceAt);
  if (highest === undefined) return undefined;
  const over = (chance: number): number => peaks.filter((row) => values[row] > chance).length;
  const counts = `over ${chanceText(LIKELY)} at ${over(LIKELY) || "none"} of ${peaks.length} stations, and over ${chanceText(POSSIBLE)} at ${over(POSSIBLE)}; `;
  const isWide = peaks.length > 1 && over(POSSIBLE) > 0;
  return `${name}: ${isWide ? counts : ""}highest (${chanceText(values[highest])}) ${whereAndWhen(board, highest)}.`;
}

/** Names the stations of which something is not known. */
export function gapWarnings({ stations, forecasts }: Board): string[] {
  const lacking = stations.filter(({ hasGaps }) => hasGaps);
  const names = lacking.flatMap(({ name }) => name ?? []);
  const absent = forecasts.outlook?.absentStations ?? [];
  return [
    lacking.length > 0 &&
      `Forecasts are missing${names.length > 0 ? ` for ${listText(names, MOST_NAMED)}` : ""}. A hatched cell in the table is no all-clear.`,
    absent.length > 0 && `The file has no row for ${listText(absent, MOST_NAMED)}, which the model knows.`,
  ].filter((warning) => warning !== false);
}

function extentText(board: Board): string {
  const { others, omissionOf } = board.current;
  if (others.length === 0) return "";
  const counts = Object.entries(OMISSIONS).flatMap(([omission, words]) => {
    const { length } = others.filter((row) => omissionOf(row) === omission);
    if (length === others.length) return words;
    return length > 0 ? `${length.toLocaleString("en")} ${words}` : [];
  });
  const highest = highestOf(others, (row) => riskOf(board.gauges, row));
  return sentences(
    `Not shown: ${countText(others.length, "row")} of the file (${counts.join(", ")}).`,
    highest !== undefined &&
      `The greatest risk among those was ${whereAndWhen(board, highest)}${omissionOf(highest) === "replaced" ? ", in a run since replaced" : ""}: ${riskText(board, highest)}.`,
  );
}

/** The highest chance of each threshold, where the opening does not tell it all, and which rows the page is about. */
export function summaryOf(board: Board): Content {
  const { gauges, stations, current } = board;
  const isNeeded =
    gauges[0].amountAt && (stations.length > 1 || (gauges.length > 1 && current.rows.length > 1));
  const lines = isNeeded ? gauges.flatMap((gauge) => gaugeSummary(board, gauge) ?? []) : [];
  const extent = extentText(board);
  return [
    lines.length > 0 && html`<ul class="summary">${lines.map((line) => html`<li>${line}</li>`)}</ul>`,
    extent && html`<p class="caption">${extent}</p>`,
  ];
}
