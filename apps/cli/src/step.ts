// The entry of the process that does one step of a morning. morning/step-process.ts starts it.

import type { Flags as FetchFlags } from "./commands/fetch";
import { failureText } from "./failure";
import type { Input, Name, Outcome, Result } from "./morning/protocol";
import { keepRemark, remarksSaid } from "./output/said";

const STEPS: { readonly [Step in Name]: (input: Input<Step>) => Promise<Result<Step>> } = {
  check: async (input) => (await import("./steps/check")).check(input),
  fit: async (input) => (await import("./steps/fit")).fit(input),
  predict: async (input) => (await import("./steps/predict")).predict(input),
  async fetch({ source, flags }) {
    const [{ fetchAloud }, { inFlags }] = [await import("./commands/fetch"), await import("./options")];
    inFlags(await fetchAloud(source, flags as unknown as FetchFlags)).remarks.forEach(keepRemark);
  },
  async verify({ files, flags }) {
    await (await import("./commands/verify")).run(files, flags);
  },
};

async function perform<Step extends Name>(name: Step, input: Input<Step>): Promise<Outcome<Step>> {
  try {
    return { result: await STEPS[name](input), remarks: remarksSaid() };
  } catch (error) {
    return { error: failureText(error), remarks: remarksSaid() };
  }
}

process.stderr.on("error", () => undefined);
// The morning was killed, and nobody waits for this step.
process.on("disconnect", () => process.exit(1));
process.once("message", async ({ name, input }: { name: Name; input: Input<Name> }) => {
  const outcome = await perform(name, input);
  // A plugin may have left a timer, which would keep the process alive.
  process.stdout.write("", () => process.send?.(outcome, () => process.exit()));
});
