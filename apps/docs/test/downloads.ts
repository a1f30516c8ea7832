// Simulated files for the manual's examples on GRIB.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { dailyRuns, forecastRain, STATIONS } from "../../../packages/grib/test/simulated-weather";
import { rainGrib } from "../../../packages/grib/test/write-grib";

function saveRun(folder) {
  const run = {
    runs: dailyRuns("2025-01-20", 1),
    members: [0, 1, 2],
    leads: [24, 48, 72],
    amounts: forecastRain,
  };
  writeFileSync(join(folder, "run.grib2"), rainGrib("openData", run));
  const rows = STATIONS.map(({ id, latitude, longitude }) => [id, latitude, longitude]);
  writeFileSync(join(folder, "stations.csv"), ["station,lat,lon", ...rows].join("\n"));
}

/** For each page that needs files, what puts them in its folder. */
export const DOWNLOADS = {
  "apps/docs/grids.md": saveRun,
  "apps/docs/places.md": saveRun,
  "packages/grib/README.md": saveRun,
};
