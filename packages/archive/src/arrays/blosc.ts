// A chunk holds thousands of fields, of which a few points are wanted. Blosc packs it in blocks, each with the first bytes
// of all its numbers, then the second ones, and so on. Putting all those in order costs more than unpacking them, so
// here only the wanted numbers are put together. README_CHUNK_FORMAT in c-blosc describes the layout.

const HEADER_BYTES = 16;
const FLOAT_BYTES = 4;
const VERSION = 2;
/** Zstandard, with shuffled bytes and one stream to a block. */
const PLAIN_ZSTD = 0b1001_0001;

export interface BloscRequest {
  readonly bytes: Uint8Array;
  /** How many numbers the chunk must hold. */
  readonly count: number;
  readonly indices: Int32Array;
}

async function pickFromBlocks(
  { bytes, count, indices }: BloscRequest,
  view: DataView,
): Promise<Float32Array> {
  const { default: Zstd } = await import("numcodecs/zstd");
  const zstd = Zstd.fromConfig({ id: "zstd" });
  const perBlock = view.getUint32(8, true) / FLOAT_BYTES;

  async function unpack(block: number): Promise<Uint8Array> {
    const size = FLOAT_BYTES * Math.min(perBlock, count - block * perBlock);
    const start = view.getUint32(HEADER_BYTES + 4 * block, true);
    const packed = bytes.subarray(start + 4, start + 4 + view.getUint32(start, true));
    // A block that would not shrink is stored as it is.
    const planes = packed.length === size ? packed : await zstd.decode(packed);
    if (planes.length !== size) throw new Error("a block has the wrong size");
    return planes;
  }

  const blocks: Uint8Array[] = [];
  const bits = new Int32Array(indices.length);
  for (let i = 0; i < indices.length; i++) {
    const block = Math.floor(indices[i] / perBlock);
    blocks[block] ??= await unpack(block);
    const planes = blocks[block];
    const at = indices[i] - block * perBlock;
    const step = planes.length / FLOAT_BYTES;
    bits[i] =
      planes[at] | (planes[at + step] << 8) | (planes[at + 2 * step] << 16) | (planes[at + 3 * step] << 24);
  }
  return new Float32Array(bits.buffer);
}

/** The numbers at some indices of a chunk of little-endian float32 that Blosc has packed. */
export async function pickFromBlosc(request: BloscRequest): Promise<Float32Array> {
  const { bytes, count, indices } = request;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.getUint32(4, true) !== FLOAT_BYTES * count || view.getUint32(12, true) !== bytes.length)
    throw new Error("it has the wrong size");
  if (bytes[0] === VERSION && bytes[2] === PLAIN_ZSTD && bytes[3] === FLOAT_BYTES)
    return pickFromBlocks(request, view);
  const { default: Blosc } = await import("numcodecs/blosc");
  const whole = await Blosc.fromConfig({ id: "blosc" }).decode(bytes);
  const numbers = new DataView(whole.buffer, whole.byteOffset, whole.length);
  return Float32Array.from(indices, (index) => numbers.getFloat32(FLOAT_BYTES * index, true));
}
