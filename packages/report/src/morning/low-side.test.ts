import { fit, predict, selectRows, tableFromRows } from "@tailcast/forecast";
import fc from "fast-check";
import { expect, test } from "vitest";
import { open } from "../../test/open";
import { predictionReport } from "../index";

/** The page for one day at the stations A, B and so on, with made-up chances. */
function pageOf(count, { exceedances = [], thresholds = [], level = 0.99, quantiles }) {
  const column = (values) => Float64Array.from({ length: count }, (_, row) => values?.[row] ?? 1);
  const rows = Array.from({ length: count }, (_, row) => ({
    station: "ABCDEF"[row],
    time: "2024-01-09",
    lead: 24,
  }));
  const prediction = {
    dry: column(),
    quantiles: [{ level, values: column(quantiles) }],
    exceedances: exceedances.map((own) => ({ ...own, values: column(own.values) })),
    thresholds: thresholds.map((own) => ({
      ...own,
      amounts: column(own.amounts),
      values: column(own.values),
    })),
    rowNotes: rows.map(() => ""),
    notes: [],
  };
  const { texts } = open(predictionReport(tableFromRows(rows), prediction, { units: "degC" }));
  return { texts, opening: texts(".opening")[0], names: texts(".risks tbody th").join("") };
}

test("stations are ranked on the low side as their mirror images are on the high", () => {
  const chances = fc.array(fc.tuple(fc.nat(100), fc.nat(100)), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(chances, (pairs) => {
      const [mild, severe] = [Math.max, Math.min].map((choose) => pairs.map((pair) => choose(...pair) / 100));
      const on = (side, amount) =>
        pageOf(pairs.length, {
          exceedances: [
            { side, amount, values: severe },
            { side, amount: 0, values: mild },
          ],
        });
      const [low, high] = [on("below", -5), on("above", 5)];
      expect(low.names).toBe(high.names);
      expect(low.opening).toBe(
        high.opening.replaceAll("more than", "less than").replace(" 5 degC", " -5 degC"),
      );
    }),
    { seed: 1, numRuns: 10 },
  );
});

test("with both sides, the opening has a sentence for each, and the table tells them apart", () => {
  const { opening, texts } = pageOf(2, {
    exceedances: [
      { amount: 30, values: [0.2, 0] },
      { amount: 0, side: "below", values: [0, 0.4] },
    ],
  });
  expect(opening).toBe(
    "The greatest risk of low values is at B on Tue 9 Jan 2024: the chance is 40% for less than 0 degC. The greatest risk of high values is at A on Tue 9 Jan 2024: the chance is 20% for more than 30 degC.",
  );
  expect(texts(".levels div").slice(0, 2)).toEqual(["< 0 degC", "> 30 degC"]);
});

test("with only a low level, the coldest station comes first", () => {
  const { opening, names } = pageOf(3, { level: 0.01, quantiles: [3, -12, -4] });
  expect([names, opening]).toEqual(["BCA", expect.stringContaining("1 in 100 for less than -12 degC")]);
});

test.each([
  ["10y", 0.12, "there is a 12% chance of a ten-year event (more than 35 degC)"],
  ["80y", 0.08, "there is an 8% chance of an 80-year event (more than 35 degC)"],
  ["100y", 0.0001, "there is a chance of <0.1% of a 100-year event (more than 35 degC)"],
])("the level %s is told as a return period", (label, chance, words) => {
  expect(pageOf(1, { thresholds: [{ label, amounts: [35], values: [chance] }] }).opening).toContain(words);
});

test("a model of low levels gets a low default threshold, a lower whisker and a low last column", () => {
  const archive = tableFromRows(
    Array.from({ length: 200 }, (_, day) => {
      const weather = 6 * Math.sin(day);
      return {
        time: Date.UTC(2020, 0, 1 + day),
        obs: weather + Math.cos(7 * day),
        members: [weather - 1, weather + 1],
      };
    }),
  );
  const model = fit(archive, { method: "emos", variable: "temperature", levels: [0.05], refits: 0 });
  const run = selectRows(archive, [150]);
  const prediction = predict(model, run, { outlook: true });
  const { texts } = open(predictionReport(run, prediction));
  expect(prediction.outlook.rare.amounts[0]).toBeLessThan(-4);
  expect(texts(".opening")[0]).toMatch(/for less than -[\d.]+, which is usually undercut once in 10 times/);
  expect(texts(".legend li").join()).toContain("undercut with a chance of 1 in 100");
  expect(Number(texts("td.amount")[0])).toBeCloseTo(
    predict(model, run, { levels: [0.01] }).quantiles[0].values[0],
    1,
  );
});
