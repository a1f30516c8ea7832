// The entry of the threads that threads.ts starts.

import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import { type BloscRequest, pickFromBlosc } from "./arrays/blosc";
import { type Address, withBytesAt } from "./objects/address";
import { askIcechunk } from "./store/icechunk-session";
import type { Outcome } from "./threads";

async function readChunk({
  source,
  ...wanted
}: Omit<BloscRequest, "bytes"> & { source: Address | Uint8Array }): Promise<Float32Array | undefined> {
  const pick = (bytes: Uint8Array): Promise<Float32Array> => pickFromBlosc({ bytes, ...wanted });
  return source instanceof Uint8Array ? pick(source) : withBytesAt(source, pick);
}

const JOBS = { askIcechunk, readChunk, answer: () => true };

export default async function perform({
  job,
  input,
}: {
  job: keyof typeof JOBS;
  input: never;
}): Promise<Outcome> {
  try {
    return { result: await JOBS[job](input) };
  } catch (error) {
    return { code: error instanceof TailcastError ? error.code : undefined, message: messageOf(error) };
  }
}
