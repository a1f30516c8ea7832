import { sortedQuantile } from "@tailcast/core";
import { rowsWhere } from "@tailcast/core/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../../core/test/remarks";
import { fit, loadModel, predict, saveModel, selectRows, simulateForecasts } from "../../index";

const table = simulateForecasts({ stations: 3, leads: [24, 48], years: 2, members: 7 });
const model = fit(table, { refits: 0 });
const rowsFrom = (start, count) =>
  selectRows(
    table,
    Int32Array.from({ length: count }, (_, i) => start + i),
  );
const issueAt = (row) => table.time[row] - table.lead[row] * 3_600_000;
const today = selectRows(
  table,
  rowsWhere(table.rows, (row) => issueAt(row) >= issueAt(600) && issueAt(row) < issueAt(660)),
);
const stationOf = (row) => today.station.names[today.station.codes[row]];
const rowOf = (columns, row) => columns.map((column) => column[row]);

describe("thresholds", () => {
  test("each station gets the chance of its own amount, and * that of the others", () => {
    const thresholds = [
      { station: "s01", amount: 5, label: "yellow" },
      { station: "*", amount: 12, label: "yellow" },
      { station: "S02", amount: 30, label: "red" },
    ];
    const prediction = predict(model, today, { exceed: [5, 12, 30], thresholds });
    const [of5, of12, of30] = prediction.exceedances.map(({ values }) => values);
    const [yellow, red] = prediction.thresholds;
    expect(yellow.values).toEqual(of5.map((chance, row) => (stationOf(row) === "S01" ? chance : of12[row])));
    expect(red.values).toEqual(of30.map((chance, row) => (stationOf(row) === "S02" ? chance : Number.NaN)));
    expect(valuesFor(prediction, "level-lacking")).toEqual([{ label: "red", stations: ["S01", "S03"] }]);
    expect(prediction.warnings).toEqual([]);
  });

  test("a station with no level is marked and warned of, and a level with no station is too if it may be misspelt", () => {
    const thresholds = ["S01", "S02", "S99"].map((station) => ({ station, amount: 5, label: "red" }));
    const prediction = predict(model, today, { thresholds });
    const { rowNotes } = prediction;
    expect(rowNotes.map((note) => note.includes("no threshold"))).toEqual(
      rowNotes.map((_, row) => stationOf(row) === "S03"),
    );
    expect(codesOf(prediction, "warning")).toEqual(["stations-without-levels", "levels-misspelt"]);
    expect(valuesFor(prediction, "stations-without-levels")).toEqual([{ stations: ["S03"] }]);
    expect(valuesFor(prediction, "levels-misspelt")).toEqual([{ stations: ["S99"] }]);
    const whole = predict(model, today, {
      thresholds: [...thresholds, { ...thresholds[0], station: "S03" }],
    });
    expect([whole.warnings, valuesFor(whole, "levels-unused")]).toEqual([[], [{ stations: ["S99"] }]]);
  });

  test.each([
    [[], /one or more/],
    [[{ amount: "20", label: "red" }], /thresholds\[0\]: the amount 20 is no finite number/],
    [[{ amount: 20 }], /no label/],
    [
      ["06260", "6260"].map((station) => ({ station, amount: 20, label: "red" })),
      /thresholds\[1\].*"red" twice/,
    ],
  ])("%j is refused", (thresholds, message) => {
    expect(() => predict(model, today, { thresholds })).toThrow(message);
  });
});

describe("scenarios", () => {
  test("they have the model's quantiles in the raw members' order, whichever members are missing or tied", () => {
    const member = fc.constantFrom(0, 0, 0.4, 3, 3.5, 20, Number.NaN);
    const property = fc.property(fc.array(member, { minLength: 7, maxLength: 7 }), fc.nat(), (raw, seed) => {
      const present = raw.filter(Number.isFinite);
      fc.pre(present.length > 0);
      const row = { ...rowsFrom(600, 1), members: raw.map((value) => Float64Array.of(value)) };
      const levels = present.map((_, i) => (i + 1) / (present.length + 1));
      const { quantiles, scenarios } = predict(model, row, { levels, scenarios: true, seed });
      const own = rowOf(scenarios, 0);
      expect(own.map(Number.isNaN)).toEqual(raw.map(Number.isNaN));
      expect(own.filter(Number.isFinite).sort((a, b) => a - b)).toEqual(
        quantiles.map(({ values }) => values[0]),
      );
      for (const [a, first] of raw.entries())
        for (const [b, second] of raw.entries())
          if (first < second) expect(own[a]).toBeLessThanOrEqual(own[b]);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("the seed breaks ties, fairly, and other rows do not matter", () => {
    const emos = fit(table, { method: "emos", refits: 0 });
    const tied = (part) => ({ ...part, members: part.members.map((member) => member.map(() => 8)) });
    const of = (part, seed) => predict(emos, tied(part), { scenarios: true, seed }).scenarios;
    const scenarios = of(rowsFrom(0, 1400), 1);
    expect(of(rowsFrom(0, 1400), 1)).toEqual(scenarios);
    expect(of(rowsFrom(0, 1400), 2)).not.toEqual(scenarios);
    expect(rowOf(of(rowsFrom(77, 1), 1), 0)).toEqual(rowOf(scenarios, 77));
    const tops = Array.from(scenarios[0], (_, row) =>
      rowOf(scenarios, row).indexOf(Math.max(...rowOf(scenarios, row))),
    );
    for (let m = 0; m < 7; m++)
      expect(Math.abs(tops.filter((top) => top === m).length - 200)).toBeLessThan(50);
  });

  test("a larger ensemble than in training gives a scenario for each of its members", () => {
    const larger = simulateForecasts({
      stations: 3,
      leads: [24],
      years: 1,
      members: 20,
      season: "06-01:06-02",
    });
    const { scenarios } = predict(model, larger, { scenarios: true });
    expect(scenarios.map((member) => member.every(Number.isFinite))).toEqual(new Array(20).fill(true));
  });
});

describe("the outlook", () => {
  const observedAt = (station, isKept) =>
    Float64Array.from(
      rowsWhere(
        table.rows,
        (row) =>
          table.station.names[table.station.codes[row]] === station && table.lead[row] === 24 && isKept(row),
      ),
      (row) => table.obs[row],
    ).sort();

  test("its climate is the station's own in the months around, also from a saved model", () => {
    const january = rowsFrom(0, 6);
    const { outlook } = predict(loadModel(saveModel(model)), january, { outlook: true });
    const winter = observedAt("S01", (row) => [11, 0, 1].includes(new Date(table.time[row]).getUTCMonth()));
    expect(outlook.climate.map(({ values }) => values[0])).toEqual(
      [0.1, 0.5, 0.9, 0.99].map((level) => sortedQuantile(winter, level)),
    );
    expect(outlook.rare.amounts[0]).toBeCloseTo(
      sortedQuantile(
        observedAt("S01", () => true),
        0.99,
      ),
      1,
    );
    expect(outlook.rare.values[0]).toBe(
      predict(model, january, { exceed: [outlook.rare.amounts[0]] }).exceedances[0].values[0],
    );
  });

  test("an unseen station has no climate, and the rare amount of all stations", () => {
    const { outlook } = predict(
      model,
      { ...today, station: { ...today.station, names: ["X", "Y", "Z"] } },
      { outlook: true },
    );
    expect(outlook.absentStations).toEqual(["S01", "S02", "S03"]);
    expect(outlook.climate[1].values.every(Number.isNaN)).toBe(true);
    expect([...new Set(outlook.rare.amounts)]).toEqual([expect.toSatisfy((amount) => amount > 10)]);
  });

  test("a model with no stations lends its climate to one station, and not to several", () => {
    const unnamed = fit({ ...table, station: undefined }, { method: "linear", refits: 0 });
    const hasClimate = (part) =>
      predict(unnamed, part, { outlook: true }).outlook.climate[1].values.some(Number.isFinite);
    expect([hasClimate(rowsFrom(0, 1)), hasClimate(today)]).toEqual([true, false]);
  });

  test("it changes no forecast, and has no rare amount beside one that was asked for", () => {
    const { outlook, ...rest } = predict(model, today, { exceed: [20], outlook: true });
    expect(rest).toEqual(predict(model, today, { exceed: [20] }));
    expect(outlook.rare).toBeUndefined();
  });
});
