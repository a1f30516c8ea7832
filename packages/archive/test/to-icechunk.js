// `node to-icechunk.js STORE REPOSITORY` commits a Zarr store to an Icechunk repository, with Icechunk's own package.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import icechunk from "@earthmover/icechunk-wasm32-wasi";

const [store, repository] = process.argv.slice(2);
const version = { etag: "1" };

function read(path) {
  if (!existsSync(join(repository, path))) throw new Error(`ObjectNotFound: ${path}`);
  return readFileSync(join(repository, path));
}

function write(path, data) {
  mkdirSync(dirname(join(repository, path)), { recursive: true });
  writeFileSync(join(repository, path), data);
  return { kind: "updated", newVersion: version };
}

const storage = icechunk.Storage.newCustom({
  canWrite: async () => true,
  getObjectRange: async (_, { path, rangeStart, rangeEnd }) => ({
    data: read(path).subarray(rangeStart, rangeEnd),
    version,
  }),
  getObjectConditional: async (_, { path }) => ({ kind: "modified", data: read(path), newVersion: version }),
  putObject: async (_, { path, data }) => write(path, data),
  copyObject: async (_, { from, to }) => write(to, read(from)),
  listObjects: async () => [],
  deleteBatch: async () => ({ deletedObjects: 0, deletedBytes: 0 }),
  getObjectLastModified: async () => new Date(),
});
const session = await (await icechunk.Repository.openOrCreate(storage)).writableSession("main");
const keys = readdirSync(store, { recursive: true }).filter((path) => statSync(join(store, path)).isFile());
// A chunk can be set only once its array is there.
for (const key of keys.sort(
  (a, b) => b.endsWith("zarr.json") - a.endsWith("zarr.json") || a.length - b.length,
))
  await session.store.set(key.replaceAll(sep, "/"), readFileSync(join(store, key)));
await session.commit("Add runs");
process.exit();
