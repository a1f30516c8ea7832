import { createRandom } from "@tailcast/core";
import { describe, expect, test } from "vitest";
import { archive, mean, normals, quantilesAt, ratioAt, rowsWith, START } from "../../../../test/archives";
import { evaluate, fit, loadModel, predict, saveModel, tableFromRows } from "../../../index";

const OPTIONS = { variable: "temperature", refits: 0 };
/** The forecasts run cold to the east, and warm on hills. */
const patterned = ({ lon, height }) => 2 * Math.sin(lon) - height / 400;

/** Simulated temperatures whose errors last from day to day, so that the latest error pays. */
function network(stations, days, biasOf, seed = 1) {
  const [normal, random] = [normals(seed), createRandom(seed + 100)];
  const sites = Array.from({ length: stations }, (_, s) => {
    const site = {
      station: `S${100 + s}`,
      lat: 45 + 4 * random(),
      lon: 4 * random(),
      height: 1200 * random(),
    };
    return { site, bias: biasOf(site, normal), error: 0 };
  });
  return archive(days, () =>
    sites.map((own) => {
      const centre = 10 + 4 * normal();
      own.error = 0.6 * own.error + 0.8 * normal();
      return {
        ...own.site,
        lead: 24,
        members: [centre - 1, centre, centre + 1],
        obs: centre + own.bias + own.error,
      };
    }),
  );
}

const unplaced = (table) => ({ ...table, numbers: new Map() });
const today = (...sites) =>
  tableFromRows(
    sites.map((site, i) => ({ station: `new${i}`, time: START, lead: 24, members: [9, 10, 11], ...site })),
  );
const skillOf = (table) =>
  mean(
    evaluate(table, { variable: "temperature", methods: ["auto"], folds: "stations", levels: [0.95, 0.99] })
      .scores.filter(({ group }) => !group.lead)
      .map(({ skill }) => skill),
  );

describe("a place without a gauge", () => {
  const table = network(120, 60, patterned);
  const isHeldOut = (row) => table.station.codes[row] % 3 === 0;
  const train = rowsWith(table, (row) => !isHeldOut(row));
  const model = loadModel(saveModel(fit(train, OPTIONS)));
  const middle = { lat: 47, lon: 1.5 };
  const widthAt = (site) =>
    quantilesAt(model, today(site), 0.99)[0] - quantilesAt(model, today(site), 0.5)[0];

  test("gets the bias of its position and of its height", () => {
    const sites = [100, 1100].flatMap((height) => [1.5, 3.7].map((lon) => ({ lat: 47, lon, height })));
    for (const [i, median] of quantilesAt(model, today(...sites), 0.5).entries())
      expect(Math.abs(median - 10 - patterned(sites[i]))).toBeLessThan(0.7);
  });

  test("is calibrated", () => {
    const test = rowsWith(table, isHeldOut);
    const exceeded = quantilesAt(model, { ...test, obs: undefined }, 0.9).map(
      (value, row) => +(test.obs[row] > value),
    );
    expect(Math.abs(mean(exceeded) - 0.1)).toBeLessThan(0.04);
    expect(ratioAt(model, test, 0.99)).toBeLessThan(1.6);
  });

  test("is less sure without its height, and least sure far from all stations", () => {
    const [known, flat, far] = [{ ...middle, height: 600 }, middle, { lat: 10, lon: 80 }].map(widthAt);
    expect(known).toBeLessThan(flat);
    expect(flat).toBeLessThan(far);
  });

  test("is marked, and far from all stations is the same as one with no place", () => {
    const rows = today(
      middle,
      { lat: 10, lon: 80 },
      { lat: null, lon: null },
      { station: "S101", lat: 10, lon: 80 },
    );
    const { rowNotes, quantiles } = predict(model, rows);
    expect(rowNotes).toEqual(["interpolated", "pooled station", "pooled station", ""]);
    expect(quantiles[0].values[1]).toBe(quantiles[0].values[2]);
  });

  test("higher than every station counts as the highest", () => {
    const [peak, higher] = quantilesAt(
      model,
      today({ ...middle, height: 1300 }, { ...middle, height: 4000 }),
      0.99,
    );
    expect(higher).toBe(peak);
  });

  test("has the same forecast before the model is saved, and from a list of stations", () => {
    const rows = today({ ...middle, height: 300 });
    const stations = [{ id: "NEW0", latitude: 47, longitude: 1.5, height: 300 }];
    const listed = {
      ...unplaced(rows),
      input: { options: { stations }, runningTotals: false, isByPosition: false },
    };
    expect(quantilesAt(model, listed, 0.99)).toEqual(quantilesAt(fit(train, OPTIONS), rows, 0.99));
  });

  test("takes its height from a list of stations before that of a column, which may be the thermometer's", () => {
    const stations = [{ id: "new0", latitude: 47, longitude: 1.5, height: 900 }];
    const input = { options: { stations }, runningTotals: false, isByPosition: false };
    expect(quantilesAt(model, { ...today({ ...middle, height: 2 }), input }, 0.99)).toEqual(
      quantilesAt(model, today({ ...middle, height: 900 }), 0.99),
    );
  });

  test("is not moved by a column of heights that change from day to day", () => {
    const waves = (own) => ({
      ...own,
      numbers: new Map([...own.numbers, ["height", own.obs.map(Math.abs)]]),
    });
    const flat = { ...train, numbers: new Map([...train.numbers].filter(([name]) => name !== "height")) };
    const rows = today({ ...middle, height: 3 });
    expect(quantilesAt(fit(waves(train), OPTIONS), rows, 0.99)).toEqual(
      quantilesAt(fit(flat, OPTIONS), rows, 0.99),
    );
  });
});

test("in a small network, the positions do not change the forecasts at the gauges", () => {
  const table = network(8, 100, patterned);
  const [placed, plain] = [table, unplaced(table)].map((own) => quantilesAt(fit(own, OPTIONS), table, 0.99));
  expect(placed).toEqual(plain);
});

describe("folds of stations", () => {
  const table = network(30, 60, patterned);
  const options = { variable: "temperature", methods: ["auto"], folds: "stations", levels: [0.99] };

  test("show that kriging pays where there is a pattern, and costs next to nothing where there is none", () => {
    expect(skillOf(table)).toBeGreaterThan(skillOf(unplaced(table)) + 0.03);
    const losses = [1, 2, 3, 4].map((seed) => {
      const noise = network(30, 60, (_, normal) => normal(), seed);
      return skillOf(unplaced(noise)) - skillOf(noise);
    });
    expect(mean(losses)).toBeLessThan(0.005);
  });

  test("let no observation of a fold reach its forecasts, not even the latest", () => {
    expect(fit(table, OPTIONS).groups[0].fitted.parts).toContain("where known: the latest error");
    const before = evaluate(table, options);
    const isHeldOut = (_, row) => before.foldLabels[row] === 1;
    const after = evaluate(
      { ...table, obs: table.obs.map((value, row) => (isHeldOut(0, row) ? value + (row % 7) : value)) },
      options,
    );
    const [was, is] = [before, after].map(({ forecasts }) => forecasts[0].quantiles[0]);
    expect(before.folds).toBe("5 groups of stations");
    expect(new Set(table.station.codes.filter(isHeldOut)).size).toBe(6);
    expect(is.filter(isHeldOut)).toEqual(was.filter(isHeldOut));
    expect(is).not.toEqual(was);
  });

  test("let no held-out place change another's forecast", () => {
    const moved = new Map(
      [...table.numbers].map(([name, values]) => [
        name,
        values.map((value, row) => (table.station.codes[row] === 0 ? value / 2 : value)),
      ]),
    );
    const [was, is] = [table, { ...table, numbers: moved }].map(
      (each) => evaluate(each, options).forecasts[0].quantiles[0],
    );
    const at = (code) => (_, row) => table.station.codes[row] === code;
    expect(is.filter(at(5))).toEqual(was.filter(at(5)));
    expect(is.filter(at(0))).not.toEqual(was.filter(at(0)));
  });

  test("give way to a column of that name, and need stations", () => {
    const numbers = new Map([["stations", table.obs.map((_, row) => row % 2)]]);
    expect(evaluate({ ...table, numbers }, { ...options, methods: ["emos"] }).folds).toBe(
      "2 values of stations",
    );
    expect(() => evaluate({ ...table, station: undefined }, options)).toThrow(/needs a station column/);
    expect(() => evaluate(table, { ...options, by: ["station"] })).toThrow(/make only one fold/);
  });
});

test("in a hindcast, no later observation reaches the trend, a station's terms or its neighbours'", () => {
  const table = network(20, 120, patterned);
  const options = { variable: "temperature", methods: ["auto"], folds: "forward", levels: [0.99] };
  const cut = table.time[20 * 70];
  const changed = {
    ...table,
    obs: table.obs.map((value, row) => (table.time[row] >= cut ? value + (row % 7) : value)),
  };
  const [was, is] = [table, changed].map((each) => evaluate(each, options).forecasts[0].quantiles[0]);
  const wasIssued = (_, row) => table.time[row] <= cut;
  expect(is.filter(wasIssued)).toEqual(was.filter(wasIssued));
  expect(is).not.toEqual(was);
});
