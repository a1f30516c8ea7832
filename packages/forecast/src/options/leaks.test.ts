import { expect, test } from "vitest";
import { simulateForecasts } from "../index";
import { chooseInputs, leakNotes } from "./predictor";

const simulated = simulateForecasts({ stations: 1, leads: [24], years: 1, members: 3 });
const { obs, members } = simulated;
const tableWith = (columns) => ({ ...simulated, numbers: new Map(Object.entries(columns)) });
const taken = (columns, ...covariates) => chooseInputs(tableWith(columns), { covariates }).covariates;
const named = (...names) => Object.fromEntries(names.map((name) => [name, members[0]]));

test.each([
  "pit",
  "PIT",
  "pit_raw",
  "error",
  "abs_err",
  "residual",
  "crps",
  "obs_rank",
  "dry",
  "exceed20",
  "q0.99_low",
])("a glob passes over %s, which can still be named", (name) => {
  expect(taken(named("wind", name), "*")).toEqual(["wind"]);
  expect(taken(named("wind", name), "*", name)).toEqual(["wind", name]);
});

test("a glob takes what is known beforehand", () => {
  const names = ["obs_lag1", "yesterday_error", "std_error", "precipitable_water", "dry_bulb", "q0.9", "p11"];
  expect(taken(named(...names), "*")).toEqual(names);
});

test("a glob takes a model's results only by the start of their names, and never pit", () => {
  const columns = named("dry", "q0.9", "pit", "pressure");
  expect(taken(columns, "*")).toEqual(["pressure"]);
  expect(taken(columns, "q*", "p*")).toEqual(["q0.9", "pressure"]);
});

test("a glob passes over a column that only rises or falls with the observation, whatever its name", () => {
  const highest = Math.max(...obs);
  const columns = {
    a: obs.map((y) => y / 25.4),
    b: obs.map((y) => -Math.log1p(y)).with(3, Number.NaN),
    c: obs.map((y) => +(y > 0)),
    close: obs.map((y, row) => y + (row % 3)),
    rare: obs.map((y) => +(y === highest)),
  };
  expect(taken(columns, "*")).toEqual(["close", "rare"]);
  expect(leakNotes(tableWith(columns), ["*", "b"])).toMatchObject([
    { code: "covariates-passed-over", values: { columns: ["a", "c"] } },
  ]);
});

test("a glob passes over a column that gives the observation together with the forecast", () => {
  const mean = obs.map((_, row) => (members[0][row] + members[1][row] + members[2][row]) / 3);
  const columns = { a: obs.map((y, row) => Math.round(10 * (mean[row] - y)) / 10), mean, first: members[0] };
  expect(taken(columns, "*")).toEqual(["mean", "first"]);
  const withBlankMember = { ...tableWith(columns), members: [...members, obs.map(() => Number.NaN)] };
  expect(chooseInputs(withBlankMember, { covariates: ["*"] }).covariates).toEqual(["mean", "first"]);
});

test("where nothing else is left, the error names what was passed over", () => {
  const table = { ...tableWith(named("pit")), members: [] };
  expect(() => chooseInputs(table, { covariates: ["*"] })).toThrow(/made from the observations: pit/);
});
