// Writes models of simulated data in the current file format, with their forecasts, for later releases to open.
// Run once per format version, from this folder, after a build. Never rewrite the file of a released version.
import { writeFileSync } from "node:fs";
import { fit, predict, saveModel, selectRows, simulateForecasts } from "../dist/index.js";

const simulated = simulateForecasts({ stations: 3, leads: [24, 48], years: 4, members: 5 });
// One station is wetter than its forecasts, and a slow swing makes the errors persist, so that auto has every part.
const factor = (row) => (simulated.station.codes[row] === 0 ? 2 : 1) * Math.exp(2 * Math.sin(row / 25));
const table = { ...simulated, obs: simulated.obs.map((value, row) => value * factor(row)) };
const few = selectRows(
  table,
  Int32Array.from({ length: 18 }, (_, i) => 900 + i),
);
const request = { levels: [0.01, 0.7, 0.995], interval: 0.9 };
const settings = [
  { method: "emos+auto" },
  { method: "cst", threshold: "network" },
  { method: "auto", variable: "temperature" },
  { method: "auto", variable: "flow" },
];
const models = settings.map((options) => {
  const model = fit(table, { ...options, refits: 10 });
  const forecasts = predict(model, few, request).quantiles.flatMap(({ values, interval }) => [
    ...values,
    ...interval.low,
    ...interval.high,
  ]);
  return { file: JSON.parse(saveModel(model)), forecasts };
});
const rows = {
  time: [...few.time],
  lead: [...few.lead],
  obs: [...few.obs],
  members: few.members.map((member) => [...member]),
  stations: Array.from(few.station.codes, (code) => few.station.names[code]),
};
writeFileSync(`models-${models[0].file.version}.json`, JSON.stringify({ rows, request, models }), {
  flag: "wx",
});
