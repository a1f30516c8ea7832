import type { Side } from "@tailcast/core";
import { countText, digitsText, rangeOf, sideOf, signOf } from "@tailcast/core/internal";
import { sentences, tailOddsText } from "../page/format";
import { type Content, type Html, html } from "../page/html";
import { clipTo } from "../page/marks";
import {
  type Board,
  doubtsAmong,
  doubtsAt,
  extremeValue,
  placeWord,
  type StationDay,
  type StationRisk,
} from "./board";
import {
  bySide,
  type Gauge,
  gaugesAt,
  hasForecast,
  outerQuantile,
  passedText,
  RARE_TEXT,
  riskSign,
  shadeOf,
  thresholdText,
  valueText,
} from "./gauges";
import { markKey, shadeKey } from "./keys";
import { contradictsMembers, membersChance, shareText } from "./members-chance";

/** More columns than this fit on paper only in smaller type. */
const MOST_ROOMY_DAYS = 10;
/** With more lines than this, the table scrolls in a box of its own, so that the map and the meteograms stay near. */
const MOST_LINES_IN_VIEW = 24;
/** In widths of a digit, with padding: the room for a station's name, for a day, for the last column and for a letter. */
const ROOM = { leastName: 10, mostName: 22, day: 8, amount: 10, letter: 1.2 };
const OUTERMOST = { above: "highest", below: "lowest" };

/** A station's day: a line for each gauge, with the worst value of the day's rows. */
function cell(board: Board, gauges: readonly Gauge[], { rows, isWhole }: StationDay): Html {
  const doubts = doubtsAmong(board, rows).join(", ");
  if (gauges.length === 0 || !rows.some((row) => hasForecast(board, row)))
    return html`<td class="none" title="${doubts || "no forecast"}">unknown</td>`;
  const contradicted = rows.filter((row) => contradictsMembers(board, row));
  const lines = gauges.map((gauge) => {
    const value = extremeValue(rows, gauge.values, riskSign(gauge));
    const [, share] = rangeOf(contradicted.map((row) => membersChance(board, gauge, row)));
    const members = share >= 0 && html` <span class="members">members ${shareText(share)}</span>`;
    return html`<div class="s${shadeOf(gauge, value)}">${valueText(gauge, value, undefined)}${members}</div>`;
  });
  if (isWhole && !doubts) return html`<td>${lines}</td>`;
  return html`<td class="doubt${!isWhole && " none"}" title="${doubts || "a step is missing"}">${lines}</td>`;
}

/** The quantiles that the last columns show: one for each side that has a threshold, if any level is on that side. */
function lastColumns({ forecasts, gauges }: Board): { level: number; values: Float64Array; side: Side }[] {
  return bySide(gauges.filter(({ amountAt }) => amountAt))
    .map(([{ side }]) => ({ ...outerQuantile(forecasts.outlook ?? forecasts, side), side }))
    .filter(({ level, side }) => sideOf(level) === side);
}

function hasBothSides({ gauges }: Board): boolean {
  return bySide(gauges).length > 1;
}

/** What stands before each of a station's lines. */
function levelsOf(board: Board, { anyRow }: StationRisk): Record<"label" | "amount", string>[] {
  const { gauges, forecasts, units } = board;
  const signs = hasBothSides(board) ? { above: "> ", below: "< " } : { above: "", below: "" };
  return gaugesAt(gauges, anyRow).map(({ label = "", side, amountAt }) => ({
    label: forecasts.outlook?.rare ? "" : label,
    amount: amountAt ? signs[side] + thresholdText(amountAt(anyRow), units) : "",
  }));
}

/**
 * The widths that the style needs and cannot measure: that of the names, beside which the thresholds stay in view, and
 * about that of the whole table, by which paper gets as many columns as fit.
 */
function widthsOf(board: Board): string {
  const { stations, days } = board;
  const roomFor = (texts: readonly string[]): number =>
    Math.ceil(ROOM.letter * (texts.reduce((most, { length }) => Math.max(most, length), 0) + 1));
  const names = stations.flatMap(({ name = "", rows }) => [
    name,
    ...doubtsAmong(board, rows).join(" ").split(" "),
  ]);
  const name = clipTo([ROOM.leastName, ROOM.mostName])(roomFor(names));
  const levels = roomFor(
    stations.flatMap((own) => levelsOf(board, own).map(({ label, amount }) => label + amount)),
  );
  return `--name:${name};--whole:${name + Math.max(ROOM.day, levels) + ROOM.day * days.length + ROOM.amount * bySide(board.gauges).length}`;
}

function stationRow(board: Board, station: StationRisk, link: string | undefined): Html {
  const { name = "Forecast", rows, anyRow } = station;
  const gauges = gaugesAt(board.gauges, anyRow);
  const doubts = doubtsAmong(board, rows);
  const thresholds = levelsOf(board, station).map(
    ({ label, amount }) => html`<div>${label && html`<span>${label}</span> `}${amount}</div>`,
  );
  const cells = station.byDay.map((day) => cell(board, gauges, day));
  const amounts = lastColumns(board).map(
    ({ values, side }) =>
      html`<td class="amount">${digitsText(extremeValue(rows, values, signOf(side)))}</td>`,
  );
  const hasChances = board.gauges[0].amountAt !== undefined;
  return html`<tr><th scope="row">${link ? html`<a href="#${link}">${name}</a>` : name}${doubts.length > 0 && html`<small>${doubts.join(", ")}</small>`}</th>${hasChances && html`<td class="levels">${thresholds}</td>`}${cells}${amounts}</tr>\n`;
}

/** The listed stations by day. `linkOf` gives the id of a station's meteogram, if it has one. */
export function riskTable(whole: Board, linkOf: (station: StationRisk) => string | undefined): Content {
  const board = { ...whole, stations: whole.listed };
  const [word, count] = [placeWord(board), countText(whole.stations.length, placeWord(board))];
  const { stations, days, timeline, gauges, units, forecasts, current, table } = board;
  const hasChances = gauges[0].amountAt !== undefined;
  const [{ side }] = gauges;
  const last = lastColumns(board);
  const lastHeadings = last.map(
    (own) =>
      html`<th scope="col">${last.length > 1 && html`${own.side === "above" ? "High" : "Low"}<br>`}${tailOddsText(own.level)}${units && html`<br>(${units})`}</th>`,
  );
  const lastMeanings = last.map(
    (own) =>
      `the ${OUTERMOST[own.side]} amount that is ${passedText(own.side).toLowerCase()} with a chance of ${tailOddsText(own.level)}`,
  );
  const beyond = hasBothSides(board) ? "Threshold" : html`${side === "above" ? "More" : "Less"}<br>than`;
  const headings = days.map(
    (day) => html`<th scope="col">${timeline.dayName(day)[0]}<br>${timeline.dayName(day)[1]}</th>`,
  );
  const lastDay = days.slice(-1).flatMap(timeline.dayName).join(" ");
  const isTall = stations.length * gauges.length > MOST_LINES_IN_VIEW;
  const hasSteps = stations.some(({ rows }) => rows.length > days.length);
  const caption = sentences(
    hasChances
      ? `The chance of ${side === "above" || hasBothSides(board) ? "passing" : "less than"} each threshold, the ${word}s most at risk first.`
      : `${gauges[0].name}${units ? `, in ${units}` : ""}, the ${OUTERMOST[side]} first. Ask for thresholds to get their chances.`,
    board.isRegion && "These are the grid points with the greatest risk of each day.",
    last.length > 0 &&
      `The last ${last.length > 1 ? "columns are" : "column is"} ${lastMeanings.join(", and ")}.`,
    forecasts.outlook?.rare &&
      `No threshold was given, so each is the amount that ${board.isRegion ? "the stations" : "its station"} ${RARE_TEXT[side]} in training.`,
    hasSteps &&
      `A day shows the ${hasChances ? "highest" : OUTERMOST[side]} of its steps; the chance that any of them passes is greater.`,
    table.time &&
      !timeline.namesDays &&
      "Days are in UTC, and a period counts for the day on which most of it falls.",
    stations.some(({ hasGaps }) => hasGaps) && "A hatched cell lacks some or all of its forecasts.",
    current.rows.some((row) => hasForecast(board, row) && doubtsAt(board, row).length > 0) &&
      `A dashed cell is doubtful, for a reason that stands under the ${word}'s name.`,
  );
  return html`<section class="risks"><h2>${hasChances ? "Chances" : "Amounts"}${stations.length > 1 && ` at ${stations.length < whole.stations.length ? `${stations.length} of ` : ""}${count},`} by day</h2>${hasChances && shadeKey()}
<div class="table${isTall && " tall"}" tabindex="0" role="region" aria-label="Stations by day" style="${widthsOf(board)}"><div class="sheet">${lastDay && html`<div class="sideways"><strong>Scroll right for days to ${lastDay} →</strong></div>`}<table class="${days.length > MOST_ROOMY_DAYS && "long"}">
<thead><tr><th scope="col">${board.isRegion ? "Grid point" : "Station"}</th>${hasChances && html`<th scope="col" class="over">${beyond}</th>`}${headings}${lastHeadings}</tr></thead>
<tbody>${stations.map((station) => stationRow(board, station, linkOf(station)))}</tbody></table></div></div>
<p class="caption">${isTall && html`<strong class="on-screen">Scroll the table for the other ${word}s.</strong> `}${caption}</p>${markKey(board)}</section>\n`;
}
