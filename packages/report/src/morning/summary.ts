import { beyondText, chanceText, countText, listText } from "@tailcast/core/internal";
import { sentences } from "../page/format";
import { type Content, html } from "../page/html";
import { type Board, doubtsAt, highestOf, placeWord, stationAt } from "./board";
import type { Omission } from "./current-rows";
import { bySide, type Gauge, gaugesAt, LIKELY, riskFinder, thresholdText } from "./gauges";
import { contradictsMembers, membersChance, shareText } from "./members-chance";
import { riskText } from "./risk-text";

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

function whereAndWhen({ table, timeline, isRegion }: Board, row: number): string {
  const station = stationAt(table, row);
  const when = Number.isNaN(timeline.positions[row]) ? `in row ${row + 1}` : timeline.when(row);
  if (station === undefined) return when;
  return `at ${/^\d/.test(station) && !isRegion ? "station " : ""}${station} ${when}`;
}

/** For each side that has a known risk, its gauges and the one of the rows where it is greatest. `name` tells the sides apart. */
function peaksOf(
  { gauges }: Board,
  rows: Iterable<number>,
): { ladder: Gauge[]; row: number; name: string }[] {
  return bySide(gauges).flatMap((ladder, _, { length }) => {
    const row = highestOf(rows, riskFinder(ladder));
    const name = length > 1 ? `risk of ${ladder[0].side === "above" ? "high" : "low"} values` : "risk";
    return row === undefined ? [] : { ladder, row, name };
  });
}

/** One sentence on the greatest risk of each side. It does not pass for the whole picture if forecasts are missing. */
export function openingOf(board: Board): string {
  const peaks = peaksOf(
    board,
    board.stations.flatMap(({ rows }) => rows),
  );
  if (peaks.length === 0) return "There is no forecast for the coming days, so nothing is known of the risk.";
  const isWhole =
    !board.forecasts.absent?.length && board.stations.every((own) => own.peak !== undefined && !own.hasGaps);
  return sentences(
    ...peaks.map(({ ladder, row, name }) => {
      const doubts = doubtsAt(board, row);
      const marked = doubts.length > 0 ? `; that forecast is marked “${doubts.join("” and “")}”` : "";
      return `The greatest ${isWhole ? "" : "known "}${name} is ${whereAndWhen(board, row)}: ${riskText(board, ladder, row)}${marked}.`;
    }),
  );
}

function gaugeSummary(board: Board, gauge: Gauge): string | undefined {
  const { name, values } = gauge;
  const chanceAt = (row: number): number => values[row];
  const peaks = board.stations.flatMap(({ rows }) => highestOf(rows, chanceAt) ?? []);
  const highest = highestOf(peaks, chanceAt);
  if (highest === undefined) return undefined;
  const over = (chance: number): number => peaks.filter((row) => values[row] > chance).length;
  const counts = `over ${chanceText(LIKELY)} at ${over(LIKELY) || "none"} of ${peaks.length} ${placeWord(board)}s, and over ${chanceText(POSSIBLE)} at ${over(POSSIBLE)}; `;
  const isWide = peaks.length > 1 && over(POSSIBLE) > 0;
  return `${name}: ${isWide ? counts : ""}highest (${chanceText(values[highest])}) ${whereAndWhen(board, highest)}.`;
}

/** Names the stations of which something is not known. */
export function gapWarnings({ stations, isRegion }: Board): string[] {
  const lacking = stations.filter(({ hasGaps }) => hasGaps);
  const names = lacking.flatMap(({ name }) => name ?? []);
  const where = names.length > 0 ? ` for ${listText(names, MOST_NAMED)}` : "";
  return lacking.length > 0
    ? [
        `Forecasts are missing${where}. A hatched cell in the table ${isRegion ? "or patch on the map " : ""}is no all-clear.`,
      ]
    : [];
}

/** Names the stations that the model knows, and that are not on the page as they are not due. */
export function undueNotes({ stations, forecasts }: Board): string[] {
  const shown = new Set(stations.map(({ name }) => name));
  const others = forecasts.outlook?.absentStations.filter((name) => !shown.has(name)) ?? [];
  return others.length > 0
    ? [`The file has no row for ${listText(others, MOST_NAMED)}, which the training runs often lacked too.`]
    : [];
}

/** Tells where the forecast and its members disagree most, as that station may rank low. */
export function contradictionWarnings(board: Board): string[] {
  const rows = board.current.rows.filter((row) => contradictsMembers(board, row));
  const [widest] = rows
    .flatMap((row) =>
      gaugesAt(board.gauges, row).map((gauge) => {
        const share = membersChance(board, gauge, row);
        return { row, gauge, share, gap: Math.abs(share - gauge.values[row]) };
      }),
    )
    .filter(({ gap }) => gap > 0)
    .sort((a, b) => b.gap - a.gap);
  if (rows.length === 0) return [];
  const opening = `The members contradict ${countText(rows.length, "forecast")}`;
  if (!widest?.gauge.amountAt) return [`${opening}, the first ${whereAndWhen(board, rows[0])}.`];
  const { row, gauge, share } = widest;
  const amount = thresholdText(widest.gauge.amountAt(row), board.units);
  return [
    `${opening}: ${whereAndWhen(board, row)}, ${shareText(share)} of them give ${beyondText(gauge.side)} ${amount}, against the model's chance of ${chanceText(gauge.values[row])}.`,
  ];
}

function extentText(board: Board): string {
  const { others, omissionOf } = board.current;
  if (others.length === 0) return "";
  const counts = Object.entries(OMISSIONS).flatMap(([omission, words]) => {
    const { length } = others.filter((row) => omissionOf(row) === omission);
    if (length === others.length) return words;
    return length > 0 ? `${length.toLocaleString("en")} ${words}` : [];
  });
  return sentences(
    `Not shown: ${countText(others.length, "row")} of the file (${counts.join(", ")}).`,
    ...peaksOf(board, others).map(
      ({ ladder, row, name }) =>
        `The greatest ${name} among those was ${whereAndWhen(board, row)}${omissionOf(row) === "replaced" ? ", in a run since replaced" : ""}: ${riskText(board, ladder, row)}.`,
    ),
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
