import { createRandom } from "@tailcast/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { archive, DAY, mean, normals, quantilesAt, ratioAt, rowsWith, START } from "../../../test/archives";
import { fallsBetween } from "../../../test/falls";
import {
  addEnsemble,
  describeModel,
  evaluate,
  fit,
  loadModel,
  predict,
  saveModel,
  tableFromColumns,
} from "../../index";
import { blocksOf } from "../blocks";
import { combined } from "./multi-model";
import { fitWeights } from "./weights";

const OPTIONS = { variable: "temperature", refits: 0 };
const LEVELS = [0.1, 0.3, 0.5, 0.7, 0.9];

/** Simulated temperatures, and ensembles for them whose errors are independent. */
function weather(days, seed = 1, stations = ["A"]) {
  const normal = normals(seed);
  const table = archive(days, () =>
    stations.map((station) => {
      const obs = 10 + 4 * normal();
      const centre = obs + normal();
      return { station, lead: 24, obs, members: [0, 1, 2, 3, 4].map(() => centre + 0.7 * normal()) };
    }),
  );
  const model = (sd, size = 4, change = (value) => value) =>
    Array.from(table.obs, (obs, row) => {
      const centre = obs + sd * normal();
      return Array.from({ length: size }, () => change(centre + (size > 1 ? 0.7 * normal() : 0), row));
    });
  return { table, model, normal };
}

const halves = (table) => [0, 1].map((half) => rowsWith(table, (row) => row % 2 === half));
const weightsOf = (model) => model.groups[0].multiModel.map(({ weight }) => weight);

/** The mean pinball loss on the odd rows of a fit to the even ones. */
function lossOf(table, options = OPTIONS) {
  const [train, later] = halves(table);
  const { quantiles } = predict(fit(train, options), { ...later, obs: undefined }, { levels: LEVELS });
  return mean(
    quantiles.map(({ level, values }) =>
      mean(values.map((value, row) => (later.obs[row] - value) * (level - +(later.obs[row] < value)))),
    ),
  );
}

describe("the mixture", () => {
  const part = (weight, members) => ({
    name: "b",
    weight,
    members,
    shift: 0,
    stretch: 1,
    stations: [],
    disagreement: 1,
  });
  const mixed = (main, added, weight) =>
    combined(addEnsemble(tableFromColumns({ members: [main] }), "b", [added]), { variable: "other" }, [
      part(weight, added.length),
    ]).members.map(([value]) => value);
  const values = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 1, maxLength: 6 });

  test("is what repeating each member by its weight, sorting and averaging in slices gives", () => {
    const property = fc.property(values, values, fc.integer({ min: 1, max: 4 }), (main, added, quarters) => {
      const repeated = (members, times) => members.flatMap((value) => Array(times).fill(value));
      const all = [
        ...repeated(main, (4 - quarters) * added.length),
        ...repeated(added, quarters * main.length),
      ].sort((a, b) => a - b);
      const size = all.length / main.length;
      const slices = main.map((_, i) => expect.closeTo(mean(all.slice(i * size, (i + 1) * size)), 9));
      expect(mixed(main, added, quarters / 4)).toEqual(slices);
    });
    fc.assert(property, { seed: 1 });
  });

  test("keeps a member that is missing missing", () => {
    expect(mixed([1, null, 3], [5, 7], 0.5)).toEqual([2, 6, Number.NaN]);
  });
});

describe("the weights", () => {
  test("are those of the inverse variances, where errors are independent and rows many", () => {
    const normal = normals(2);
    const y = Float64Array.from({ length: 50_000 }, () => 10 * normal());
    const centres = [1, 2, 2].map((sd) => y.map((value) => value + sd * normal()));
    expect(fitWeights(centres, y, blocksOf(undefined, y.length))).toEqual(
      [4 / 6, 1 / 6, 1 / 6].map((weight) => expect.closeTo(weight, 1.7)),
    );
  });

  test("stay near equal where the data cannot tell two ensembles apart", () => {
    const normal = normals(3);
    const y = Float64Array.from({ length: 100 }, () => 4 * normal());
    const shared = y.map((value) => value + normal());
    const centres = [0.1, -0.1].map((size) => shared.map((value, row) => value + size * Math.sin(row)));
    const [, weight] = fitWeights(centres, y, blocksOf(undefined, y.length));
    // An ensemble that adds nothing may also be dropped.
    expect(Math.min(weight, Math.abs(weight - 0.5))).toBeLessThan(0.1);
  });
});

describe("an added ensemble", () => {
  const { table, model, normal } = weather(1600);
  const alone = lossOf(table);
  const good = addEnsemble(table, "b", model(1));

  test.each([
    ["as good as the main one", model(1)],
    ["of one member", model(1, 1)],
    ["ten degrees too warm", model(1, 4, (value) => value + 10)],
    ["in Fahrenheit", model(1, 4, (value) => 1.8 * value + 32)],
  ])("%s lowers the loss by about 1 − 1/√2", (_, members) => {
    expect(lossOf(addEnsemble(table, "b", members)) / alone).toBeLessThan(0.8);
  });

  test.each([
    ["noise", model(1, 4, () => 10 + 4 * normal())],
    ["constant", model(1, 4, () => 3)],
    ["upside down", model(1, 4, (value) => -value)],
  ])("that is %s gets no weight, and changes no forecast", (_, members) => {
    expect(lossOf(addEnsemble(table, "b", members))).toBe(alone);
  });

  test("that is poor gets little weight", () => {
    expect(weightsOf(fit(addEnsemble(table, "b", model(3)), OPTIONS))[0]).toBeLessThan(0.2);
  });

  test("with a bias of its own at each station is as good as one without", () => {
    const { table: own, model: second } = weather(300, 4, ["A", "B", "C"]);
    const members = second(1);
    const biased = members.map((values, row) => values.map((value) => value + 2 * (row % 3)));
    expect(lossOf(addEnsemble(own, "b", biased)) / lossOf(addEnsemble(own, "b", members))).toBeLessThan(1.03);
  });

  test("helps a single forecast, and any method", () => {
    const single = { ...table, members: [], numbers: new Map([["fcst", table.members[0]]]) };
    const options = { ...OPTIONS, method: "emos" };
    expect(lossOf(addEnsemble(single, "b", model(1)), options) / lossOf(single, options)).toBeLessThan(0.8);
  });

  test("is no covariate for *", () => {
    expect(fit(good, { ...OPTIONS, method: "emos", covariates: ["*"] }).settings.covariates).toEqual([]);
  });

  test("has its weight in the notes and in the summary, and the same forecasts after saving", () => {
    const fitted = fit(good, OPTIONS);
    expect(describeModel(fitted).groups[0].parts[0]).toMatch(/^weights: the main ensemble \d\d%, b \d\d%$/);
    expect(fitted.remarks.map(({ code }) => code)).toContain("ensemble-weights");
    for (const given of [good, table])
      expect(predict(loadModel(saveModel(fitted)), given)).toEqual(predict(fitted, given));
  });

  test("with under 30 rows is not used, with a warning", () => {
    const fitted = fit(
      addEnsemble(
        table,
        "b",
        model(1).map((members, row) => (row < 29 ? members : null)),
      ),
      OPTIONS,
    );
    expect(fitted.fitWarnings.map(({ code }) => code)).toEqual(["ensemble-unused"]);
    expect(predict(fitted, table).rowNotes.join("")).not.toContain("without");
  });

  test("that the model was not fitted with gets a warning", () => {
    expect(predict(fit(table, OPTIONS), good).remarks.map(({ code }) => code)).toContain("ensemble-unused");
  });

  test("is marked where it lacks members, or is in another unit", () => {
    const today = rowsWith(table, (row) => row < 3);
    const [first, second, third] = [...today.obs];
    const members = [
      [first, first, first, first],
      [second, second, second, null],
      Array(4).fill(third + 273),
    ];
    expect(predict(fit(good, OPTIONS), addEnsemble(today, "b", members)).rowNotes).toEqual([
      "",
      "absent members",
      expect.stringContaining("ensembles disagree"),
    ]);
  });

  test.each([
    ["a b", model(1), /cannot be called "a b"/],
    ["c", model(1).slice(1), /an array for each of the table's 1600 rows/],
    ["b", model(1), /has a column b_1 already/],
  ])("called %s is refused if its name or its rows are wrong", (name, members, message) => {
    expect(() => addEnsemble(good, name, members)).toThrow(message);
  });
});

describe("a row that lacks an input", () => {
  const { table, model } = weather(500, 5);
  const members = { b: model(1), c: model(1), d: model(1) };
  const having = (...names) => names.reduce((own, name) => addEnsemble(own, name, members[name]), table);
  const request = { levels: [0.5, 0.99], interval: 0.9 };
  const options = { ...OPTIONS, refits: 10 };
  const whole = fit(having("b", "c", "d"), options);

  test.each([
    [["b", "d"], ["b", "d"], "without c"],
    [["b"], [], "without c; without d"],
    [[], [], "without b; without c; without d"],
  ])("and has %j gets the forecast of a fit with %j, a mark and a warning", (given, used, note) => {
    const { quantiles, rowNotes, remarks } = predict(whole, having(...given), request);
    expect(quantiles).toEqual(predict(fit(having(...used), options), having(...used), request).quantiles);
    expect(rowNotes.every((own) => own.startsWith(note))).toBe(true);
    expect(remarks.filter(({ code }) => code === "absent-ensemble")).toHaveLength(3 - given.length);
  });

  test("is calibrated, and so is one that has it, where a third of the training rows lacked it", () => {
    const { table: long, model: sharp } = weather(12_000, 6);
    const random = createRandom(1);
    const [train, later] = halves(
      addEnsemble(
        long,
        "b",
        sharp(0.4).map((own) => (random() < 1 / 3 ? null : own)),
      ),
    );
    const fitted = fit(train, OPTIONS);
    for (const lacks of [true, false]) {
      const rows = rowsWith(later, (row) => Number.isNaN(later.numbers.get("b_1")[row]) === lacks);
      // Three Poisson sds.
      expect(Math.abs(ratioAt(fitted, rows, 0.9) - 1)).toBeLessThan(3 / Math.sqrt(0.1 * rows.rows));
    }
  });

  test("is not marked at a lead that the ensemble never reaches", () => {
    const leads = { ...table, lead: table.lead.map((_, row) => (row % 2 === 0 ? 24 : 48)) };
    const short = addEnsemble(
      leads,
      "b",
      members.b.map((own, row) => (row % 2 === 0 ? own : null)),
    );
    expect(predict(fit(short, OPTIONS), short).rowNotes.join("")).not.toContain("without");
  });

  describe("that is a covariate", () => {
    const hres = Float64Array.from(members.b, ([value]) => value);
    const withColumn = (values) => ({ ...table, numbers: new Map([["HRES", values]]) });
    const gappy = withColumn(hres.with(1, Number.NaN));

    test.each(["auto", "cst"])("gets the forecast of %s without covariates, and a mark", (method) => {
      const fitted = loadModel(
        saveModel(fit(withColumn(hres), { ...OPTIONS, method, covariates: ["HRES"] })),
      );
      const expected = quantilesAt(fitted, withColumn(hres), 0.99).with(
        1,
        quantilesAt(fit(table, { ...OPTIONS, method }), table, 0.99)[1],
      );
      expect(quantilesAt(fitted, gappy, 0.99)).toEqual(expected);
      expect(predict(fitted, gappy).marks[1]).toMatchObject([
        { code: "absent-covariate", text: "without HRES" },
      ]);
    });

    test("gets no forecast from a plugin, which may need it", () => {
      const method = {
        name: "own",
        fit: () => ({ predict: ({ length, covariates: [x] }) => ({ length, quantile: (row) => x[row] }) }),
      };
      expect(
        predict(fit(withColumn(hres), { ...OPTIONS, method, covariates: ["HRES"] }), gappy).rowNotes[1],
      ).toBe("no HRES");
    });
  });
});

test("no forecast of rain falls when members of an added ensemble rise", () => {
  const { table, model } = weather(600, 7);
  const rainOf = (value) => Math.max(0, value - 9) ** 2 / 3;
  const rain = {
    ...table,
    obs: table.obs.map(rainOf),
    members: table.members.map((member) => member.map(rainOf)),
  };
  const members = model(1, 4, rainOf);
  const fitted = fit(addEnsemble(rain, "b", members), { refits: 0 });
  expect(weightsOf(fitted)[0]).toBeGreaterThan(0.3);
  const random = createRandom(1);
  for (const rise of [0.1, 3, 100]) {
    const raised = members.map((own) => own.map((value) => value + (random() < 0.5 ? rise * random() : 0)));
    const [before, after] = [members, raised].map((own) =>
      addEnsemble({ ...rain, obs: undefined }, "b", own),
    );
    expect(fallsBetween(fitted, before, after, [1, 10])).toEqual([]);
  }
});

describe("evaluate", () => {
  const { table, model } = weather(240, 8, ["A", "B", "C", "D"]);
  const members = model(1).map((own, row) => (row % 7 === 0 ? null : own));
  const forecastsOf = (own, added, folds) =>
    evaluate(addEnsemble(own, "b", added), {
      variable: "temperature",
      methods: ["auto", "ensemble"],
      folds,
      levels: [0.9],
    }).forecasts;
  const valuesOf = (forecasts, method, isKept) =>
    forecasts
      .find((own) => own.method === method)
      .quantiles[0].filter((value, row) => isKept(row) && !Number.isNaN(value));

  test("lets no later observation or added forecast reach a hindcast's weights", () => {
    const isLate = (row) => table.time[row] >= START + 200 * DAY;
    const changed = {
      ...table,
      obs: table.obs.map((value, row) => (isLate(row) ? table.members[0][row] : value)),
    };
    const spoiled = members.map((own, row) => (isLate(row) ? own?.map((value) => 5 - value) : own));
    const [first, second] = [
      forecastsOf(table, members, "forward"),
      forecastsOf(changed, spoiled, "forward"),
    ].map((own) => valuesOf(own, "auto", (row) => !isLate(row)));
    expect(first.length).toBeGreaterThan(300);
    expect(second).toEqual(first);
  });

  test("lets no observation of a held-out station reach its weights", () => {
    const isA = (row) => table.station.codes[row] === 0;
    const changed = {
      ...table,
      obs: table.obs.map((value, row) => (isA(row) ? table.members[0][row] : value)),
    };
    const [first, second] = [table, changed].map((own) =>
      valuesOf(forecastsOf(own, members, "stations"), "auto", isA),
    );
    expect(first).toHaveLength(240);
    expect(second).toEqual(first);
  });

  test("gives a row that lacks the ensemble, and the raw ensemble in every row, the forecasts without it", () => {
    const [both, alone] = [members, members.map(() => null).with(1, members[1])].map((own) =>
      forecastsOf(table, own, 4),
    );
    const lacks = (row) => row % 7 === 0;
    expect(valuesOf(both, "auto", lacks)).toEqual(valuesOf(alone, "auto", lacks));
    expect(valuesOf(both, "auto", (row) => !lacks(row))).not.toEqual(
      valuesOf(alone, "auto", (row) => !lacks(row)),
    );
    expect(valuesOf(both, "ensemble", () => true)).toEqual(valuesOf(alone, "ensemble", () => true));
  });
});
