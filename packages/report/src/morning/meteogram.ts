import { dot, type Markish, type PlotOptions, rect, ruleX, ruleY, text } from "@observablehq/plot";
import { offScaleText, shortName } from "../page/format";
import { COLOURS } from "../page/line-styles";
import { clipTo, type Domain, isOnScale } from "../page/marks";
import { type Board, doubtsAt, type StationRisk } from "./board";
import { gaugesAt, hasForecast, outerQuantile, thresholdText } from "./gauges";
import { type Frame, GRAIN } from "./meteogram-frame";
import { clockText } from "./timeline";

export const PAINT = {
  box: "#9ccbec",
  line: COLOURS.blue,
  member: "#333",
  threshold: "#b3330b",
  climate: "#e0c98f",
};
/** The boxes: their two levels, and their width as a share of a step. */
const BOXES = [
  { from: 0.1, to: 0.9, width: 0.2 },
  { from: 0.25, to: 0.75, width: 0.44 },
];
/** In steps from a row's place: the middle of its boxes, and its members. */
const OFFSET = { box: -0.1, members: 0.27 };
/** In pixels: the room under the axis for a triangle and its number. */
const ROOM_BELOW = 24;
/** More labels than this would run into each other. */
const MOST_DAY_LABELS = 8;
const MOST_NUMBERS = 12;

/** The bottom and the top of each row's box, held within the axis. */
function between(
  y: Domain,
  from: Float64Array,
  to: Float64Array,
): Record<"y1" | "y2", (row: number) => number> {
  const clip = clipTo(y);
  return { y1: (row) => clip(from[row]), y2: (row) => clip(to[row]) };
}

function climateMarks({ forecasts }: Board, rows: readonly number[], { y, placeOf, step }: Frame): Markish {
  const [low, median, high, rare] = forecasts.outlook?.climate.map(({ values }) => values) ?? [];
  if (!low) return null;
  const across = {
    x1: (row: number) => placeOf(row) - step / 2,
    x2: (row: number) => placeOf(row) + step / 2,
  };
  const band = (from: Float64Array, to: Float64Array, fillOpacity: number): Markish =>
    rect(rows, {
      ...across,
      ...between(y, from, to),
      fill: PAINT.climate,
      fillOpacity,
      shapeRendering: "crispEdges",
    });
  return [
    band(low, high, 0.6),
    band(high, rare, 0.25),
    ruleY(
      rows.filter((row) => isOnScale(y, median[row])),
      { ...across, y: (row) => median[row], stroke: "#a88a3d" },
    ),
  ];
}

function forecastMarks(
  { forecasts }: Board,
  rows: readonly number[],
  { y, placeOf, step, quantiles, ticks }: Frame,
): Markish {
  const middle = (row: number): number => placeOf(row) + OFFSET.box * step;
  const across = (width: number): Record<"x1" | "x2", (row: number) => number> => ({
    x1: (row) => middle(row) - (width * step) / 2,
    x2: (row) => middle(row) + (width * step) / 2,
  });
  const at = (level: number): Float64Array | undefined =>
    quantiles.find((own) => own.level === level)?.values;
  const tick = (values: Float64Array, width: number, strokeWidth: number): Markish =>
    ruleY(
      rows.filter((row) => isOnScale(y, values[row])),
      { ...across(width), y: (row) => values[row], stroke: PAINT.line, strokeWidth },
    );
  const { interval } = outerQuantile(forecasts);
  const median = at(0.5);
  return [
    interval &&
      rect(rows, {
        ...across(0.3),
        ...between(y, interval.low, interval.high),
        fill: PAINT.line,
        fillOpacity: 0.13,
      }),
    ruleX(rows, {
      x: middle,
      ...between(y, quantiles[0].values, quantiles[quantiles.length - 1].values),
      stroke: PAINT.line,
    }),
    ticks.map(({ values }) => tick(values, 0.24, 1.3)),
    BOXES.map(({ from, to, width }) => {
      const [low, high] = [at(from), at(to)];
      return (
        low &&
        high &&
        rect(rows, { ...across(width), ...between(y, low, high), fill: PAINT.box, stroke: PAINT.line })
      );
    }),
    median && tick(median, 0.44, 2.5),
  ];
}

function thresholdMarks(board: Board, station: StationRisk, { x, y }: Frame): Markish {
  const lines = gaugesAt(board.gauges, station.anyRow).flatMap(({ label, amountAt }) => {
    const amount = amountAt?.(station.anyRow);
    if (amount === undefined || !isOnScale(y, amount)) return [];
    return { amount, name: label === undefined ? thresholdText(amount, undefined) : shortName(label, 8) };
  });
  return [
    ruleY(lines, { y: "amount", stroke: PAINT.threshold, strokeDasharray: "5 3", strokeWidth: 1.3 }),
    text(lines, {
      x: () => x[1],
      y: "amount",
      text: "name",
      fill: PAINT.threshold,
      textAnchor: "start",
      dx: 3,
      fontSize: 10,
    }),
  ];
}

/** Above the plot, as in ECMWF's meteograms: for each row that leaves the axis, its highest value. Below it, the lowest. */
function overflowMarks(rows: readonly number[], { y, placeOf, beyond }: Frame): Markish {
  return (["▼", "▲"] as const).map((sign, end) => {
    const label = (row: number): string =>
      rows.length > MOST_NUMBERS ? sign : `${sign}\n${offScaleText(beyond[end].get(row) as number)}`;
    return text(
      rows.filter((row) => beyond[end].has(row)),
      {
        x: placeOf,
        y: () => y[end],
        text: label,
        fill: PAINT.threshold,
        fontSize: 10,
        lineAnchor: end === 1 ? "bottom" : "top",
        dy: end === 1 ? -3 : 3,
      },
    );
  });
}

/** The days that get a label: each that is far enough from the last one. */
function spacedDays(days: readonly number[], [from, to]: Domain): number[] {
  const labelled: number[] = [];
  for (const day of days)
    if (labelled.length === 0 || day - labelled[labelled.length - 1] >= (to - from) / MOST_DAY_LABELS)
      labelled.push(day);
  return labelled;
}

/** One station's meteogram. */
export function meteogram(board: Board, station: StationRisk, frame: Frame): PlotOptions {
  const { table, timeline, days, units } = board;
  const { x, y, placeOf, step } = frame;
  const rows = station.rows.filter((row) => hasForecast(board, row));
  const hasHours = step < 1 && table.time !== undefined && (x[1] - x[0]) / step <= MOST_NUMBERS;
  const grain = GRAIN * (y[1] - y[0]);
  const members = rows.flatMap((row) =>
    [...new Set(table.members.map((member) => Math.round(member[row] / grain) * grain))]
      .filter((value) => isOnScale([y[0] - grain, y[1]], value))
      .map((value) => [placeOf(row) + OFFSET.members * step, Math.max(y[0], value)]),
  );
  const observed = station.rows.filter((row) => isOnScale(y, table.obs?.[row] ?? Number.NaN));
  const marked = station.rows.filter((row) => doubtsAt(board, row).length > 0);
  const labelled = spacedDays(days, x);
  const below = frame.beyond[0].size > 0 ? ROOM_BELOW : 0;
  return {
    height: 290 + below,
    marginTop: 38,
    marginRight: 44,
    marginLeft: 38,
    marginBottom: below + (hasHours ? 50 : 36),
    x: {
      domain: x,
      label: null,
      tickSize: 0,
      tickPadding: below + (hasHours ? 20 : 6),
      ticks: labelled.map((day) => (Math.max(day, x[0]) + Math.min(day + 1, x[1])) / 2),
      tickFormat(_place: number, i: number): string {
        const [name, date] = timeline.dayName(labelled[i]);
        const [number, month] = date.split(" ");
        const isSameMonth = i > 0 && timeline.dayName(labelled[i - 1])[1].endsWith(` ${month}`);
        return `${name}\n${isSameMonth ? number : date}`;
      },
    },
    y: { domain: y, ticks: 5, label: units ?? "data units" },
    marks: [
      climateMarks(board, station.rows, frame),
      ruleX(step < 1 ? days.slice(1) : [], { stroke: "#ccc" }),
      text(hasHours ? station.rows : [], {
        x: placeOf,
        y: () => y[0],
        text: (row) => clockText(table.time?.[row] as number, placeOf(row)),
        dy: below + 10,
        fontSize: 10,
        fill: "#444",
      }),
      forecastMarks(board, rows, frame),
      dot(members, { r: 1.2, fill: PAINT.member, fillOpacity: 0.55 }),
      thresholdMarks(board, station, frame),
      dot(observed, {
        x: (row) => placeOf(row) + OFFSET.box * step,
        y: (row) => table.obs?.[row],
        symbol: "times",
        stroke: COLOURS.black,
        strokeWidth: 2,
        r: 4,
      }),
      text(marked, {
        x: placeOf,
        y: () => y[1],
        text: () => "?",
        dy: 9,
        dx: 6,
        fontWeight: "bold",
        fontSize: 11,
      }),
      overflowMarks(rows, frame),
    ],
  };
}
