import { stat } from "node:fs/promises";
import { TailcastError } from "@tailcast/core";
import { checkWritable } from "@tailcast/io/node";

/** Fails before any long work if an output cannot be written, or would replace an input. */
export async function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly string[],
): Promise<void> {
  const identity = (path: string): Promise<string> =>
    stat(path).then(
      ({ dev, ino }) => `${dev}:${ino}`,
      () => path,
    );
  const taken = await Promise.all(inputs.map(identity));
  for (const output of outputs) {
    if (output === undefined || output === "-") continue;
    if (taken.includes(await identity(output))) {
      throw new TailcastError(
        "BAD_OPTION",
        `${output} is already an input or an output; choose another name`,
      );
    }
    taken.push(await identity(output));
    await checkWritable(output);
  }
}
