import { scale } from "@observablehq/plot";
import { countText, levelText, rangeOf } from "@tailcast/core";
import type { Row } from "../page/csv";
import { figure } from "../page/figure";
import { oddsText, sentences } from "../page/format";
import { type Content, type Html, html } from "../page/html";
import type { Domain } from "../page/marks";
import { type Board, doubtsAt, gaugesAt, hasForecast, highestOf, type StationRisk } from "./board";
import { thresholdText, valueText } from "./gauges";
import { drawnColumns, type Frame, meteogram, PAINT } from "./meteogram";

/** The page draws about this many boxes at most, for its size, and so between these many stations. */
const MOST_BOXES = 500;
const STATIONS = { fewest: 6, most: 96 };
/** Up to `slim` steps, six meteograms fit side by side, and up to `usual` three. */
const STEPS = { slim: 2, few: 5, usual: 16 };
const SLIM_WIDTH = 190;
/** The axis reaches at most this many times as far as the boxes and the lowest thresholds do, so that they stay legible. */
const REACH = 2.5;

/** How the meteograms are laid out. */
export interface Layout {
  /** The stations that get one: the most at risk, of those with a forecast. */
  readonly shown: readonly StationRisk[];
  readonly columns: number;
}

export function layoutOf(board: Board): Layout {
  const steps = board.stations.reduce((most, { rows }) => Math.max(most, rows.length), 1);
  const drawable = board.stations.filter(({ rows }) => rows.some((row) => hasForecast(board, row)));
  const fitting = steps <= STEPS.slim ? 6 : steps <= STEPS.usual ? 3 : 2;
  // A few boxes gain nothing from a whole desktop's width.
  const fewest = steps <= STEPS.slim ? 3 : steps <= STEPS.few ? 2 : 1;
  const columns = drawable.length > 3 ? fitting : Math.min(fitting, Math.max(fewest, drawable.length));
  // Two columns are drawn twice, for a phone and for a desktop.
  const affordable = Math.floor(MOST_BOXES / steps / (columns <= 2 ? 2 : 1) / fitting) * fitting;
  return {
    shown: drawable.slice(0, Math.max(STATIONS.fewest, Math.min(STATIONS.most, affordable))),
    columns,
  };
}

function commonScale(board: Board, shown: readonly StationRisk[], quantiles: Frame["quantiles"]): Domain {
  const { forecasts } = board;
  const rows = shown.flatMap((station) => station.rows);
  const valuesOf = (columns: readonly Float64Array[]): number[] =>
    columns.flatMap((column) => rangeOf(rows.map((row) => column[row]))).filter(Number.isFinite);
  const thresholds = shown.map((station) =>
    gaugesAt(board, station).flatMap(({ amountAt }) => amountAt?.(station.anyRow) ?? []),
  );
  const body = quantiles
    .filter(({ level }, j) => j === 0 || (level >= 0.1 && level <= 0.9))
    .map(({ values }) => values);
  const climate = forecasts.outlook?.climate.slice(0, -1).map(({ values }) => values) ?? [];
  const [least, greatest] = rangeOf([
    ...valuesOf([...body, ...climate]),
    ...thresholds.flatMap((own) => own.slice(0, 1)),
  ]);
  const rest = [...valuesOf(drawnColumns(board, quantiles)), ...thresholds.flat()];
  // An amount starts at 0 if it comes anywhere near, as rain does and kelvins do not.
  const isFromZero = least >= 0 && least < greatest / 2;
  const span = greatest - (isFromZero ? 0 : least) || 1;
  const [lowest, highest] = rangeOf([least, greatest, ...rest]);
  const low = isFromZero ? 0 : Math.max(lowest, least - span / 2);
  const high = Math.max(low + span, Math.min(highest, low + REACH * span));
  return scale({ y: { type: "linear", domain: [low, high], nice: 10 } }).domain as [number, number];
}

/** With an outlook, its levels and any asked for beyond them; others would crowd the whisker. */
function drawnQuantiles({ outlook, quantiles }: Board["forecasts"]): Frame["quantiles"] {
  if (!outlook) return quantiles;
  const [lowest, highest] = rangeOf(outlook.quantiles.map(({ level }) => level));
  return [
    ...quantiles.slice(0, 1).filter(({ level }) => level < lowest),
    ...outlook.quantiles,
    ...quantiles.slice(-1).filter(({ level }) => level > highest),
  ];
}

function frameOf(board: Board, shown: readonly StationRisk[]): Frame {
  const {
    forecasts,
    timeline: { positions },
    stations,
    current,
  } = board;
  const gaps = stations.flatMap(({ rows }) =>
    rows.slice(1).map((row, i) => positions[row] - positions[rows[i]]),
  );
  const step = Math.min(1, rangeOf(gaps.filter((gap) => gap > 0))[0]);
  const placeOf = (row: number): number => (step < 1 ? positions[row] : Math.floor(positions[row]) + 0.5);
  const [first, last] = rangeOf(current.rows.map(placeOf));
  const quantiles = drawnQuantiles(forecasts);
  return {
    x: [first - step / 2, last + step / 2],
    y: commonScale(board, shown, quantiles),
    placeOf,
    step,
    quantiles,
  };
}

function legendOf({ forecasts, table, gauges, current }: Board, { quantiles }: Frame): Html {
  const item = (drawing: Html, name: string): Html =>
    html`<li><svg width="22" height="14" aria-hidden="true">${drawing}</svg> ${name}</li>`;
  const ticks = quantiles
    .filter(({ level }) => level > 0.9 || level < 0.1 || !forecasts.outlook)
    .map(({ level }) => oddsText(level));
  const hasAny = (values: Float64Array | undefined): boolean =>
    current.rows.some((row) => Number.isFinite(values?.[row]));
  const { level, interval } = forecasts.quantiles[forecasts.quantiles.length - 1];
  return html`<ul class="legend">${[
    forecasts.outlook &&
      item(
        html`<g fill="${PAINT.box}" stroke="${PAINT.line}"><path d="M8 .5h6v13h-6z"/><path d="M3 3.5h16v7h-16z"/><path d="M3 7h16" stroke-width="2.5"/></g>`,
        "median, 25 to 75% and 10 to 90%",
      ),
    item(
      html`<path d="M11 14V2M5 2h12" fill="none" stroke="${PAINT.line}" stroke-width="1.3"/>`,
      `passed with a chance of ${ticks.join(", ")}`,
    ),
    interval &&
      item(
        html`<path d="M6 0h10v14H6z" fill="${PAINT.line}" fill-opacity=".13"/>`,
        `interval of the amount at ${oddsText(level)}`,
      ),
    table.members.length > 0 &&
      item(
        html`<path d="M11 2v0M11 7v0M11 11v0" stroke="${PAINT.member}" stroke-width="3" stroke-linecap="round"/>`,
        "raw members",
      ),
    gauges[0].amountAt &&
      item(
        html`<path d="M0 7h22" stroke="${PAINT.threshold}" stroke-dasharray="5 3" stroke-width="1.3"/>`,
        "threshold",
      ),
    hasAny(forecasts.outlook?.climate[0].values) &&
      item(
        html`<g fill="${PAINT.climate}"><path d="M0 0h22v7H0z" fill-opacity=".25"/><path d="M0 7h22v7H0z" fill-opacity=".6"/></g>`,
        "climate: 10 to 90%, and up to 99%",
      ),
    hasAny(table.obs) &&
      item(html`<path d="M7 3l8 8m0-8l-8 8" stroke="black" stroke-width="2"/>`, "observed"),
  ]}</ul>`;
}

/** The station's highest chances, which also tell of a threshold beyond the axis. */
function remarkOf(board: Board, station: StationRisk): Html {
  const { units } = board;
  const parts = gaugesAt(board, station).flatMap((gauge) => {
    const row = highestOf(station.rows, (own) => gauge.values[own]);
    if (row === undefined || !gauge.amountAt) return [];
    return `${valueText(gauge, gauge.values[row], units)} over ${thresholdText(gauge.amountAt(row), units)}`.replaceAll(
      " ",
      "\u00a0",
    );
  });
  return html`<div class="remark">${parts.join(", ")}</div>`;
}

function rowsOf(board: Board, { name, rows }: StationRisk, { quantiles }: Frame): Row[] {
  const { table, gauges, forecasts } = board;
  const rounded = (value: number | undefined): number | undefined => value && Number(value.toPrecision(5));
  const named = (prefix: string, columns: Frame["quantiles"], row: number): Row =>
    Object.fromEntries(columns.map(({ level, values }) => [prefix + levelText(level), rounded(values[row])]));
  return rows.map((row) => ({
    station: name,
    row: row + 1,
    time: table.time && new Date(table.time[row]).toISOString(),
    lead_hours: table.lead?.[row],
    ...named("q", quantiles, row),
    ...named("climate_q", forecasts.outlook?.climate ?? [], row),
    ...Object.fromEntries(gauges.map((gauge) => [gauge.name, rounded(gauge.values[row])])),
    observed: table.obs?.[row],
    note: doubtsAt(board, row).join("; "),
  }));
}

/** A meteogram for each station of the layout, all on one scale. `idOf` names each for links. */
export function meteograms(
  board: Board,
  { shown, columns }: Layout,
  idOf: (station: StationRisk) => string | undefined,
): Content {
  if (shown.length === 0) return undefined;
  const frame = frameOf(board, shown);
  const panels = shown.map((station) => ({
    title: station.name ?? "Forecast",
    id: idOf(station),
    remark: remarkOf(board, station),
    plot: { ...meteogram(board, station, frame), ...(columns === 6 && { width: SLIM_WIDTH }) },
  }));
  const caption = sentences(
    shown.length < board.stations.length
      ? `These are the ${shown.length} most at risk of ${countText(board.stations.length, "station")}, on one scale. The table has them all.`
      : shown.length > 1 && "The stations most at risk come first, and all have one scale.",
    "Boxes are the calibrated forecast. Where they differ from the raw members, the model has corrected those.",
    board.forecasts.outlook &&
      "The climate is what the station observed in training, in that month and the two beside it.",
    "A triangle marks a forecast, member or observation beyond the axis, and a question mark a doubtful or missing forecast.",
  );
  return figure({
    title: "Meteograms",
    preface: legendOf(board, frame),
    caption,
    panels,
    columns,
    rows: shown.flatMap((station) => rowsOf(board, station, frame)),
  });
}
