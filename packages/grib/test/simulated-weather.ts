// Simulated rain on the points of a small grid: what fell, and an ensemble that knows much of it.
import { createRandom, deriveSeed } from "@tailcast/core";

const HOUR = 3_600_000;
const POINTS = 9;

function draws(...keys) {
  const random = createRandom(deriveSeed(1, ...keys));
  return Array.from({ length: POINTS }, () => random());
}

/** The millimetres at each point in the step that ends at a time, as one member or the gauges have it. */
function rain(end, ...keys) {
  const [signal, noise] = [draws(end / HOUR), draws(end / HOUR, ...keys)];
  return signal.map(
    (share, point) =>
      Math.round(10 * Math.max(0, -5 * Math.log(1 - share) * (0.4 + 1.2 * noise[point]) - 1.5)) / 10,
  );
}

export const observedRain = (end) => rain(end, 0);
export const forecastRain = (run, member, lead) => rain(run + lead * HOUR, member + 1, lead);

/** Four stations that lie near points of `regularGrid()`, each with the place of its point. */
export const STATIONS = [
  { id: "Harbour", latitude: 52.1, longitude: 4.2, point: 3 },
  { id: "Mill", latitude: 52.2, longitude: 5.1, point: 4 },
  { id: "Sluice", latitude: 52.8, longitude: 4.9, point: 1 },
  { id: "Dyke", latitude: 51.3, longitude: 5.8, point: 8 },
];

export const dailyRuns = (first, count) =>
  Array.from({ length: count }, (_, day) => Date.parse(first) + 24 * day * HOUR);

/** The gauges' sums over `hours`, of steps of `step` hours, from the first run up to `days` after it. */
export function gaugesCsv(first, days, hours, step = hours) {
  const rows = Array.from({ length: (24 * days) / hours }, (_, i) => first + (i + 1) * hours * HOUR).flatMap(
    (end) => {
      const steps = Array.from({ length: hours / step }, (_, back) => observedRain(end - back * step * HOUR));
      return STATIONS.map(({ id, point }) => [
        new Date(end).toJSON(),
        id,
        steps.reduce((sum, amounts) => sum + amounts[point], 0).toFixed(1),
      ]);
    },
  );
  return ["time,station,rain (mm)", ...rows].join("\n");
}
