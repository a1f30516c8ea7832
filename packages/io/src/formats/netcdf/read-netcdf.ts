import type { RawTableBuilder } from "../../raw-table";
import type { ReadOptions } from "../../read-options";
import type { Dataset } from "./dataset";
import { tabulate } from "./tabulate";

/** Reads NetCDF 3 or 4, in CF's or verif's form. Each format's library is loaded only when it is met. */
export async function readNetcdf(
  name: string,
  bytes: Uint8Array,
  builder: RawTableBuilder,
  options: ReadOptions,
): Promise<void> {
  const use = (dataset: Dataset): void => tabulate(dataset, bytes.length, builder, options);
  if (String.fromCharCode(...bytes.subarray(0, 3)) === "CDF") {
    const { openClassic } = await import("./classic");
    use(openClassic(name, bytes));
  } else {
    const { withHdf5 } = await import("./hdf5");
    await withHdf5(name, bytes, use);
  }
}
