import { TailcastError } from "@tailcast/core";

/** The bytes of one file, and what messages call it. */
export interface Source {
  readonly name: string;
  readonly bytes: AsyncIterable<Uint8Array> | Uint8Array;
}

/** Bytes decoded at a time: few enough that their cells die young and cost the collector little. */
const PIECE_BYTES = 1 << 16;

/** The UTF-8 text of a source, piece by piece, without its byte order mark. */
export async function* textPieces({ name, bytes }: Source): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  const decode = (piece?: Uint8Array): string => {
    try {
      return decoder.decode(piece, { stream: piece !== undefined });
    } catch (cause) {
      throw new TailcastError("BAD_DATA", `${name} is not UTF-8 text; save it as CSV in UTF-8`, { cause });
    }
  };
  for await (const chunk of Symbol.asyncIterator in bytes ? bytes : [bytes]) {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield decode(chunk.subarray(at, at + PIECE_BYTES));
  }
  yield decode();
}
