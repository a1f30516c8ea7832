import type { ReadOptions } from "../../options/read-options";
import type { RawTableBuilder } from "../../raw/raw-table";
import { openClassic } from "./classic";
import type { Dataset } from "./dataset";
import { withHdf5 } from "./hdf5";
import { tabulate } from "./tabulate";

/** Reads NetCDF 3 or 4, in CF's or verif's form. Each format's library is loaded only when it is met. */
export async function readNetcdf(
  name: string,
  bytes: Uint8Array,
  builder: RawTableBuilder,
  options: ReadOptions,
): Promise<void> {
  const use = (dataset: Dataset): void => tabulate(dataset, bytes.length, builder, options);
  const isClassic = String.fromCharCode(...bytes.subarray(0, 3)) === "CDF";
  if (isClassic) use(await openClassic(name, bytes));
  else await withHdf5(name, bytes, use);
}
