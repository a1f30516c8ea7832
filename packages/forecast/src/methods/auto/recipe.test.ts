// What each step of auto must achieve, on simulated data whose truth is known.

import { describe, expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../../core/test/remarks";
import { archive, DAY, mean, normals, quantilesAt, ratioAt, rowsWith, START } from "../../../test/archives";
import {
  evaluate,
  fit,
  loadModel,
  METHOD_NAMES,
  predict,
  saveModel,
  selectRows,
  simulateForecasts,
  tableFromRows,
} from "../../index";

const fitTo = (table, options) => fit(table, { refits: 0, ...options });
const around = (centre, spread = 1) => [-1, 0, 1].map((step) => centre + spread * step);
const TEMPERATURE = { variable: "temperature" };
/** The 0.99-quantile of the standard normal distribution. */
const Z99 = 2.326;
const rain = simulateForecasts({ stations: 2, leads: [24], years: 3, members: 11 });
const tops = rain.obs.map((_, row) => Math.max(...rain.members.map((member) => member[row])));

function expectWithin(value, least, most) {
  expect(value).toBeGreaterThan(least);
  expect(value).toBeLessThan(most);
}

describe("stations", () => {
  const normal = normals(1);
  const TRUTH = { A: { slope: 1.5, sd: 3 }, B: { slope: 0.5, sd: 1 } };
  const table = archive(1000, () =>
    Object.entries(TRUTH).map(([station, { slope, sd }]) => {
      const centre = 5 * normal();
      return { station, members: around(centre), obs: slope * centre + sd * normal() };
    }),
  );
  const model = fitTo(table, TEMPERATURE);
  const today = (station) => tableFromRows([{ station, time: START, members: around(6) }]);

  test.each(Object.entries(TRUTH))(
    "%s, one of only two, gets its own slope and scale",
    (station, { slope, sd }) => {
      const [median, high] = [0.5, 0.99].map((level) => quantilesAt(model, today(station), level)[0]);
      expect(Math.abs(median - 6 * slope)).toBeLessThan(0.25 * sd);
      expectWithin((high - median) / (Z99 * sd), 0.85, 1.25);
    },
  );

  test("one that was not seen is marked, and gets a wider forecast than either", () => {
    const width = (station) =>
      quantilesAt(model, today(station), 0.99)[0] - quantilesAt(model, today(station), 0.5)[0];
    expect(width("C")).toBeGreaterThan(Math.max(width("A"), width("B")));
    expect(predict(model, today("C")).rowNotes).toEqual(["pooled station"]);
  });

  test("those that do not differ get no terms", () => {
    expect(fitTo(rain).groups[0].fitted.stations).toEqual([]);
  });
});

test("each hour of the day gets its own bias", () => {
  const normal = normals(2);
  const BIASES = { 0: -2, 6: -1, 12: 3, 18: 0 };
  const table = archive(300, (day) =>
    Object.entries(BIASES).map(([hour, bias]) => {
      const centre = 10 + 4 * normal();
      return {
        time: START + (day + hour / 24) * DAY,
        members: around(centre),
        obs: centre + bias + normal(),
      };
    }),
  );
  const today = tableFromRows(
    Object.keys(BIASES).map((hour) => ({ time: START + (400 + hour / 24) * DAY, members: around(10) })),
  );
  const medians = quantilesAt(fitTo(table, TEMPERATURE), today, 0.5);
  for (const [i, bias] of Object.values(BIASES).entries())
    expect(Math.abs(medians[i] - 10 - bias)).toBeLessThan(0.4);
});

test("the network learns an interaction that the regression cannot", () => {
  const normal = normals(3);
  const table = archive(3000, () => {
    const [centre, wind] = [3 * normal(), normal()];
    return { members: around(centre), wind, obs: centre + 0.6 * centre * Math.tanh(wind) + 0.5 * normal() };
  });
  const model = fitTo(table, { ...TEMPERATURE, covariates: ["wind"] });
  const today = tableFromRows([-1, 1].map((wind) => ({ time: START, members: around(3), wind })));
  const [calm, windy] = quantilesAt(model, today, 0.5);
  expectWithin((windy - calm) / (2 * 0.6 * 3 * Math.tanh(1)), 0.75, 1.25);
  expect(quantilesAt(loadModel(saveModel(model)), table, 0.99)).toEqual(quantilesAt(model, table, 0.99));
});

test("the order of the rows does not matter", () => {
  const backwards = selectRows(rain, [...rain.obs.keys()].reverse());
  const [one, other] = [rain, backwards].map((table) => quantilesAt(fitTo(table), rain, 0.99));
  expect([...other]).toEqual(Array.from(one, (value) => expect.closeTo(value, 4)));
});

test("the mean chance of a dry day is the share of dry days, also in a blend", () => {
  const share = mean(rain.obs.map((value) => +(value === 0)));
  for (const method of ["auto", "scaled+emos"])
    expect(Math.abs(mean(predict(fitTo(rain, { method }), rain).dry) - share)).toBeLessThan(0.012);
});

test("on the simulated example, it is exceeded as often as it should be", { timeout: 60_000 }, () => {
  const { scores } = evaluate(simulateForecasts(), { methods: ["auto"] });
  // Two Poisson sds, which is 11% at the first level and 22% at the last.
  for (const { exceedanceRatio, n, level } of scores.filter(({ group }) => !group.lead))
    expect(Math.abs(exceedanceRatio - 1)).toBeLessThan(2 / Math.sqrt(n * (1 - level)));
});

describe("gross errors", () => {
  const model = fitTo(rain);
  const farTail = (fitted) => mean(quantilesAt(fitted, rain, 0.999)) / mean(quantilesAt(model, rain, 0.999));
  const dryRows = [...tops.keys()].filter((row) => tops[row] === 0);
  const ERRORS = [105, 130, 150, 175, 190, 224];
  const spoiled = {
    ...rain,
    obs: ERRORS.reduce((obs, value, i) => obs.with(dryRows[20 * i], value), rain.obs),
  };

  test("six on dry forecasts are named, and barely move the far tail", () => {
    const fitted = fitTo(spoiled);
    const times = ERRORS.map((_, i) => rain.time[dryRows[20 * i]]);
    const [limited] = valuesFor(fitted, "outliers-limited");
    expect(limited).toMatchObject({ observed: ERRORS, times });
    expect(limited.stations.toSorted()).toEqual(rain.station.names);
    expectWithin(farTail(fitted), 0.9, 1.1);
  });

  test("with keepOutliers they count in full, for every method", () => {
    const fitted = fitTo(spoiled, { keepOutliers: true });
    expect([fitted.notes, farTail(fitted) > 1.5]).toEqual([[], true]);
    const absurd = { ...rain, obs: rain.obs.with(dryRows[0], 950) };
    const [dropped, kept] = [false, true].map((keepOutliers) =>
      fitTo(absurd, { method: "emos", keepOutliers }),
    );
    expect([codesOf(dropped), codesOf(kept)]).toEqual([["outliers-left-out"], []]);
    expect(farTail(kept)).toBeGreaterThan(farTail(dropped));
  });

  test("a storm that the ensemble half saw is learned from in full", () => {
    const row = tops.indexOf(Math.max(...tops));
    const stormy = { ...rain, obs: rain.obs.with(row, 2.5 * tops[row]) };
    const fitted = fitTo(stormy);
    expect(fitted.notes).toEqual([]);
    expect(farTail(fitted)).toBe(farTail(fitTo(stormy, { keepOutliers: true })));
    expect(quantilesAt(fitted, rain, 0.999)[row]).toBeGreaterThan(quantilesAt(model, rain, 0.999)[row]);
  });

  test("a temperature is judged on both sides, and a station's bias is no error", () => {
    const normal = normals(4);
    const table = archive(300, (day) =>
      ["A", "B", "C", "D", ...(day % 10 === 0 ? ["peak"] : [])].map((station) => {
        const centre = 5 * normal();
        const error = station === "A" && day === 9 ? -25 : normal();
        return { station, members: around(centre), obs: centre + error - (station === "peak" ? 20 : 0) };
      }),
    );
    expect(fitTo(table, TEMPERATURE).remarks.filter(({ severity }) => severity === "note")).toMatchObject([
      { code: "outliers-limited", values: { times: [START + 9 * DAY], stations: ["A"] } },
    ]);
  });
});

describe("a short archive", () => {
  const between = (table, from, to) =>
    rowsWith(
      table,
      (row) => table.time[row] >= table.time[0] + from * DAY && table.time[row] < table.time[0] + to * DAY,
    );

  function rollingRatio(table, options) {
    const starts = Array.from({ length: 36 }, (_, window) => 90 * window);
    return mean(
      starts.map((start) =>
        ratioAt(
          fitTo(between(table, start, start + 180), options),
          between(table, start + 180, start + 270),
          0.99,
        ),
      ),
    );
  }

  test("of rain is not exceeded much too often in the months that follow", () => {
    expectWithin(
      rollingRatio(simulateForecasts({ stations: 1, leads: [24], years: 10, members: 11 })),
      0.4,
      2,
    );
  });

  test("nor is one of temperature, whose bias and spread swing with the season", () => {
    const normal = normals(5);
    const table = archive(3650, (day) => {
      const winter = Math.cos((2 * Math.PI * day) / 365.25);
      const centre = 10 - 9 * winter + 3 * normal();
      return { members: around(centre), obs: centre + 3 * winter + (1.5 + 0.5 * winter) * normal() };
    });
    expectWithin(rollingRatio(table, TEMPERATURE), 0.2, 2);
  });

  test("never rules out rain, though its dry days could be told apart perfectly", () => {
    const normal = normals(8);
    const table = archive(90, () => {
      const root = 2 + 0.7 * normal();
      return {
        members: around(root, 0.3).map((value) => value ** 2),
        obs: root > 1.3 ? (1 + 2 * Math.abs(normal())) ** 2 : 0,
      };
    });
    const today = tableFromRows([{ time: START + 150 * DAY, members: [0.5, 1, 1.7] }]);
    expect(quantilesAt(fitTo(table), today, 0.99)[0]).toBeGreaterThan(1);
  });

  test("gets a warning, and a year does not", () => {
    const short = fitTo(between(rain, 0, 180));
    expect(codesOf(short, "warning")).toEqual(["short-archive"]);
    expect(valuesFor(short, "short-archive")).toMatchObject([{ days: 180 }]);
    expect(fitTo(between(rain, 0, 365)).warnings).toEqual([]);
  });

  test.each([1, 3, 9, 12, 24])(
    "with %d wet days, one of them a storm, gives modest amounts and a true note",
    (count) => {
      for (const seed of [1, 2, 3, 4]) {
        const days = between(
          simulateForecasts({ stations: 1, leads: [24], years: 1, members: 11, seed }),
          0,
          53,
        );
        const wetDay = (_, row) => (row === 0 ? 100 : row % 2 === 0 && row < 2 * count ? 1 + (row % 3) : 0);
        const model = fitTo({ ...days, obs: days.obs.map(wetDay) });
        expect(Math.max(...quantilesAt(model, days, 0.99))).toBeLessThan(100);
        expect(valuesFor(model, "simpler-model")).toMatchObject([
          { counted: "wet days", model: count < 10 ? "unconditional" : "logistic" },
        ]);
      }
    },
  );
});

describe("flow", () => {
  const normal = normals(6);
  const flows = (days) =>
    archive(days, () => {
      const centre = 3 + 1.2 * normal();
      return { members: around(centre, 0.2).map(Math.exp), obs: Math.exp(centre + 0.3 * normal()) };
    });
  const table = flows(1500);

  test.each(METHOD_NAMES)("%s forecasts none below zero", (method) => {
    expect(
      Math.min(...quantilesAt(fitTo(table, { method, variable: "flow" }), table, 0.001)),
    ).toBeGreaterThanOrEqual(0);
  });

  test("auto's far tail stays within reach of the record, however unsure the forecast", () => {
    const unsure = archive(400, () => {
      const centre = 3 + normal();
      return { members: around(centre, 0.2).map(Math.exp), obs: Math.exp(centre + 1.5 * normal()) };
    });
    const quantiles = quantilesAt(fitTo(unsure, { variable: "flow" }), unsure, 1 - 1e-6);
    expect(Math.max(...quantiles)).toBeLessThan(30 * Math.max(...unsure.obs));
  });

  test("auto's errors are in proportion, in a drought and in a flood above the record", () => {
    const sizes = [3, 30, 2 * Math.max(...table.obs)];
    const today = tableFromRows(
      sizes.map((size) => ({ time: START, members: around(Math.log(size), 0.2).map(Math.exp) })),
    );
    const quantiles = quantilesAt(fitTo(table, { variable: "flow" }), today, 0.99);
    const [drought, usual, flood] = sizes.map((size, i) => quantiles[i] / (size * Math.exp(0.3 * Z99)));
    for (const ratio of [drought, usual]) expectWithin(ratio, 0.8, 1.25);
    // Beyond the record the error of the fit widens the forecast.
    expectWithin(flood, 0.9, 1.6);
  });
});

test.each(["auto", "emos"])("%s uses both the mean and the sd of a table that has only those", (method) => {
  const normal = normals(7);
  const table = archive(2000, () => {
    const [centre, sd] = [5 * normal(), Math.exp(0.5 * normal())];
    return { mean: centre, sd, obs: centre + sd * normal() };
  });
  const model = loadModel(saveModel(fitTo(table, { ...TEMPERATURE, method })));
  const today = tableFromRows([0.6, 2, null, -2].map((sd) => ({ time: START, mean: 0, sd })));
  const { quantiles, rowNotes } = predict(model, today, { levels: [0.99] });
  for (const [i, sd] of [0.6, 2].entries()) expectWithin(quantiles[0].values[i] / (Z99 * sd), 0.8, 1.25);
  expect(rowNotes.slice(2)).toEqual(["no sd", "negative sd"]);
  expect(() => predict(model, tableFromRows([{ time: START, mean: 0 }]))).toThrow(
    /mean and sd, .* "sd"; add it/,
  );
});
