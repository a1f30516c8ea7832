import { stat } from "node:fs/promises";
import { TailcastError } from "@tailcast/core";
import { loadModel, type Model } from "@tailcast/forecast";
import type { Reading } from "@tailcast/io";
import { checkWritable, readFiles, readText } from "@tailcast/io/node";
import type { DataFlags, ModelFlags, PluginFlags, RunFlags, ShardFlags } from "../flags";
import { printNotes, printWarnings } from "../output/print";
import { loadPlugins } from "./plugins";

/** The columns that a model needs as numbers, and the unit that it was fitted in. */
interface Needs {
  readonly predictor?: string;
  readonly covariates?: readonly string[];
  readonly units?: string;
}

/** The one way in for data: reads the files, and says what was understood. */
export async function readData(
  files: readonly string[],
  flags: DataFlags & RunFlags & ShardFlags & Pick<ModelFlags, "by">,
  { predictor, covariates = [], units }: Needs = {},
): Promise<Reading> {
  const isColumn = predictor !== undefined && !/^(max|mean|trimmed-mean|rank:.*)$/.test(predictor);
  const reading = await readFiles(files, {
    ...flags,
    predictor: isColumn ? predictor : undefined,
    toUnits: units,
    shard: flags.shard && { ...flags.shard, by: flags.by },
    numeric: [...(isColumn ? [predictor] : []), ...covariates],
  });
  printNotes(reading.notes, flags);
  printWarnings(reading.warnings);
  return reading;
}

/** Runs a step, and puts the files' names before an error about their content. */
export async function about<Result>(
  files: readonly string[],
  step: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await step();
  } catch (cause) {
    if (!(cause instanceof TailcastError) || !["BAD_DATA", "TOO_FEW_ROWS", "BAD_MODEL"].includes(cause.code))
      throw cause;
    const name = files.length > 2 ? `${files[0]} and ${files.length - 1} more files` : files.join(" and ");
    throw new TailcastError(cause.code, `${name}: ${cause.message}`, { cause });
  }
}

export async function readModel(
  path: string,
  flags: PluginFlags & RunFlags & Pick<ModelFlags, "variable" | "covariates">,
): Promise<Model> {
  const text = await readText(path);
  const plugins = await loadPlugins(flags);
  const model = await about([path], () => loadModel(text, plugins));
  const { variable, covariates } = model.settings;
  if (flags.variable !== undefined && flags.variable !== variable)
    throw new TailcastError(
      "BAD_OPTION",
      `--variable is ${flags.variable}, but ${path} is a model of ${variable}; drop the flag, or fit again`,
    );
  if (flags.covariates)
    printNotes([`the model's own covariates are used: ${covariates.join(", ") || "none"}`], flags);
  return model;
}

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
