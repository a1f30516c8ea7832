// `askIcechunk` runs in a thread of its own, which icechunk.ts starts.

import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import { lostObject } from "../objects/address";
import type { Objects, Patience, Range } from "../objects/objects";
import { openObjects } from "../objects/open-objects";

/** A read, or without a key the list of the names at the top. */
export interface IcechunkRequest {
  readonly location: string;
  readonly patience: Patience;
  readonly key?: string;
  readonly range?: Range;
}

/** Where the bytes of a range start, among the repository's own objects. */
export interface Whereabouts {
  readonly path: string;
  readonly offset: number;
}

/** What is used of Icechunk's store. */
interface Store {
  get(key: string): Promise<Uint8Array | null>;
  getRange(key: string, range: Range): Promise<Uint8Array | null>;
  listDir(prefix: string): Promise<string[]>;
}

interface Wanted {
  readonly path: string;
  readonly rangeStart?: number;
  readonly rangeEnd?: number;
}

let opening: Promise<Store> | undefined;
/** Icechunk wraps the errors of its storage in its own, so the first is kept here. */
let failure: unknown;

/** What the probe that is under way has found, and the probe that the next must wait for. */
let found: Whereabouts | undefined;
let probing: Promise<unknown> = Promise.resolve();

/** Icechunk asks for these to learn which version a repository is. Any other object that it asks for must exist. */
const MAY_BE_ABSENT = /^(?:repo|config\.yaml|refs\/.*)$/;

async function download(objects: Objects, { path, rangeStart = 0, rangeEnd }: Wanted): Promise<Buffer> {
  const range = rangeEnd === undefined ? undefined : { offset: rangeStart, length: rangeEnd - rangeStart };
  if (range?.length === 1 && path.startsWith("chunks/")) {
    found = { path, offset: rangeStart };
    return Buffer.alloc(1);
  }
  const bytes = await objects.read(path, range).catch((error: unknown) => {
    failure ??= error;
    throw error;
  });
  if (bytes)
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).subarray(range ? 0 : rangeStart);
  if (!MAY_BE_ABSENT.test(path)) failure ??= lostObject(objects, path);
  throw new Error(`ObjectNotFound: ${path}`);
}

/** The WebAssembly build runs wherever Node does. The native one needs a newer C library than many servers have. */
async function openStore({ location, patience }: IcechunkRequest): Promise<Store> {
  const { default: icechunk } = await import("@earthmover/icechunk-wasm32-wasi").catch((cause: unknown) => {
    const problem = `Icechunk needs the package @earthmover/icechunk-wasm32-wasi, which could not be loaded (${messageOf(cause)})`;
    throw new TailcastError("FILE", `${problem}; install it beside Tailcast`);
  });
  const objects = await openObjects(location, patience);
  const refuse = (): Promise<never> => Promise.reject(new Error("the repository is only read by key"));
  // The declared types leave out each callback's first argument, which is for an error.
  const storage = icechunk.Storage.newCustom({
    canWrite: async () => false,
    getObjectRange: async (_: unknown, wanted: Wanted) => ({
      data: await download(objects, wanted),
      version: {},
    }),
    getObjectConditional: async (_: unknown, { path }: Wanted) => ({
      kind: "modified",
      data: await download(objects, { path }),
      newVersion: {},
    }),
    getObjectLastModified: refuse,
    listObjects: refuse,
    putObject: refuse,
    copyObject: refuse,
    deleteBatch: refuse,
  } as never);
  const repository = await icechunk.Repository.open(storage, { caching: { numBytesChunks: 0 } });
  return (await repository.readonlySession({ branch: "main" })).store;
}

/**
 * Asks Icechunk for one byte of a chunk, to see where it looks. It gives nothing for a chunk that is absent, or is kept in
 * its manifest.
 */
function probe(store: Store, key: string, offset: number): Promise<Whereabouts | undefined> {
  const result = probing.then(async () => {
    found = undefined;
    await store.getRange(key, { offset, length: 1 });
    return found;
  });
  probing = result.catch(() => undefined);
  return result;
}

/**
 * Answers from the snapshot at which the branch `main` stood when it was first asked. Of a range from an offset it
 * gives only the whereabouts, since megabytes would be copied many times on their way through WebAssembly.
 */
export async function askIcechunk(
  request: IcechunkRequest,
): Promise<Uint8Array | Whereabouts | string[] | undefined> {
  const { key, range } = request;
  try {
    opening ??= openStore(request);
    const store = await opening;
    if (key === undefined) return await store.listDir("");
    const whereabouts = range && "offset" in range ? await probe(store, key, range.offset) : undefined;
    return whereabouts ?? (await (range ? store.getRange(key, range) : store.get(key))) ?? undefined;
  } catch (cause) {
    throw failure ?? cause;
  }
}
