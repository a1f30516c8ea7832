import { LINES_WITHOUT_ROWS } from "../../raw/limits";
import type { RawTableBuilder } from "../../raw/raw-table";
import { bytePieces, countLineFeeds, type Source, type Spool } from "../../raw/source";

/** Text of up to this many bytes cannot pass the limits on rows or cells, and is not worth a pass to count its rows. */
const SMALL_BYTES = 20_000_000;

/** Counts the lines of the pieces that are left while they wait in a spool, and then gives them. */
async function* throughSpool(
  pieces: AsyncIterator<Uint8Array>,
  spool: Spool,
  builder: RawTableBuilder,
): AsyncGenerator<Uint8Array> {
  let lines = 0;
  let next = await pieces.next();
  for (; !next.done && spool.add(next.value); next = await pieces.next()) {
    lines += countLineFeeds(next.value);
    builder.checkRoomFor(lines);
  }
  builder.reserve(lines + 1);
  yield* spool.pieces();
  // The disk is full, so the rest is read unmeasured.
  if (!next.done) yield next.value;
}

async function* measuredPieces(
  text: Source,
  whole: Source,
  builder: RawTableBuilder,
): AsyncGenerator<Uint8Array> {
  const pieces = bytePieces(text);
  let size = 0;
  for await (const piece of pieces) {
    yield piece;
    const wasSmall = size <= SMALL_BYTES;
    size += piece.length;
    const spool = wasSmall && size > SMALL_BYTES ? whole.openSpool?.() : undefined;
    try {
      if (spool) yield* throughSpool(pieces, spool, builder);
    } finally {
      spool?.close();
    }
  }
}

/**
 * The text of a source, of which the builder is told the length before it has taken much. So a table past a limit is
 * refused at once, and any other needs no copies to grow. `whole` is the same source, with its ways to be measured.
 */
export async function measured(text: Source, whole: Source, builder: RawTableBuilder): Promise<Source> {
  const size = (await whole.size?.()) ?? 0;
  if (size === 0) return { name: text.name, bytes: measuredPieces(text, whole, builder) };
  const lines = size > SMALL_BYTES ? await whole.countLines?.() : undefined;
  if (lines !== undefined) builder.expectRows(lines - LINES_WITHOUT_ROWS);
  return text;
}
