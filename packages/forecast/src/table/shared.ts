/** A column in memory that threads share, so that sending it copies nothing. Where there is no such memory, it stays as it is. */
export function sharedColumn<Column extends Float64Array | Int32Array>(column: Column): Column {
  if (typeof SharedArrayBuffer === "undefined" || column.buffer instanceof SharedArrayBuffer) return column;
  const buffer = new SharedArrayBuffer(column.byteLength);
  const shared = column instanceof Int32Array ? new Int32Array(buffer) : new Float64Array(buffer);
  shared.set(column);
  return shared as Column;
}

/** A column in which every number is missing, in shared memory if that is where `other` is. */
export function blankBeside(other: Float64Array | undefined, rows: number): Float64Array {
  const isShared = typeof SharedArrayBuffer !== "undefined" && other?.buffer instanceof SharedArrayBuffer;
  const bytes = rows * Float64Array.BYTES_PER_ELEMENT;
  return new Float64Array(isShared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes)).fill(Number.NaN);
}
