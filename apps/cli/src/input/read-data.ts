import type { Reading } from "@tailcast/io";
import { readFiles } from "@tailcast/io/node";
import {
  DATA_KEYS,
  type DataFlags,
  inFlags,
  type ModelFlags,
  only,
  type RunFlags,
  type ShardFlags,
} from "../options";
import { printNotes, printWarnings } from "../output/print";

/** The columns that a model needs as numbers, the unit that it was fitted in, and whether each row is wanted. */
interface Needs {
  readonly predictor?: string;
  readonly covariates?: readonly string[];
  readonly toUnits?: string;
  readonly keepRepeats?: boolean;
}

/** The one way in for data: reads the files, and says what was understood. */
export async function readData(
  files: readonly string[],
  flags: DataFlags & RunFlags & ShardFlags & Pick<ModelFlags, "by">,
  { predictor, covariates = [], toUnits, keepRepeats }: Needs,
): Promise<Reading> {
  const isColumn = predictor !== undefined && !/^(max|mean|trimmed-mean|rank:.*)$/.test(predictor);
  const reading = inFlags(
    await readFiles(files, {
      ...only(flags, DATA_KEYS),
      keepRepeats,
      predictor: isColumn ? predictor : undefined,
      toUnits,
      shard: flags.shard && { ...flags.shard, by: flags.by },
      numeric: [...(isColumn ? [predictor] : []), ...covariates],
    }),
  );
  printNotes(reading.notes, flags);
  printWarnings(reading.warnings);
  return reading;
}
