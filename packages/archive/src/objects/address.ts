import { TailcastError } from "@tailcast/core";
import { lengthOf, type Objects, type Patience, type Range } from "./objects";
import { openObjects } from "./open-objects";

/** Where some bytes lie, as plain data, so that another thread can read them. */
export interface Address {
  readonly location: string;
  readonly patience: Patience;
  readonly key: string;
  readonly range: Range;
  /** Set if a repository refers to the object, so that it must be there. */
  readonly isReferred?: boolean;
}

export function lostObject({ name }: Objects, key: string): TailcastError {
  return new TailcastError(
    "FILE",
    `${name}/${key} is not found (404), though the repository refers to it; try again later, or tell its keepers`,
  );
}

export async function readAt(
  objects: Objects,
  { key, range, isReferred }: Address,
  room?: Uint8Array,
): Promise<Uint8Array | undefined> {
  const bytes = await objects.read(key, range, room);
  if (!bytes && isReferred) throw lostObject(objects, key);
  return bytes;
}

let opening: Promise<Objects> | undefined;
/** Buffers that are free to be used again. A new one for each chunk would keep the collector busy. */
const spares: Uint8Array[] = [];

/** Lends `use` the bytes, in a thread that serves one location, and keeps its connections until it is ended. */
export async function withBytesAt<Result>(
  address: Address,
  use: (bytes: Uint8Array) => Promise<Result>,
): Promise<Result | undefined> {
  opening ??= openObjects(address.location, address.patience);
  const [length, spare] = [lengthOf(address.range), spares.pop()];
  const buffer = spare && spare.length >= length ? spare : new Uint8Array(length);
  const bytes = await readAt(await opening, address, buffer.subarray(0, length));
  const result = bytes && (await use(bytes));
  spares.push(buffer);
  return result;
}
