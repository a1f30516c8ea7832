import { TailcastError } from "@tailcast/core";
import { sizeOf } from "@tailcast/io/internal";
import type * as Zarr from "zarrita";
import type { Objects, Range } from "../objects/objects";
import { type Fields, fieldsOf, readJson } from "../store/json";
import type { Store } from "../store/open-store";
import { CHECKED_CRC32C, loadZarrita, reasonOf } from "./zarrita";

/** What zarrita hands on to its store. With `found`, a chunk in a shard is not read, and only its place is told. */
export interface ReadOptions extends Zarr.GetOptions {
  found?(key: string, range: { readonly offset: number; readonly length: number }): void;
}

export type ZarrArray = Zarr.Array<Zarr.NumberDataType | Zarr.BigintDataType, Zarr.AsyncReadable>;

/** An array of numbers in a store. */
export interface StoredArray {
  readonly name: string;
  /** What messages call it. */
  readonly subject: string;
  readonly attributes: Fields;
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** The shape of the least part that can be read. */
  readonly chunks: readonly number[];
  /** Its zarr.json, in version 3. */
  readonly metadata?: Zarr.ArrayMetadata;
  readonly find: Store["find"];
  /** A reader, if need be by other metadata. It keeps the index of each shard that it meets. */
  open(metadata?: Zarr.ArrayMetadata): Promise<ZarrArray>;
}

/** The objects as zarrita wants them. An array's metadata are `known`, so that a further reader costs no request. */
function readable(objects: Objects, known: ReadonlyMap<string, unknown>): Zarr.AsyncReadable {
  async function read(path: string, range?: Range): Promise<Uint8Array | undefined> {
    const bytes = await objects.read(path.slice(1), range);
    // zarrita aligns bytes by `slice`, which on a Buffer makes no copy.
    return bytes && new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }
  return {
    async get(path) {
      if (!known.has(path)) return read(path);
      const text = JSON.stringify(known.get(path), (_, value) =>
        value === "crc32c" ? CHECKED_CRC32C : value,
      );
      return new TextEncoder().encode(text);
    },
    async getRange(path, range: Range, { found }: ReadOptions = {}) {
      if (!found || "suffixLength" in range) return read(path, range);
      found(path.slice(1), range);
      return new Uint8Array();
    },
  };
}

/** How far apart neighbours lie along each dimension, if the last runs fastest. */
export function stridesOf(shape: readonly number[]): number[] {
  return shape.map((_, i) => sizeOf(shape.slice(i + 1)));
}

/** The error for what zarrita could not make sense of. */
export function unreadable(subject: string, cause: unknown): TailcastError {
  if (cause instanceof TailcastError) return cause;
  const message = `${subject} is damaged, or of a kind that is not read (${reasonOf(cause)}); check that xarray opens it, and write it again with Blosc`;
  return new TailcastError("BAD_DATA", message, { cause });
}

/** The array of this name, if the store has one. */
export async function openArray(
  { objects, version, find }: Store,
  name: string,
): Promise<StoredArray | undefined> {
  if (!/^\w[\w.-]*$/.test(name)) return undefined;
  const zarr = await loadZarrita();
  const key = `/${name}/${version === 3 ? "zarr.json" : ".zarray"}`;
  const own = await readJson(objects, key.slice(1));
  if (!own || own.node_type === "group") return undefined;
  const attributes = fieldsOf(version === 3 ? own.attributes : await readJson(objects, `${name}/.zattrs`));
  const subject = `${objects.name}, array "${name}"`;

  async function open(metadata: unknown = own): Promise<ZarrArray> {
    const known = new Map([
      [key, metadata],
      [`/${name}/.zattrs`, attributes],
    ]);
    const location = zarr.root(readable(objects, known)).resolve(name);
    const kind = { kind: "array" } as const;
    const array = await (version === 3 ? zarr.open.v3(location, kind) : zarr.open.v2(location, kind));
    if (array.is("number") || array.is("bigint")) return array;
    throw new Error("it holds no numbers");
  }

  const { dimensionNames, shape, chunks } = await open().catch((cause: unknown) => {
    throw unreadable(subject, cause);
  });
  const areSizes = (sizes: unknown, least: number): boolean =>
    Array.isArray(sizes) &&
    sizes.length === shape.length &&
    sizes.every((n) => Number.isInteger(n) && n >= least);
  if (!areSizes(shape, 0) || !areSizes(chunks, 1)) throw unreadable(subject, "it has no shape");
  const dimensions = Array.isArray(dimensionNames) ? dimensionNames.map(String) : [];
  if (dimensions.length !== shape.length) throw unreadable(subject, "its dimensions have no names");
  const metadata = version === 3 ? (own as Zarr.ArrayMetadata) : undefined;
  return { name, subject, attributes, dimensions, shape, chunks, metadata, find, open };
}

/** Turns stored numbers into their values, in place, and those that mark a missing one into NaN. A `fill` of 0 is a value. */
export function unpack(numbers: Float64Array, { attributes }: StoredArray, fill: unknown): Float64Array {
  const numberOr = (value: unknown, otherwise: number): number =>
    typeof value === "number" ? value : otherwise;
  const [scale, offset] = [numberOr(attributes.scale_factor, 1), numberOr(attributes.add_offset, 0)];
  // In version 3, xarray writes a _FillValue that is no whole number as its eight bytes in Base64.
  const coded = Buffer.from(typeof attributes._FillValue === "string" ? attributes._FillValue : "", "base64");
  const marks = [Number(fill) || undefined, attributes._FillValue, attributes.missing_value]
    .concat(coded.length === 8 ? coded.readDoubleLE() : [])
    .flatMap((mark) => (typeof mark === "number" && !Number.isNaN(mark) ? [mark, Math.fround(mark)] : []));
  for (const mark of [...marks, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY])
    for (let i = numbers.indexOf(mark); i >= 0; i = numbers.indexOf(mark, i)) numbers[i] = Number.NaN;
  for (let i = 0; i < numbers.length; i++) numbers[i] = numbers[i] * scale + offset;
  return numbers;
}

/** All the values of a small array, with the last dimension running fastest. */
export async function valuesOf(array: StoredArray): Promise<Float64Array> {
  if (array.shape.includes(0)) return new Float64Array();
  const zarr = await loadZarrita();
  try {
    const reader = await array.open();
    const { data } = await zarr.get(reader);
    return unpack(Float64Array.from(data as ArrayLike<number | bigint>, Number), array, reader.fillValue);
  } catch (cause) {
    throw unreadable(array.subject, cause);
  }
}
