// Simulated files in the place of those that the manual's examples download.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { dailyRuns, forecastRain, gaugesCsv, STATIONS } from "../../../packages/grib/test/simulated-weather";
import { rainGrib } from "../../../packages/grib/test/write-grib";

const ARCHIVE = dailyRuns("2024-01-01", 40);
const TODAY = dailyRuns("2025-01-20", 1);
const DAILY = [24, 48, 72];
const THREE_HOURLY = Array.from({ length: 8 }, (_, i) => 3 * (i + 1));

function save(folder, name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

function saveRuns(folder, name, manner, runs, leads, members = [0, 1, 2]) {
  // The gauges' days are sums of the finest steps, and so are those of every provider.
  const step = leads[0];
  const amounts = (run, member, lead) =>
    Array.from({ length: step / 3 }, (_, back) => forecastRain(run, member, lead - 3 * back)).reduce(
      (sums, part) => sums.map((sum, point) => sum + part[point]),
    );
  save(folder, name, rainGrib(manner, { runs, members, leads, amounts }));
}

function saveEcmwf(folder) {
  saveRuns(folder, "ecmwf/past/runs.grib2", "openData", ARCHIVE, DAILY);
  saveRuns(folder, "ecmwf/today/oper.grib2", "openData", TODAY, DAILY, [0]);
  saveRuns(folder, "ecmwf/today/enfo.grib2", "openData", TODAY, DAILY, [1, 2]);
  save(folder, "gauges.csv", gaugesCsv(ARCHIVE[0], ARCHIVE.length + 3, 24, 3));
}

function saveRun(folder) {
  saveRuns(folder, "run.grib2", "openData", TODAY, DAILY);
  save(
    folder,
    "stations.csv",
    ["station,lat,lon", ...STATIONS.map(({ id, latitude, longitude }) => [id, latitude, longitude])].join(
      "\n",
    ),
  );
}

/** For each page that needs files, what puts them in its folder. */
export const DOWNLOADS = {
  "apps/docs/download.md": (folder) => {
    saveEcmwf(folder);
    saveRuns(folder, "gefs/past/runs.grib2", "gefs", ARCHIVE, THREE_HOURLY);
    saveRuns(folder, "gefs/today/run.grib2", "gefs", TODAY, THREE_HOURLY, [0, 1, 2, 3, 4]);
  },
  "apps/docs/grids.md": saveRun,
  "packages/grib/README.md": saveRun,
};
