import crc32c from "crc-32/crc32c.js";
import type * as Zarr from "zarrita";

/** A codec that leaves a chunk's bytes as they are stored. */
export const AS_STORED = "tailcast.as_stored";

/**
 * zarrita's own crc32c drops the checksum unseen. Without that check, a shard that is cut short has its index shifted, and
 * gives the chunk of another place.
 */
export const CHECKED_CRC32C = "tailcast.crc32c";
const CHECKSUM_BYTES = 4;

function checked(bytes: Uint8Array): Uint8Array {
  const end = bytes.length - CHECKSUM_BYTES;
  const content = bytes.subarray(0, end);
  if (crc32c.buf(content) === new DataView(bytes.buffer, bytes.byteOffset).getInt32(end, true))
    return content;
  throw new Error("its checksum is wrong");
}

const CODECS = {
  [AS_STORED]: { kind: "array_to_bytes", decode: (data: Uint8Array) => ({ data }) },
  [CHECKED_CRC32C]: {
    kind: "bytes_to_bytes",
    decode: checked,
    computeEncodedSize: (size: number) => size + CHECKSUM_BYTES,
  },
};

/** zarrita, with our codecs. It is only ESM, so CommonJS must wait for it. */
export async function loadZarrita(): Promise<typeof Zarr> {
  const zarr = await import("zarrita");
  for (const [name, codec] of Object.entries(CODECS))
    zarr.registry.set(name, async () => ({ fromConfig: () => codec }) as never);
  return zarr;
}

/** Why zarrita has failed. It wraps the error of a codec in one that names only the codec. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === "CodecPipelineError" && error.cause instanceof Error
    ? error.cause.message
    : error.message;
}
