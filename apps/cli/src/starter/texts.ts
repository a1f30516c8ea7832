// The files that `init` writes.

import type { Station } from "@tailcast/core";

/** Made-up gauges, on the points of a grid of 0.25°. */
export const SAMPLE_STATIONS: readonly Station[] = [
  { id: "Harbour", latitude: 52, longitude: 4.25 },
  { id: "Mill", latitude: 52.25, longitude: 5 },
  { id: "Sluice", latitude: 52.5, longitude: 4.75 },
  { id: "Dyke", latitude: 51.75, longitude: 5.25 },
];

export const STATIONS_CSV = `station,lat,lon\n${SAMPLE_STATIONS.map(({ id, latitude, longitude }) => `${id},${latitude},${longitude}\n`).join("")}`;

export const LEVELS_CSV = `station,amount,label
*,15,yellow
*,30,orange
`;

export const GAUGES_HEADER = "time,station,rain (mm)\n";

export function settingsYaml(source: string): string {
  return `# The settings of "tailcast run". Paths are relative to this file.
# Any flag of fetch, fit or predict may be a key, without its dashes.

# ecmwf-ens, aifs-ens or gefs; or a Zarr store or Icechunk repository; or a folder that something else fills.
source: ${source}
# The last lead to forecast.
max-lead: 10d
# The first date to fetch and to learn from. Without it, the whole archive is fetched.
# from: 2025-01-01

# Your gauges: station, lat, lon.
stations: stations.csv
# What they measured, each value with the time at which its period ends. Keep adding to it.
observations: gauges.csv
# Your warning levels: station, amount, label. A station of * stands for all others.
thresholds: levels.csv

# precipitation, wind or temperature.
variable: precipitation
# What one forecast covers. The warning levels are amounts over this span.
period: 24h

# The morning fails if the latest run is older than this.
max-age: 36h
# How often the model is fitted anew.
refit-every: 30d
# Codes of warnings and marks that you expect, and that do not make a morning doubtful.
# allow: [pooled-station]

# The newest forecast is in the folder latest under this one.
out: forecasts
# A program and its arguments, which gets summary.json on standard input each morning. No shell is used.
# notify: ["./send.sh", "duty-desk"]
`;
}
