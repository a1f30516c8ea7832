import { createRandom } from "@tailcast/core";
import { DAY, rowsWhere } from "@tailcast/core/internal";
import { describe, expect, test } from "vitest";
import {
  evaluate,
  fit,
  loadModel,
  predict,
  saveModel,
  selectRows,
  simulateForecasts,
  verify,
} from "../index";
import { fitting, mergeFit } from "../model/fit";
import { runGroupTask } from "../model/fit-group";
import { finish } from "../work";
import { checkTableGauges } from "./check-table";

const rain = (options) => simulateForecasts({ leads: [24], members: 3, stations: 2, years: 1, ...options });

/** Simulated daily values with seasons and memory, and forecasts that know most of each day's news. */
function smooth(shape, { stations, years, seed }) {
  const table = rain({ stations, years, members: 1 });
  const random = createRandom(seed);
  const normal = () => 2 * (random() + random() + random()) - 3;
  const states = new Float64Array(stations);
  const [obs, fcst] = [new Float64Array(table.rows), new Float64Array(table.rows)];
  for (const [row, station] of table.station.codes.entries()) {
    const season = Math.sin(table.time[row] / (58.1 * DAY));
    states[station] = 0.8 * states[station] + 0.6 * normal();
    obs[row] = shape(states[station] + season);
    fcst[row] = shape(states[station] + season + 0.3 * normal());
  }
  return { ...table, units: undefined, obs, members: [fcst] };
}

const scaled = (factor) => (y) => y * factor;
const VARIABLES = {
  precipitation: { make: rain, units: [scaled(1 / 25.4), scaled(10)] },
  wind: { make: (size) => smooth((z) => (2.5 + 0.4 * z) ** 2, size), units: [scaled(1.94), scaled(1 / 3.6)] },
  flow: { make: (size) => smooth((z) => 50 * Math.exp(0.7 * z), size), units: [scaled(35.3), scaled(0.001)] },
  temperature: {
    make: (size) => smooth((z) => 9 + 5 * z, size),
    units: [(y) => 32 + 1.8 * y, (y) => y + 273],
  },
};

const dateOf = (table, row) => new Date(table.time[row]).toISOString().slice(0, 10);
const isFirst = (table, row) => table.station.codes[row] === 0;

function firstDays(table, days) {
  return selectRows(
    table,
    rowsWhere(table.rows, (row) => table.time[row] < table.time[0] + days * DAY),
  );
}

/** The table with other observations at its first station, on the dates that `when` matches. */
function spoiled(table, change, when = /./) {
  const isSpoiled = (row) => isFirst(table, row) && when.test(dateOf(table, row));
  return { ...table, obs: table.obs.map((y, row) => (isSpoiled(row) ? change(y, row) : y)) };
}

/** The change that stamps the first station's observations some days late. */
function late(table, days = 1) {
  const rows = rowsWhere(table.rows, (row) => isFirst(table, row));
  const known = new Map(Array.from(rows, (row) => [table.time[row], table.obs[row]]));
  return (_, row) => known.get(table.time[row] - days * DAY) ?? Number.NaN;
}

const warningsIn = ({ remarks }) => remarks.filter(({ severity }) => severity === "warning");
const check = (table, variable = "precipitation") =>
  warningsIn({ remarks: checkTableGauges(table, { variable }) });
const named = (code, values = {}) => [{ code, values: { stations: ["S01"], ...values } }];

describe.each(Object.entries(VARIABLES))("a gauge of %s", (variable, { make, units }) => {
  test.each([1, 2, 84])("is named among %d only if it is dead, in another unit or a day off", (stations) => {
    const year = make({ stations, years: 1, seed: stations });
    const table = firstDays(year, stations > 2 ? 120 : 365);
    const after = (change) => check(spoiled(table, change), variable);
    expect(after(scaled(1.3))).toEqual([]);
    expect(after(() => 0)).toMatchObject(named("gauge-stuck", { value: 0 }));
    for (const unit of units) expect(after(unit)).toMatchObject(named("units-differ"));
    for (const days of [1, -1])
      expect(after(late(table, days))).toMatchObject(
        named("observations-look-shifted", { hours: -24 * days }),
      );
  });

  test("is named with the dates of a fault that lasts a year", () => {
    const table = make({ stations: 2, years: 4, seed: 7 });
    for (const [code, change] of [
      ["gauge-stuck", () => 3],
      ["units-differ", units[0]],
      ["observations-look-shifted", late(table)],
    ]) {
      const found = check(spoiled(table, change, /^2016/), variable);
      expect(found).toMatchObject(named(code));
      const [[first, last], ...others] = found[0].values.stretches;
      const daysOff = [Date.parse(first) - Date.UTC(2016, 0, 1), Date.parse(last) - Date.UTC(2016, 11, 31)];
      expect([others, Math.max(...daysOff.map(Math.abs)) < 60 * DAY]).toEqual([[], true]);
    }
  });

  test("that is sound is never named, in short records or long ones", () => {
    for (let seed = 1; seed <= 6; seed++) {
      const table = make({ stations: 3, years: 3, seed });
      for (const days of [5, 30, 200, 1096]) expect(check(firstDays(table, days), variable)).toEqual([]);
    }
  });
});

describe("on four years of rain", () => {
  const table = rain({ years: 4 });
  const withMembers = (change) => ({ ...table, members: table.members.map((member) => member.map(change)) });

  test("a gauge that reads 0 each winter is named with each winter", () => {
    const found = check(spoiled(table, () => 0, /-(12|01|02)-/));
    expect(found).toMatchObject(named("gauge-stuck"));
    const holds = (date) => found[0].values.stretches.some(([first, last]) => first < date && date < last);
    expect(["2016-01-15", "2017-01-15", "2018-01-15", "2017-07-15"].map(holds)).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test("a weather model that was twice as wet until the last year is named once, for all stations", () => {
    expect(
      check(withMembers((value, row) => (dateOf(table, row) < "2018" ? 2 * value : value))),
    ).toMatchObject([
      { code: "bias-changed", text: expect.stringMatching(/at all 2 stations .* 201(7-1[12]|8-0[12])/) },
    ]);
  });

  test("a weather model that is twice as wet each summer is no fault", () => {
    expect(
      check(withMembers((value, row) => (/-0[5-8]-/.test(dateOf(table, row)) ? 2 * value : value))),
    ).toEqual([]);
  });

  test.each([3, 8, 14])("an arid site, with %d mm less on each day, is no fault", (less) => {
    const drier = (value) => Math.max(0, value - less);
    expect(check({ ...withMembers(drier), obs: table.obs.map(drier) })).toEqual([]);
  });

  test("forecasts that are all 0 are named", () => {
    expect(check(withMembers(() => 0))).toMatchObject([
      { code: "units-differ", values: { ratio: Number.MAX_VALUE } },
    ]);
  });

  test("a station that reported only while all were in inches is named with them", () => {
    const five = rain({ stations: 5, years: 3 });
    const obs = five.obs.map((y, row) => {
      const date = dateOf(five, row);
      if (isFirst(five, row) && !date.startsWith("2016-06")) return Number.NaN;
      return date.startsWith("2016") ? y / 25.4 : y;
    });
    expect(check({ ...five, obs })[0]).toMatchObject({
      code: "units-differ",
      text: expect.stringMatching(/all 5 stations/),
    });
  });

  test("a table without times still has its dead gauge named", () => {
    expect(check({ ...spoiled(table, () => 0), time: undefined })).toMatchObject(
      named("gauge-stuck", { stretches: [["case 1", "case 1461"]] }),
    );
  });
});

test("a station that is four times as wet gets a note, and is learned from", () => {
  const table = rain({ stations: 6 });
  const wet = fit(spoiled(table, scaled(4)), { refits: 0 });
  expect(wet.warnings).toEqual([]);
  expect(wet.remarks.filter(({ code }) => code === "station-apart")).toMatchObject(named("station-apart"));
  const own = selectRows(
    table,
    rowsWhere(table.rows, (row) => isFirst(table, row)),
  );
  const [{ values }] = predict(wet, own, { levels: [0.9] }).quantiles;
  expect(own.obs.filter((y, row) => 4 * y > values[row]).length / own.rows).toBeLessThan(0.15);
});

test("more than six stations with one fault are summed up", () => {
  const table = rain({ stations: 20 });
  const found = check({ ...table, obs: table.obs.map((y, row) => (table.station.codes[row] < 8 ? 0 : y)) });
  expect(found.map(({ values }) => values.stations.join())).toEqual([
    "S01",
    "S02",
    "S03",
    "S04",
    "S05",
    "S06,S07,S08",
  ]);
});

describe("one check serves all", () => {
  const sound = rain({ leads: [24, 48, 72] });
  const table = spoiled(sound, late(sound));
  const expected = check(table);
  const options = { method: "ensemble", refits: 0 };

  test("fit, evaluate and verify give the same warning, and a saved model keeps it", () => {
    expect(expected).toMatchObject(named("observations-look-shifted"));
    const model = fit(table, options);
    const results = [
      model,
      loadModel(saveModel(model)),
      evaluate(table, { methods: ["ensemble"] }),
      verify(table),
    ];
    for (const result of results) expect(warningsIn(result)).toEqual(expected);
  });

  test.each(["lead", "station"])("shards by %s give it too", (by) => {
    const keys = by === "lead" ? table.lead : table.station.codes;
    const split = { ...options, by: ["lead", "station"] };
    const parts = [...new Set(keys)].reverse().map((key) => {
      const shard = selectRows(
        table,
        rowsWhere(table.rows, (row) => keys[row] === key),
      );
      return finish(fitting(shard, split, true), (task) => runGroupTask(task, split));
    });
    expect(warningsIn(mergeFit(parts))).toEqual(expected);
  });

  test.each([
    ["q0.5", (mean) => mean],
    ["q0.99", (mean) => 6 + 3 * mean],
  ])("verify needs no more than %s", (name, quantile) => {
    const given = (own) =>
      verify({ ...own, members: [], numbers: new Map([[name, sound.members[0].map(quantile)]]) });
    expect(warningsIn(given(sound))).toEqual([]);
    expect(warningsIn(given(table))).toMatchObject(named("observations-look-shifted"));
    expect(warningsIn(given(spoiled(sound, () => 0)))).toMatchObject(named("gauge-stuck"));
    for (const unit of VARIABLES.precipitation.units)
      expect(warningsIn(given(spoiled(sound, unit)))).toMatchObject(named("units-differ"));
  });
});
