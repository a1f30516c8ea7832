import type { Labels } from "@tailcast/core";
import { pick } from "@tailcast/core/internal";
import { formatInstants } from "../spelling/time";

/** The distinct keys of some rows as names, in the order in which they first appear, and each row's place among them. */
export function distinctKeys<Key>(
  rows: number,
  keyAt: (row: number) => Key,
): { names: Key[]; codes: Int32Array } {
  const places = new Map<Key, number>();
  const codes = new Int32Array(rows).map((_, row) => {
    const key = keyAt(row);
    if (!places.has(key)) places.set(key, places.size);
    return places.get(key) as number;
  });
  return { names: [...places.keys()], codes };
}

/** Labels for a column that has one text in every row. */
export function constantLabels(name: string, rows: number): Labels {
  return { names: [name], codes: new Int32Array(rows) };
}

/** Labels for a column of numbers. Each distinct number is spelled once. */
export function labelled(values: Float64Array, spell: (value: number) => string): Labels {
  const { names, codes } = distinctKeys(values.length, (row) => values[row]);
  return { names: names.map((value) => spell(value)), codes };
}

/** Labels for a column of times. `format` spells all the distinct ones at once. */
export function timeLabels(times: Float64Array, format = formatInstants): Labels {
  const { names, codes } = distinctKeys(times.length, (row) => times[row]);
  return { names: format(names), codes };
}

/** Some rows of a column of either kind. */
export function pickCells(column: Float64Array | Labels, rows: Int32Array): Float64Array | Labels {
  return "codes" in column
    ? { names: column.names, codes: rows.map((row) => column.codes[row]) }
    : pick(column, rows);
}
