// c-blosc, as numcodecs has it, packs the chunks.
import { createRandom } from "@tailcast/core";
import fc from "fast-check";
import Blosc from "numcodecs/blosc";
import { expect, test } from "vitest";
import { pickFromBlosc } from "./blosc";

const KINDS = {
  rain: (random) => Math.max(0, Math.round(20 * random() - 12)) / 1024,
  noise: (random) => new Float32Array(Uint32Array.of(random() * 2 ** 32).buffer)[0],
  // Some blocks shrink and others do not.
  patches: (random, i) => (i & 4096 ? Number.NaN : KINDS.noise(random)),
};

test("pickFromBlosc gives the packed numbers, for any compressor, shuffle and size of block", async () => {
  const settings = fc.record({
    count: fc.integer({ min: 1, max: 50_000 }),
    kind: fc.constantFrom(...Object.keys(KINDS)),
    compressor: fc.constantFrom("zstd", "zstd", "zstd", "lz4", "zlib"),
    shuffle: fc.constantFrom(1, 1, 1, 0, 2),
    blockSize: fc.constantFrom(0, 1024, 4000, 16_384),
    seed: fc.nat(),
  });
  const property = fc.asyncProperty(
    settings,
    async ({ count, kind, compressor, shuffle, blockSize, seed }) => {
      const random = createRandom(seed);
      const numbers = Float32Array.from({ length: count }, (_, i) => KINDS[kind](random, i));
      const bytes = await new Blosc(3, compressor, shuffle, blockSize).encode(new Uint8Array(numbers.buffer));
      const indices = Int32Array.of(count - 1, 0, ...Array.from({ length: 50 }, () => random() * count));
      expect([...(await pickFromBlosc({ bytes, count, indices }))]).toEqual(
        Array.from(indices, (i) => numbers[i]),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test("pickFromBlosc refuses a chunk of another size, a cut one and a damaged block", async () => {
  const [count, indices] = [5000, Int32Array.of(0)];
  const bytes = await new Blosc(3, "zstd", 1).encode(
    new Uint8Array(new Float32Array(count).map((_, i) => i).buffer),
  );
  await expect(pickFromBlosc({ bytes, count: count + 1, indices })).rejects.toThrow("wrong size");
  await expect(pickFromBlosc({ bytes: bytes.subarray(0, -1), count, indices })).rejects.toThrow("wrong size");
  await expect(pickFromBlosc({ bytes: bytes.fill(0, 24, 40), count, indices })).rejects.toThrow(
    "a block has",
  );
});
