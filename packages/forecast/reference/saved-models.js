// Writes models of simulated data in the current file format, with their forecasts, for later releases to open.
// Run once per format version, from this folder, after a build. Never rewrite the file of a released version.
import { writeFileSync } from "node:fs";
import { fit, predict, saveModel, selectRows, simulateForecasts } from "../dist/index.js";

const table = simulateForecasts({ stations: 3, leads: [24], years: 1, members: 5 });
const few = selectRows(table, Int32Array.of(3, 200, 500, 900));
const request = { levels: [0.01, 0.7, 0.995], interval: 0.9 };
const settings = [
  { method: "climatology+ensemble+linear+kernel+cst+emos+auto" },
  { method: "auto", variable: "temperature" },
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
  members: few.members.map((member) => [...member]),
  stations: Array.from(few.station.codes, (code) => few.station.names[code]),
};
writeFileSync(`models-${models[0].file.version}.json`, JSON.stringify({ rows, request, models }), {
  flag: "wx",
});
