import { createRandom } from "@tailcast/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  archive,
  DAY,
  mean,
  normals,
  persistentArchive,
  quantilesAt,
  rowsWith,
  START,
} from "../../../../test/archives";
import { fallsBetween } from "../../../../test/falls";
import { fit, loadModel, predict, saveModel, selectRows } from "../../../index";

/** From weather with an sd of 1 to each kind of value. */
const KINDS = {
  "wet rain": ["precipitation", (z) => 3 * Math.max(0, z + 0.5) ** 2],
  "arid rain": ["precipitation", (z) => 20 * Math.max(0, z - 1.7) ** 2],
  wind: ["wind", (z) => Math.max(0, 2.5 + 0.6 * z) ** 2],
  flow: ["flow", (z) => 30 * Math.exp(z)],
  temperature: ["temperature", (z) => 10 + 6 * z],
};

/** Two stations with seasons and a second weather model, `other`. The members are too sure of themselves. */
function simulated(kind, days, seed, size = 7) {
  const [normal, value] = [normals(seed), KINDS[kind][1]];
  return archive(days, (day) =>
    ["A", "B"].map((station, s) => {
      const signal = 0.3 * Math.sin(day / 58) + 0.85 * normal();
      const [ours, theirs] = [0.3 * normal(), 0.3 * normal()];
      return {
        station,
        obs: value(signal + 0.2 * s + 0.3 * normal()),
        other: value(signal + theirs),
        members: Array.from({ length: size }, () => value(signal + ours + 0.25 * normal())),
      };
    }),
  );
}

/** Raises some or all forecasts of each row, by anything from a trace to many times the record. */
function raised(table, random) {
  const sizes = table.time.map(() => 10 ** (5 * random() - 3));
  const shares = table.time.map(() => Math.min(1, 2 * random()));
  const raise = (values) =>
    values.map((value, row) => value + (random() < shares[row] ? sizes[row] * random() : 0));
  return {
    ...table,
    members: table.members.map(raise),
    numbers: new Map([...table.numbers].map(([name, values]) => [name, raise(values)])),
  };
}

describe("when forecasts rise, no quantile or chance falls", () => {
  test.each(Object.keys(KINDS))("for %s, on archives from 90 days to ten years", (kind) => {
    const [variable, value] = KINDS[kind];
    for (const days of [90, 180, 730, 3652]) {
      const covariates = days === 180 ? [] : ["other"];
      const model = fit(simulated(kind, days, days), { variable, covariates, refits: 0 });
      fc.assert(
        fc.property(fc.nat(), fc.constantFrom(7, 20), (seed, size) => {
          const random = createRandom(seed);
          const year = simulated(kind, 365, seed, size);
          const table = rowsWith(year, () => random() < 0.05);
          const once = raised(table, random);
          const amounts = [-1, 1.8, 3].map(value);
          expect(fallsBetween(model, table, once, amounts)).toEqual([]);
          expect(fallsBetween(model, once, raised(once, random), amounts)).toEqual([]);
        }),
        { seed: days, numRuns: 3 },
      );
    }
  });

  test("nor in any other row that has them nearby", () => {
    const table = persistentArchive(500);
    const model = fit(table, { variable: "temperature", refits: 0 });
    const runs = { ...rowsWith(table, (row) => row < 150), obs: undefined };
    expect(model.groups[1].fitted.parts).toContain("monotone in: the forecast, the forecasts nearby");
    expect(fallsBetween(model, runs, raised(runs, createRandom(1)), [0, 8])).toEqual([]);
  });
});

test.each(["wet rain", "arid rain"])("for %s, dry agrees with the quantiles and the chances", (kind) => {
  const model = loadModel(saveModel(fit(simulated(kind, 400, 1), { refits: 0 })));
  const table = raised(simulated(kind, 100, 2), createRandom(1));
  const levels = [0.05, 0.5, 0.9, 0.99];
  const { dry, quantiles, exceedances } = predict(model, table, { levels, exceed: [0] });
  for (const { level, values } of quantiles)
    expect(Array.from(values, (value) => value > 0)).toEqual(Array.from(dry, (chance) => chance < level));
  for (const [row, chance] of exceedances[0].values.entries()) expect(chance).toBeCloseTo(1 - dry[row], 7);
});

describe("outside its data", () => {
  test("a second model's storm raises the risk up to the edge of training, where it stops and is marked", () => {
    const train = simulated("wet rain", 1500, 1);
    const model = fit(train, { covariates: ["other"], refits: 0 });
    const record = Math.max(...train.numbers.get("other"));
    const wet = train.members[0].findIndex((value) => value > 8);
    const other = Float64Array.of(1, 10, record, 2 * record, 400);
    const table = { ...selectRows(train, new Array(5).fill(wet)), numbers: new Map([["other", other]]) };
    const { exceedances, rowNotes } = predict(model, table, { exceed: [10] });
    const [low, middle, edge, ...beyond] = exceedances[0].values;
    expect(middle).toBeGreaterThan(low + 0.1);
    expect(edge).toBeGreaterThan(middle);
    expect(beyond).toEqual([edge, edge]);
    expect(rowNotes.slice(1)).toEqual(["", "", "extrapolated covariate", "extrapolated covariate"]);
  });

  test.each([1, 2, 3])(
    "a bias that drifts is not carried on into unseen months, with the seed %d",
    (seed) => {
      const normal = normals(seed);
      const table = archive(900, (day) => {
        const weather = 10 - 9 * Math.cos(day / 58) + 3 * normal();
        const bias = 4 - 8 * Math.abs(((day / 365 + seed / 3) % 1) - 0.5);
        return { obs: weather + 1.5 * normal(), members: [-1, 0, 1].map((step) => weather + bias + step) };
      });
      const between = (from, to) =>
        rowsWith(table, (row) => table.time[row] >= START + from * DAY && table.time[row] < START + to * DAY);
      const errorOf = ({ obs }, forecasts) => mean(obs.map((value, row) => Math.abs(value - forecasts[row])));
      const shares = [0, 90, 180, 270, 360, 450, 540, 630].map((start) => {
        const [train, next] = [between(start, start + 180), between(start + 180, start + 270)];
        const model = fit(train, { variable: "temperature", refits: 0 });
        const bias = mean(train.members[1]) - mean(train.obs);
        const corrected = next.members[1].map((value) => value - bias);
        expect(errorOf(next, quantilesAt(model, next, 0.5))).toBeLessThan(errorOf(next, corrected) + 1.5);
        return mean(quantilesAt(model, next, 0.99).map((value, row) => +(next.obs[row] > value)));
      });
      expect(mean(shares)).toBeLessThan(3 * 0.01);
    },
  );

  test("a latest error unlike any in training is left out, as if the gauge had not reported, and marked", () => {
    const table = persistentArchive(1096);
    const model = fit(table, { variable: "temperature", refits: 0 });
    const week = rowsWith(table, (row) => row < 21);
    const [broken, silent] = [-40, Number.NaN].map((value) =>
      predict(model, { ...week, obs: week.obs.map(() => value) }),
    );
    expect(broken.quantiles).toEqual(silent.quantiles);
    expect([broken.rowNotes.at(-1), silent.rowNotes.at(-1)]).toEqual(["latest error left out", ""]);
  });
});
