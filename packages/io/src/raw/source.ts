import { checkWholeFile } from "./limits";

/** The bytes of one file, and what messages call it. */
export interface Source {
  readonly name: string;
  readonly bytes: AsyncIterable<Uint8Array> | Uint8Array;
  /** Where the file lies, so that the decoder of GRIB can read it in place. */
  readonly path?: string;
  /** For a file that can be looked at in advance: with these, one past a limit is refused before it fills memory. */
  size?(): Promise<number>;
  countLines?(): Promise<number>;
  /** The same file from its start. With it and a size above 0, a shard need not hold the whole table. */
  reopen?(): Source;
  /** Room on disk, if there is any. With it, text of unknown length is measured before it can fill memory. */
  openSpool?(): Spool | undefined;
}

/** A place for bytes to wait. */
export interface Spool {
  /** Says whether there was room for the piece. */
  add(piece: Uint8Array): boolean;
  /** All that was added. */
  pieces(): Iterable<Uint8Array>;
  close(): void;
}

const LINE_FEED = 0x0a;

export function countLineFeeds(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) count++;
  return count;
}

/** The sources from their start, if all can be read a second time. */
export async function reopened(sources: readonly Source[]): Promise<Source[] | undefined> {
  const again: Source[] = [];
  for (const source of sources) {
    if (!(Symbol.asyncIterator in source.bytes)) again.push(source);
    else if (source.reopen && (await source.size?.())) again.push(source.reopen());
    else return undefined;
  }
  return again;
}

/** Bytes handled at a time: few enough that their cells die young and cost the collector little. */
const PIECE_BYTES = 1 << 16;

/** The bytes of a source in small pieces. */
export async function* bytePieces({ bytes }: Source): AsyncGenerator<Uint8Array> {
  for await (const chunk of Symbol.asyncIterator in bytes ? bytes : [bytes]) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield chunk.subarray(at, at + PIECE_BYTES);
  }
}

/** Pieces end to end. */
export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Lends `use` the first `count` bytes and a source that still starts at the start, then closes it. */
export async function withHead(
  source: Source,
  count: number,
  use: (head: Uint8Array, whole: Source) => Promise<void>,
): Promise<void> {
  if (!(Symbol.asyncIterator in source.bytes)) return use(source.bytes.subarray(0, count), source);
  const pieces = bytePieces(source);
  const taken: Uint8Array[] = [];
  for (let size = 0; size < count; ) {
    const { done, value } = await pieces.next();
    if (done) break;
    taken.push(value.slice());
    size += value.length;
  }
  const start = joinBytes(taken);
  async function* again(): AsyncGenerator<Uint8Array> {
    yield start;
    yield* pieces;
  }
  try {
    await use(start.subarray(0, count), { name: source.name, bytes: again() });
  } finally {
    await pieces.return(undefined);
  }
}

/** All the bytes of a source, for formats that cannot be read from front to back. */
export async function wholeBytes(source: Source): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of bytePieces(source)) {
    pieces.push(piece);
    size += piece.length;
    checkWholeFile(source.name, size);
  }
  return Symbol.asyncIterator in source.bytes ? joinBytes(pieces) : source.bytes;
}

/** The pieces of a web stream, which not every browser can iterate. */
export async function* streamPieces(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // Cancelling a broken stream repeats the error that is already on its way.
    reader.cancel().catch(() => undefined);
  }
}
