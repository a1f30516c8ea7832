// The entry of the threads that threads.ts starts.

import { TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import { pickFromBlosc } from "./arrays/blosc";
import { askIcechunk } from "./store/icechunk-session";
import type { Outcome } from "./threads";

const JOBS = { askIcechunk, pickFromBlosc, answer: () => true };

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
