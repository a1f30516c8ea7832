// Writes models of simulated data in the current file format, with their forecasts, for later releases to open.
// Run once per format version, from this folder, after a build. Never rewrite the file of a released version.
import { writeFileSync } from "node:fs";
import { fit, predict, saveModel, selectRows, simulateForecasts } from "../dist/index.js";

const simulated = simulateForecasts({ stations: 3, leads: [24, 48], years: 4, members: 5 });
// One station is wetter than its forecasts, and a slow swing makes the errors persist, so that auto has every part.
const factor = (row) => (simulated.station.codes[row] === 0 ? 2 : 1) * Math.exp(2 * Math.sin(row / 25));
const obs = simulated.obs.map((value, row) => value * factor(row));
const byStation = (values) => Float64Array.from(simulated.station.codes, (code) => values[code]);
const noisy = (phase) => obs.map((value, row) => value * Math.exp(0.7 * Math.sin(phase + 1.7 * row)));
const numbers = {
  lat: byStation([52, 52.4, 51.7]),
  lon: byStation([5, 5.5, 5.9]),
  height: byStation([300, 20, 90]),
  hres: noisy(0),
  second: noisy(2),
};
const table = { ...simulated, obs, numbers: new Map(Object.entries(numbers)) };
const addedEnsembles = [{ name: "second", columns: ["second"] }];
const few = {
  ...selectRows(
    table,
    Int32Array.from({ length: 18 }, (_, i) => 900 + i),
  ),
  addedEnsembles,
};
// One row is of a place without a gauge, and two each lack an input.
few.station = { names: [...few.station.names, "new"], codes: few.station.codes.with(17, 3) };
for (const [name, row, value] of [
  ["lat", 17, 52.05],
  ["lon", 17, 5.2],
  ["hres", 1, Number.NaN],
  ["second", 2, Number.NaN],
])
  few.numbers.get(name)[row] = value;
const request = { levels: [0.01, 0.7, 0.995], interval: 0.9 };
const settings = [
  { method: "emos+auto" },
  { method: "cst", threshold: "network" },
  { method: "auto", variable: "temperature" },
  { method: "auto", variable: "flow" },
  { method: "auto", variable: "other", floor: 0, covariates: ["hres"], addedEnsembles },
];
const models = settings.map(({ addedEnsembles, ...options }) => {
  const model = fit({ ...table, addedEnsembles }, { ...options, refits: 10 });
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
  numbers: Array.from(few.numbers, ([name, values]) => [name, [...values]]),
  addedEnsembles,
};
writeFileSync(`models-${models[0].file.version}.json`, JSON.stringify({ rows, request, models }), {
  flag: "wx",
});
