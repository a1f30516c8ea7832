import type { Origin } from "@tailcast/core";

/** Where the NetCDF and Parquet that we write keep the centres and cycles of their forecasts. */
export const ORIGINS_KEY = "tailcast_origins";

/** Origins as in `ecmf/98/158 ecmf/98/161`: the centre, its number, and the cycle. */
export function formatOrigins(origins: readonly Origin[] = []): string {
  return origins.map(({ centre, centreCode, cycle }) => [centre, centreCode, cycle].join("/")).join(" ");
}

export function parseOrigins(text = ""): Origin[] {
  return Array.from(text.matchAll(/(\w{1,20})\/(\d{0,5})\/(\d{0,5})/g), ([, centre, code, cycle]) => ({
    centre,
    centreCode: code ? Number(code) : undefined,
    cycle: cycle ? Number(cycle) : undefined,
  }));
}
