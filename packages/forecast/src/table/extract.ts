import { createRandom, type ForecastTable, type Labels, selectRows } from "@tailcast/core";
import { rowsWhere } from "@tailcast/core/internal";

/** Joins columns of names end to end. Names that no row has are dropped, and the rest go by first appearance. */
export function joinLabels(columns: readonly Labels[]): Labels {
  const places = new Map<string, number>();
  const joined = new Int32Array(columns.reduce((rows, { codes }) => rows + codes.length, 0));
  let row = 0;
  for (const { names, codes } of columns) {
    const joinedCodes = new Int32Array(names.length).fill(-1);
    for (let i = 0; i < codes.length; i++) {
      const code = codes[i];
      if (joinedCodes[code] < 0) {
        if (!places.has(names[code])) places.set(names[code], places.size);
        joinedCodes[code] = places.get(names[code]) as number;
      }
      joined[row++] = joinedCodes[code];
    }
  }
  return { names: [...places.keys()], codes: joined };
}

/** As {@link selectRows}, with no trace of the other rows, so that it is the same in any shard and small to send. */
export function extractRows(table: ForecastTable, rows: Int32Array): ForecastTable {
  const part = selectRows(table, rows);
  return {
    ...part,
    surroundings: undefined,
    station: part.station && joinLabels([part.station]),
    texts: new Map([...part.texts].map(([name, labels]) => [name, joinLabels([labels])])),
  };
}

/** Joins columns of numbers end to end. Those that lie end to end in memory already are not copied. */
export function joinNumbers(columns: readonly Float64Array[]): Float64Array {
  const rows = columns.reduce((total, { length }) => total + length, 0);
  const [first] = columns;
  const isInPlace = columns.every(
    ({ buffer, byteOffset }, j) =>
      j === 0 ||
      (buffer === first.buffer && byteOffset === columns[j - 1].byteOffset + columns[j - 1].byteLength),
  );
  if (first && isInPlace) return new Float64Array(first.buffer, first.byteOffset, rows);
  const joined = new Float64Array(rows);
  let start = 0;
  for (const column of columns) {
    joined.set(column, start);
    start += column.length;
  }
  return joined;
}

/** Rows are forecast this many at a time, so that memory does not grow with the table. */
const BLOCK_ROWS = 4096;

/** The rows in blocks, in their order. */
export function inBlocks(rows: Int32Array): Int32Array[] {
  return Array.from({ length: Math.ceil(rows.length / BLOCK_ROWS) }, (_, block) =>
    rows.subarray(block * BLOCK_ROWS, (block + 1) * BLOCK_ROWS),
  );
}

/** All of `count` rows, or if they are over `most`, a random sample of about that many. */
export function sampleRows(count: number, most: number, seed: number): Int32Array {
  const random = createRandom(seed);
  return rowsWhere(count, () => random() * count < most);
}
