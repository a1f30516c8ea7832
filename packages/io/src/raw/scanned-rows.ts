/** In the place of a column's decimal mark: its cells are text however they look. UTF-8 has no such byte. */
export const LABEL = 0xff;
/** In the place of a column's decimal mark: only whole numbers are beyond doubt. UTF-8 has no such byte either. */
export const NO_MARK = 0xfe;

/** Rows on successive lines, whose plain numbers have been read already. The next scan overwrites them. */
export interface ScannedRows {
  readonly count: number;
  /** A column's numbers, with NaN for each cell of text. */
  numbers(place: number): Float64Array;
  /** The cells of text, row after row and without their quotes, and the column of each. */
  readonly texts: string[];
  readonly places: readonly number[];
  /** Where each row's cells start among those. For the row after the last, that is their count. */
  readonly firstTexts: Int32Array;
}

/** Takes scanned rows, with the same effect as their cells would have. `isPlain` promises that no cell holds a comma. */
export interface ScannedRowSink {
  /** For each column, the byte of the decimal mark that is beyond doubt there. */
  marks(isPlain: boolean): Uint8Array;
  /** Takes the rows up to the first that needs a closer look, and returns how many those are. */
  take(rows: ScannedRows, firstLine: number, isPlain: boolean): number;
}
