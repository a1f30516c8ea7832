import { type FitInputs, readingNeeds } from "@tailcast/core/internal";
import type { Model } from "@tailcast/forecast";
import type { ModelLike, Reading } from "@tailcast/io";
import { readFiles } from "@tailcast/io/node";
import { DATA_KEYS } from "../data-flags";
import { type DataFlags, inFlags, type ModelFlags, only, type RunFlags, type ShardFlags } from "../options";
import { printRemarks } from "../output/print";
import { lazyGribReader } from "./grib";

/** The columns that a method needs as numbers, or the fitted model that the forecasts are for, or the one that made them. */
type Needs = FitInputs | { readonly model: Model } | { readonly issuedBy: ModelLike };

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
      ...only(flags, [...DATA_KEYS, "region"]),
      ...("model" in needs || "issuedBy" in needs ? needs : readingNeeds(needs)),
      shard,
      sharedMemory,
      grib: lazyGribReader(files, flags),
    }),
  );
  printRemarks(reading.remarks, flags);
  return reading;
}
