import type { ForecastTable } from "@tailcast/core";
import { isCoordinate } from "../../spelling/column-names";

export type KeyColumn = Float64Array | Int32Array;

/** Equality under which a missing value equals another. */
export function same(a: number, b: number): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

/**
 * What tells apart the series in a table, besides time and lead: the station, coordinates (two sites may
 * share a name) and the `method` of forecasts to verify.
 */
export function seriesColumns({ station, numbers, texts }: ForecastTable): KeyColumn[] {
  const isKey = (name: string): boolean => isCoordinate(name) || name.toLowerCase() === "method";
  return [
    ...(station ? [station.codes] : []),
    ...[...numbers].filter(([name]) => isKey(name)).map(([, values]) => values),
    ...[...texts].filter(([name]) => isKey(name)).map(([, { codes }]) => codes),
  ];
}

/** The valid time, and the lead where the table has one. */
export function timeKey({ lead }: ForecastTable, time: Float64Array): KeyColumn[] {
  return lead ? [time, lead] : [time];
}

/** What the rows of one case share in a table with times. Where no column is the station, any column of text may be. */
export function caseKey(table: ForecastTable, time: Float64Array): KeyColumn[] {
  const labels = table.station ? [] : [...table.texts.values()].map(({ codes }) => codes);
  return [...timeKey(table, time), ...seriesColumns(table), ...labels];
}

/** Whether each row's key is above the one before it, by the first column in which they differ. Then no key repeats. */
export function isAscending(columns: readonly KeyColumn[], rows: number): boolean {
  for (let row = 1; row < rows; row++) {
    let j = 0;
    while (j < columns.length - 1 && columns[j][row] === columns[j][row - 1]) j++;
    if (!(columns[j][row] > columns[j][row - 1])) return false;
  }
  return true;
}

/** Whether some rows share their time, lead and series. */
export function hasRepeats(table: ForecastTable, time: Float64Array, series: readonly KeyColumn[]): boolean {
  const { firsts } = new RowIndex([...timeKey(table, time), ...series], table.rows);
  return firsts.some((first, row) => first !== row);
}

/** What tells the series apart over time. Text counts only where rows would repeat without it, as it may be a remark. */
export function seriesKey(table: ForecastTable, time: Float64Array): KeyColumn[] {
  const series = seriesColumns(table);
  if (table.station || table.texts.size === 0 || !hasRepeats(table, time, series)) return series;
  return [...series, ...[...table.texts.values()].map(({ codes }) => codes)];
}

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

/** Adds a number to a hash, by MurmurHash3's mixing on its two halves. −0 and NaN hash as 0. */
function mixed(hash: number, value: number): number {
  float[0] = value || 0;
  let mix = Math.imul(hash ^ halves[0], 0x85ebca6b);
  mix = Math.imul(mix ^ (mix >>> 15) ^ halves[1], 0xc2b2ae35);
  mix = Math.imul(mix ^ (mix >>> 16), 0x85ebca6b);
  return mix ^ (mix >>> 13);
}

function mixColumn(hashes: Int32Array, column: KeyColumn): void {
  for (let row = 0; row < hashes.length; row++) hashes[row] = mixed(hashes[row], column[row]);
}

/** Finds rows by the values of some columns. It is an open hash table, as a Map would need a string per row. */
export class RowIndex {
  /** For each row, the first row with the same key. */
  readonly firsts: Int32Array;
  private readonly slots: Int32Array;
  private readonly hashes: Int32Array;

  constructor(
    private readonly columns: readonly KeyColumn[],
    rows: number,
  ) {
    // At most half full, so every search ends at an empty slot.
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * rows + 2))).fill(-1);
    this.hashes = new Int32Array(rows);
    this.firsts = new Int32Array(rows);
    for (const column of columns) mixColumn(this.hashes, column);
    for (let row = 0; row < rows; row++) {
      const slot = this.slot(this.hashes[row], columns, row, 0);
      if (this.slots[slot] < 0) this.slots[slot] = row;
      this.firsts[row] = this.slots[slot];
    }
  }

  /** The first row whose key is that of `row` in `columns` with `offset` added to its first part, or -1. */
  find(columns: readonly KeyColumn[], row: number, offset = 0): number {
    let hash = 0;
    for (let j = 0; j < columns.length; j++) hash = mixed(hash, columns[j][row] + (j === 0 ? offset : 0));
    return this.slots[this.slot(hash, columns, row, offset)];
  }

  /** The slot that holds a key, or else the empty one where it belongs. */
  private slot(hash: number, columns: readonly KeyColumn[], row: number, offset: number): number {
    const { slots, hashes } = this;
    let slot = hash & (slots.length - 1);
    for (; slots[slot] >= 0; slot = (slot + 1) & (slots.length - 1))
      if (hashes[slots[slot]] === hash && this.hasKey(slots[slot], columns, row, offset)) break;
    return slot;
  }

  private hasKey(own: number, columns: readonly KeyColumn[], row: number, offset: number): boolean {
    for (let j = 0; j < columns.length; j++)
      if (!same(this.columns[j][own], columns[j][row] + (j === 0 ? offset : 0))) return false;
    return true;
  }
}
