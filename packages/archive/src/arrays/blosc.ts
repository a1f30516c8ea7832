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

/** For each block the first of the indices that lie in it, and for each index the next one in its block; -1 ends a chain. */
function chainedByBlock(
  indices: Int32Array,
  perBlock: number,
  blocks: number,
): { firsts: Int32Array; nexts: Int32Array } {
  const [firsts, nexts] = [new Int32Array(blocks).fill(-1), new Int32Array(indices.length)];
  for (let i = indices.length - 1; i >= 0; i--) {
    const block = Math.floor(indices[i] / perBlock);
    nexts[i] = firsts[block];
    firsts[block] = i;
  }
  return { firsts, nexts };
}

async function pickFromBlocks(
  { bytes, count, indices }: BloscRequest,
  view: DataView,
): Promise<Float32Array> {
  const { ZSTDDecoder } = await import("zstddec");
  const zstd = new ZSTDDecoder();
  await zstd.init();
  const perBlock = view.getUint32(8, true) / FLOAT_BYTES;
  if (!Number.isInteger(perBlock) || perBlock === 0) throw new Error("its blocks have no size");

  function unpack(block: number): Uint8Array {
    const size = FLOAT_BYTES * Math.min(perBlock, count - block * perBlock);
    const start = view.getUint32(HEADER_BYTES + 4 * block, true);
    const packed = bytes.subarray(start + 4, start + 4 + view.getUint32(start, true));
    // A block that would not shrink is stored as it is.
    const planes = packed.length === size ? packed : zstd.decode(packed, size);
    if (planes.length !== size) throw new Error("a block has the wrong size");
    return planes;
  }

  const bits = new Int32Array(indices.length);
  const { firsts, nexts } = chainedByBlock(indices, perBlock, Math.ceil(count / perBlock));
  for (const [block, first] of firsts.entries()) {
    if (first < 0) continue;
    const planes = unpack(block);
    const step = planes.length / FLOAT_BYTES;
    for (let i = first; i >= 0; i = nexts[i]) {
      const at = indices[i] - block * perBlock;
      bits[i] =
        planes[at] | (planes[at + step] << 8) | (planes[at + 2 * step] << 16) | (planes[at + 3 * step] << 24);
    }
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
