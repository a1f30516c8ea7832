import { existsSync } from "node:fs";
import { join } from "node:path";
import { TailcastError } from "@tailcast/core";
import type { Address } from "../objects/address";
import type { Objects, Patience, Range } from "../objects/objects";
import { isUrl, openObjects } from "../objects/open-objects";
import { ARCHIVES, DEFAULT_CATALOG, type Listing, lookUp } from "./catalog";
import { type IcechunkObjects, icechunkObjects } from "./icechunk";
import { type Fields, fieldsOf, readJson, textOf } from "./json";

/** The objects by which each kind of store is known. Icechunk's are those of its versions 2 and 1. */
const ICECHUNK_MARKS = ["repo", "refs/branch.main/ref.json"];
const ZARR_MARKS = { 3: "zarr.json", 2: ".zgroup" };

/** Whose the data are, and on which terms. A text is empty where the archive does not say. */
export interface Credit {
  readonly attribution: string;
  readonly licence: string;
  /** The addresses of the licence and of any further terms. */
  readonly terms: readonly string[];
}

/** A Zarr group of arrays. */
export interface Store {
  readonly objects: Objects;
  readonly version: 2 | 3;
  /** What the data set calls itself, wherever it is kept. */
  readonly id: string;
  readonly credit: Credit;
  /** The attributes of each array, by its name. It is empty for a store on a server without consolidated metadata. */
  contents(): Promise<Map<string, Fields>>;
  /** What another thread needs to get some bytes of an object. */
  find(key: string, range: Range): Promise<Address | Uint8Array | undefined>;
}

/** Whether a source is for `fetchRuns`, and no file or folder of forecasts. */
export function isArchive(source: string): boolean {
  const marks = [...Object.values(ZARR_MARKS), ...ICECHUNK_MARKS];
  return ARCHIVES.has(source) || isUrl(source) || marks.some((mark) => existsSync(join(source, mark)));
}

/** The attributes of a group or an array, if there is one. `path` is empty or ends in a slash. */
async function attributesAt(objects: Objects, version: 2 | 3, path: string): Promise<Fields | undefined> {
  if (version === 2) return readJson(objects, `${path}.zattrs`);
  const node = await readJson(objects, `${path}zarr.json`);
  return node && fieldsOf(node.attributes);
}

async function contentsOf(objects: Objects, version: 2 | 3, root: Fields): Promise<Map<string, Fields>> {
  const contents = new Map<string, Fields>();
  if (objects.list) {
    for (const name of (await objects.list()).filter((own) => own !== ZARR_MARKS[3]).sort()) {
      const attributes = await attributesAt(objects, version, `${name}/`);
      if (attributes) contents.set(name, attributes);
    }
    return contents;
  }
  const consolidated = version === 3 ? root.consolidated_metadata : await readJson(objects, ".zmetadata");
  for (const [key, node] of Object.entries(fieldsOf(fieldsOf(consolidated).metadata))) {
    if (version === 3) contents.set(key, fieldsOf(fieldsOf(node).attributes));
    else if (key.endsWith("/.zattrs")) contents.set(key.slice(0, -"/.zattrs".length), fieldsOf(node));
  }
  return contents;
}

async function groupIn(
  objects: Objects,
  version: 2 | 3,
  listing?: Listing,
): Promise<Omit<Store, "find"> | undefined> {
  const root = await readJson(objects, ZARR_MARKS[version]);
  if (!root) return undefined;
  const attributes = version === 3 ? fieldsOf(root.attributes) : ((await attributesAt(objects, 2, "")) ?? {});
  let contents: Promise<Map<string, Fields>> | undefined;
  return {
    objects,
    version,
    id: textOf(attributes, "dataset_id") || textOf(attributes, "title"),
    credit: {
      attribution: textOf(attributes, "attribution") || (listing?.attribution ?? ""),
      licence: textOf(attributes, "license") || (listing?.licence ?? ""),
      terms: listing?.terms ?? [],
    },
    contents() {
      contents ??= contentsOf(objects, version, root);
      return contents;
    },
  };
}

async function isIcechunk(objects: Objects): Promise<boolean> {
  for (const mark of ICECHUNK_MARKS) if (await objects.read(mark, { offset: 0, length: 1 })) return true;
  return false;
}

/** Lends `use` the store at a path or a URL, or that of a name in the catalogue. */
export async function withStore<Result>(
  source: string,
  { catalog = DEFAULT_CATALOG, timeout, retries }: Patience & { readonly catalog?: string },
  use: (store: Store) => Promise<Result>,
): Promise<Result> {
  const patience = { timeout, retries };
  const id = ARCHIVES.get(source);
  const listing = id === undefined ? undefined : await lookUp(id, catalog, patience);
  const location = listing?.location ?? source;
  const plain = await openObjects(location, patience);
  let inner: IcechunkObjects | undefined;
  try {
    let store = await groupIn(plain, 3, listing);
    if (!store && (await isIcechunk(plain))) inner = await icechunkObjects(plain, location, patience);
    store ??= await (inner ? groupIn(inner, 3, listing) : groupIn(plain, 2, listing));
    const find: Store["find"] = inner?.find ?? (async (key, range) => ({ location, patience, key, range }));
    if (store) return await use({ ...store, find });
    throw new TailcastError(
      "FILE",
      `no Zarr store or Icechunk repository is found at ${plain.name}; check the path or address, or give one of the names ${[...ARCHIVES.keys()].join(", ")}`,
    );
  } finally {
    await Promise.all([plain.close(), inner?.close()]);
  }
}
