import { type ErrorCode, messageOf, TailcastError } from "@tailcast/core";
import { runTask, type Task } from "@tailcast/forecast";
import { loadOptions } from "./input/methods";
import type { ModelFlags } from "./options";

/** What came of a task. An error goes as data, since a thrown one loses its code between threads. */
export type Outcome =
  { readonly result: unknown } | { readonly message: string; readonly code: ErrorCode | undefined };

/** The entry of a worker thread. */
export default async function work({ task, flags }: { task: Task; flags: ModelFlags }): Promise<Outcome> {
  try {
    return { result: runTask(task, await loadOptions(flags)) };
  } catch (error) {
    return { message: messageOf(error), code: error instanceof TailcastError ? error.code : undefined };
  }
}
