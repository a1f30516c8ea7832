import { fit, saveModel } from "@tailcast/forecast";
import type { DataFlags, ModelFlags, RunFlags } from "../flags";
import { about, checkOutputs, readData } from "../input";
import { emit, printNotes } from "../output";
import { loadPlugins } from "../plugins";
import { showProgress } from "../progress";

interface Flags extends DataFlags, ModelFlags, RunFlags {
  readonly method?: string;
  readonly out: string;
}

export async function run(files: readonly string[], flags: Flags): Promise<void> {
  await checkOutputs([flags.out], [...files, ...(flags.observations ?? [])]);
  const options = { ...flags, ...(await loadPlugins(flags)) };
  const { table } = await readData(files, flags, {
    predictor: flags.predictor,
    covariates: flags.covariates,
  });
  const model = await about(files, () => fit(table, options, showProgress("groups", flags)));
  await emit(saveModel(model), flags.out);
  const groups = `${model.groups.length} ${model.groups.length === 1 ? "group" : "groups"}`;
  printNotes([...model.notes, `saved ${model.method.name} for ${groups} to ${flags.out}`], flags);
}
