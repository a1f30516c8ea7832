import { TailcastError } from "@tailcast/core";
import { checkPacking } from "../raw/limits";
import { bytePieces, type Source, streamPieces } from "../raw/source";

/** The unpacked bytes of a gzip file, whose checksum is verified at the end. */
export async function* gunzip(source: Source): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  let packed = 0;
  let unpacked = 0;
  const feed = async (): Promise<void> => {
    for await (const piece of bytePieces(source)) {
      packed += piece.length;
      await writer.write(piece as Uint8Array<ArrayBuffer>);
    }
    await writer.close();
  };
  // A failure on the way in comes out of the reading end.
  feed().catch((cause) => writer.abort(cause).catch(() => undefined));
  try {
    for await (const piece of streamPieces(readable)) {
      unpacked += piece.length;
      checkPacking(source.name, packed, unpacked);
      yield piece;
    }
  } catch (cause) {
    if (cause instanceof TailcastError) throw cause;
    throw new TailcastError("BAD_DATA", `${source.name} is a damaged or cut-off gzip file; fetch it again`, {
      cause,
    });
  }
}
