import { TailcastError } from "@tailcast/core";
import { MARK_CODES, nearestName } from "@tailcast/core/internal";
import type { ModelFlags, RunFlags } from "./options";
import { WARNING_CODES } from "./warning-codes";

async function hasPlugin(flags: ModelFlags): Promise<boolean> {
  let isFound = false;
  const onModule = (): void => {
    isFound = true;
  };
  await (await import("./input/methods")).loadOptions(flags, { isForModel: true, onModule });
  return isFound;
}

/** Refuses a misspelt code. A plugin may warn with any code of its own, and shards pass such warnings on to `merge`. */
export async function checkAllowedCodes(command: string, flags: RunFlags & ModelFlags): Promise<void> {
  const known = [...WARNING_CODES, ...MARK_CODES];
  const unknown = flags.allow?.find((code) => !known.includes(code));
  if (unknown === undefined || command === "merge") return;
  // The --threshold of return-levels is an amount, and no plugin.
  if (command !== "return-levels" && (await hasPlugin(flags))) return;
  throw new TailcastError(
    "BAD_OPTION",
    `no warning or mark has the code ${unknown}; the nearest is ${nearestName(unknown, known).name}.`,
  );
}
