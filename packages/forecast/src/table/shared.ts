/** A column in memory that threads share, so that sending it copies nothing. Where there is no such memory, it stays as it is. */
export function sharedColumn<Column extends Float64Array | Int32Array>(column: Column): Column {
  if (typeof SharedArrayBuffer === "undefined" || column.buffer instanceof SharedArrayBuffer) return column;
  const buffer = new SharedArrayBuffer(column.byteLength);
  const shared = column instanceof Int32Array ? new Int32Array(buffer) : new Float64Array(buffer);
  shared.set(column);
  return shared as Column;
}

export function isShared(column: Float64Array | undefined): boolean {
  return typeof SharedArrayBuffer !== "undefined" && column?.buffer instanceof SharedArrayBuffer;
}

/** Memory that is filled with zeros, and that threads share if asked. */
export function newBuffer(bytes: number, isForThreads: boolean): ArrayBufferLike {
  return isForThreads ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}
