import type { Labels } from "@tailcast/core";

/** The distinct keys of some rows, in the order in which they first appear, and each row's place among them. */
export function distinctKeys<Key>(
  rows: number,
  keyAt: (row: number) => Key,
): { keys: Key[]; codes: Int32Array } {
  const places = new Map<Key, number>();
  const codes = new Int32Array(rows).map((_, row) => {
    const key = keyAt(row);
    if (!places.has(key)) places.set(key, places.size);
    return places.get(key) as number;
  });
  return { keys: [...places.keys()], codes };
}

/** Labels for a column that has one text in every row. */
export function constantLabels(name: string, rows: number): Labels {
  return { names: [name], codes: new Int32Array(rows) };
}

/** Labels for a column of numbers. Each distinct number is spelled once. */
export function labelled(values: Float64Array, spell: (value: number) => string): Labels {
  const { keys, codes } = distinctKeys(values.length, (row) => values[row]);
  return { names: keys.map((key) => spell(key)), codes };
}

/** Labels for a column of times. `format` spells all the distinct ones at once. */
export function timeLabels(times: Float64Array, format: (times: readonly number[]) => string[]): Labels {
  const { keys, codes } = distinctKeys(times.length, (row) => times[row]);
  return { names: format(keys), codes };
}
