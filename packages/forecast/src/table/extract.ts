import { type Columns, pick } from "@tailcast/core";

/** A column of names, stored once each. */
export interface Labels {
  readonly names: readonly string[];
  /** For each row, its place in `names`. */
  readonly codes: Int32Array;
}

/** Forecast cases, one per row, as every file format yields them. NaN marks a missing number. */
export interface ForecastTable {
  readonly rows: number;
  /** The observations. A table to predict from needs none. */
  readonly obs?: Float64Array;
  /** One column per ensemble member; none for a single forecast or plain predictors. */
  readonly members: Columns;
  /** The valid time, in milliseconds since 1970 UTC. */
  readonly time?: Float64Array;
  readonly station?: Labels;
  /** The lead time in hours. */
  readonly lead?: Float64Array;
  /** Every other column of numbers, by its name in the file. */
  readonly numbers: ReadonlyMap<string, Float64Array>;
  /** Every other column, by its name in the file. */
  readonly texts: ReadonlyMap<string, Labels>;
  /** The unit of the observations and members, where it is known. */
  readonly units?: string;
  /** What the file calls its key columns, so that results can call them the same. */
  readonly keyNames?: { readonly time?: string; readonly station?: string; readonly lead?: string };
}

function pickLabels({ names, codes }: Labels, rows: Int32Array): Labels {
  return { names, codes: rows.map((row) => codes[row]) };
}

/** A table of the given rows, in that order. */
export function selectRows(table: ForecastTable, rows: Int32Array): ForecastTable {
  return {
    ...table,
    rows: rows.length,
    obs: table.obs && pick(table.obs, rows),
    members: table.members.map((member) => pick(member, rows)),
    time: table.time && pick(table.time, rows),
    station: table.station && pickLabels(table.station, rows),
    lead: table.lead && pick(table.lead, rows),
    numbers: new Map([...table.numbers].map(([name, values]) => [name, pick(values, rows)])),
    texts: new Map([...table.texts].map(([name, labels]) => [name, pickLabels(labels, rows)])),
  };
}

/** Joins columns of names end to end. Names that no row has are dropped, and the rest go by first appearance. */
export function joinLabels(columns: readonly Labels[]): Labels {
  const places = new Map<string, number>();
  const joined = new Int32Array(columns.reduce((rows, { codes }) => rows + codes.length, 0));
  let row = 0;
  for (const { names, codes } of columns) {
    for (const code of codes) {
      if (!places.has(names[code])) places.set(names[code], places.size);
      joined[row++] = places.get(names[code]) as number;
    }
  }
  return { names: [...places.keys()], codes: joined };
}

/** As {@link selectRows}, with no trace of the other rows, so that it is the same in any shard and small to send. */
export function extractRows(table: ForecastTable, rows: Int32Array): ForecastTable {
  const part = selectRows(table, rows);
  return {
    ...part,
    station: part.station && joinLabels([part.station]),
    texts: new Map([...part.texts].map(([name, labels]) => [name, joinLabels([labels])])),
  };
}

/** Joins columns of numbers end to end. */
export function joinNumbers(columns: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(columns.reduce((rows, { length }) => rows + length, 0));
  let start = 0;
  for (const column of columns) {
    joined.set(column, start);
    start += column.length;
  }
  return joined;
}
