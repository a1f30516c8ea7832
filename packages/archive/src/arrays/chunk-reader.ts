import { sizeOf } from "@tailcast/io/internal";
import type * as Zarr from "zarrita";
import type { Threads } from "../threads";
import { type ReadOptions, type StoredArray, stridesOf, unpack } from "./stored-array";
import { AS_STORED } from "./zarrita";

/** Takes numbers out of the chunks of an array. A chunk is named by its place along each dimension. */
export interface ChunkReader {
  /** The bytes that a chunk takes, or 0 if it was never written. It is NaN where only a download would tell. */
  sizeOf(chunk: number[]): Promise<number>;
  /** The values at the indices that `locate` gives for the chunk's strides; nothing if it was never written. */
  read(
    chunk: number[],
    locate: (strides: readonly number[]) => Int32Array,
  ): Promise<Float64Array | undefined>;
}

/** The key of a shard, and the range of a chunk in it. */
type Place = Parameters<NonNullable<ReadOptions["found"]>>;

function shardingOf({ codecs }: Zarr.ArrayMetadata): Record<string, unknown> | undefined {
  return codecs.length === 1 && codecs[0].name === "sharding_indexed" ? codecs[0].configuration : undefined;
}

/** Whether an array is float32 packed by Blosc, in shards with their index at the end, as large archives are. */
function isShardedBlosc(metadata: Zarr.ArrayMetadata): boolean {
  const { codecs = [], index_location = "end" } = shardingOf(metadata) ?? {};
  const steps = (codecs as Zarr.CodecMetadata[]).map(
    ({ name, configuration }) => configuration?.endian ?? name,
  );
  return metadata.data_type === "float32" && index_location === "end" && steps.join() === "little,blosc";
}

/** zarrita finds a chunk, and a thread downloads it and unpacks what is wanted. Only that small part comes to this thread. */
async function bloscReader(
  array: StoredArray,
  metadata: Zarr.ArrayMetadata,
  threads: Threads,
): Promise<ChunkReader> {
  const configuration = { ...shardingOf(metadata), codecs: [{ name: AS_STORED, configuration: {} }] };
  const reader = await array.open({ ...metadata, codecs: [{ name: "sharding_indexed", configuration }] });

  async function placeOf(chunk: number[]): Promise<Place | undefined> {
    let place: Place | undefined;
    const options: ReadOptions = {
      found(...own) {
        place = own;
      },
    };
    await reader.getChunk(chunk, options);
    return place;
  }

  return {
    sizeOf: async (chunk) => (await placeOf(chunk))?.[1].length ?? 0,
    async read(chunk, locate) {
      const place = await placeOf(chunk);
      const source = place && (await array.find(...place));
      if (!source) return undefined;
      const indices = locate(stridesOf(array.chunks));
      const stored = (await threads.run("readChunk", { source, count: sizeOf(array.chunks), indices })) as
        | Float32Array
        | undefined;
      return stored && unpack(new Float64Array(stored), array, reader.fillValue);
    },
  };
}

async function plainReader(array: StoredArray): Promise<ChunkReader> {
  const reader = await array.open();
  const count = sizeOf(array.chunks);
  return {
    sizeOf: () => Promise.resolve(Number.NaN),
    async read(chunk, locate) {
      const { data, stride } = await reader.getChunk(chunk);
      if (data.length !== count) throw new Error("it has the wrong size");
      const numbers = data as Float64Array;
      // An absent chunk is all fill. With a fill of 0, that would pass for a dry forecast.
      const fill = Number(reader.fillValue ?? 0);
      if (numbers.every((stored) => Object.is(Number(stored), fill))) return undefined;
      return unpack(
        new Float64Array(locate(stride)).map((index) => Number(numbers[index])),
        array,
        fill,
      );
    },
  };
}

export function chunkReader(array: StoredArray, threads: Threads): Promise<ChunkReader> {
  const { metadata } = array;
  return metadata && isShardedBlosc(metadata) ? bloscReader(array, metadata, threads) : plainReader(array);
}
