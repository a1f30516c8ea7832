/** "GCOL", version 1 and three reserved bytes. */
const SIGNATURE = [0x47, 0x43, 0x4f, 0x4c, 1, 0, 0, 0];

/** A heap and each object in it start with 16 bytes, of which the last 8 give the size. */
const [HEADER, SIZE_AT] = [16, 8];

/**
 * Whether an HDF5 file has a global heap, the store of strings and dimension lists, with an entry of
 * no length. These heaps have no checksum, and the HDF5 library reads such an entry again for ever.
 */
export function hasEndlessHeap(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const sizeAt = (at: number): number => view.getUint32(at + SIZE_AT, true);
  for (let start = bytes.indexOf(SIGNATURE[0]); start >= 0; start = bytes.indexOf(SIGNATURE[0], start + 1)) {
    if (start + HEADER > bytes.length || SIGNATURE.some((byte, i) => bytes[start + i] !== byte)) continue;
    const end = Math.min(start + sizeAt(start), bytes.length);
    for (let at = start + HEADER; at + HEADER <= end; ) {
      // Object 0 is the free space, whose size counts its header. Others are padded to 8 bytes.
      const step =
        view.getUint16(at, true) === 0 ? sizeAt(at) : (HEADER + 8 * Math.ceil(sizeAt(at) / 8)) >>> 0;
      if (step === 0) return true;
      at += step;
    }
    start = Math.max(start, end - 1);
  }
  return false;
}
