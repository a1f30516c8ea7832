import { scale } from "@observablehq/plot";
import { rangeOf, sideOf } from "@tailcast/core/internal";
import type { Domain } from "../page/marks";
import type { Board, StationRisk } from "./board";
import { bySide, gaugesAt, hasForecast, outerQuantile } from "./gauges";

/** The axis reaches at most this many times as far as the boxes and the mildest thresholds do, so that they stay legible. */
const REACH = 2.5;
/** Values that are closer than this share of the axis cannot be told apart. */
export const GRAIN = 1 / 150;
const MINUTES_PER_DAY = 1440;

/** What all meteograms of a page share. */
export interface Frame {
  /** In days. */
  readonly x: Domain;
  readonly y: Domain;
  /** In days: each row's place, and the room that one has. */
  readonly placeOf: (row: number) => number;
  readonly step: number;
  /** The quantiles to draw, by rising level. */
  readonly quantiles: readonly { readonly level: number; readonly values: Float64Array }[];
  /** Those of them that get a tick on the whisker, as no box shows them. */
  readonly ticks: Frame["quantiles"];
  /** The lowest value of each row that has one below the axis, and the highest of each that has one above. */
  readonly beyond: readonly [below: ReadonlyMap<number, number>, above: ReadonlyMap<number, number>];
}

/** The values that a meteogram must show, or else mark as beyond its axis. */
function drawnColumns({ table, forecasts }: Board, quantiles: Frame["quantiles"]): Float64Array[] {
  const { level, interval } = outerQuantile(forecasts);
  return [
    ...quantiles.map(({ values }) => values),
    ...table.members,
    table.obs ?? [],
    interval?.[sideOf(level) === "above" ? "high" : "low"] ?? [],
  ].flat();
}

function commonScale(board: Board, shown: readonly StationRisk[], quantiles: Frame["quantiles"]): Domain {
  const { forecasts } = board;
  const rows = shown.flatMap((station) => station.rows);
  const valuesOf = (columns: readonly Float64Array[]): number[] =>
    columns.flatMap((column) => rangeOf(rows.map((row) => column[row]))).filter(Number.isFinite);
  const thresholds = shown.flatMap(({ anyRow }) =>
    bySide(gaugesAt(board.gauges, anyRow)).map((own) =>
      own.flatMap(({ amountAt }) => amountAt?.(anyRow) ?? []),
    ),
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
  const roomBelow = board.gauges[0].side === "below" ? REACH - 1 : 1 / 2;
  const low = isFromZero ? 0 : Math.max(lowest, least - roomBelow * span);
  const high = Math.max(low + span, greatest, Math.min(highest, low + REACH * span));
  return scale({ y: { type: "linear", domain: [low, high], nice: 10 } }).domain as [number, number];
}

function valuesBeyond(columns: readonly Float64Array[], rows: readonly number[], y: Domain): Frame["beyond"] {
  const [below, above] = [new Map<number, number>(), new Map<number, number>()];
  // A member of rain may lie below 0 by the noise of its packing.
  const slack = GRAIN * (y[1] - y[0]);
  for (const row of rows) {
    const [lowest, highest] = rangeOf(columns.map((column) => column[row]).filter(Number.isFinite));
    if (lowest < y[0] - slack) below.set(row, lowest);
    if (highest > y[1] + slack) above.set(row, highest);
  }
  return [below, above];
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

/** The axes and the quantiles that the meteograms of some stations share. */
export function frameOf(board: Board, shown: readonly StationRisk[]): Frame {
  const {
    forecasts,
    timeline: { positions },
    stations,
    current,
  } = board;
  const gaps = stations.flatMap(({ rows }) =>
    rows.slice(1).map((row, i) => positions[row] - positions[rows[i]]),
  );
  const [shortest] = rangeOf(gaps.filter((gap) => gap > 0));
  // In whole minutes, so that rounding cannot make a step of a day a shorter one.
  const step = Math.min(1, Math.max(1, Math.round(MINUTES_PER_DAY * shortest)) / MINUTES_PER_DAY);
  const placeOf = (row: number): number => (step < 1 ? positions[row] : Math.floor(positions[row]) + 0.5);
  const [first, last] = rangeOf(current.rows.map(placeOf));
  const quantiles = drawnQuantiles(forecasts);
  const y = commonScale(board, shown, quantiles);
  const rows = shown.flatMap((station) => station.rows).filter((row) => hasForecast(board, row));
  return {
    x: [first - step / 2, last + step / 2],
    y,
    beyond: valuesBeyond(drawnColumns(board, quantiles), rows, y),
    placeOf,
    step,
    quantiles,
    ticks: quantiles.filter(({ level }) => level > 0.9 || level < 0.1 || !forecasts.outlook),
  };
}
