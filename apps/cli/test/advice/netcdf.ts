import { readFileSync } from "node:fs";

/** One of the simulated files that packages/io/reference/netcdf.py writes. */
export function netcdf(name: string): Uint8Array {
  return readFileSync(new URL(`../../../../packages/io/reference/netcdf/${name}.nc`, import.meta.url));
}
