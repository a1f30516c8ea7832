import { isFromMembers } from "@tailcast/core/internal";
import type { Model } from "@tailcast/forecast";
import type { Reading } from "@tailcast/io";
import { type ReadFilesOptions, readFiles } from "@tailcast/io/node";
import { DATA_KEYS } from "../data-flags";
import { type DataFlags, inFlags, type ModelFlags, only, type RunFlags, type ShardFlags } from "../options";
import { printRemarks } from "../output/print";
import { lazyGribReader } from "./grib";

/** The columns that a method needs as numbers, or the fitted model that the forecasts are for. */
type Needs = Pick<ModelFlags, "predictor" | "covariates" | "variable"> | { readonly model: Model };

function optionsFor(needs: Needs): ReadFilesOptions {
  if ("model" in needs) return needs;
  const { predictor, covariates = [], variable } = needs;
  const isColumn = predictor !== undefined && !isFromMembers(predictor);
  return {
    variable,
    predictor: isColumn ? predictor : undefined,
    numeric: [...(isColumn ? [predictor] : []), ...covariates],
  };
}

/** The one way in for data: reads the files, and says what was understood. */
export async function readData(
  files: readonly string[],
  flags: DataFlags & RunFlags & ShardFlags & Pick<ModelFlags, "by">,
  needs: Needs,
  sharedMemory = false,
): Promise<Reading> {
  const shard = flags.shard && { ...flags.shard, by: flags.by };
  const reading = inFlags(
    await readFiles(files, {
      ...only(flags, DATA_KEYS),
      ...optionsFor(needs),
      shard,
      sharedMemory,
      grib: lazyGribReader(files, flags),
    }),
  );
  printRemarks(reading.remarks, flags);
  return reading;
}
