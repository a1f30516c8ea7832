import { describe, expect, test } from "vitest";
import { valuesFor } from "../../../core/test/remarks";
import { archive, mean, normals, persistentArchive } from "../../test/archives";
import { evaluate, findingsOf, fit, predict, verify } from "../index";

const table = persistentArchive(400, 1, ["A", "B", "C"]);
const negated = (values) => values.map((value) => -value);
const totals = (scores, method) =>
  scores.filter((score) => score.method === method && Object.keys(score.group).length === 0);
const LEVELS = [
  { station: "A", amount: -2, label: "frost", side: "below" },
  { station: "B", amount: -4, label: "frost", side: "below" },
  { amount: 5, label: "frost" },
];

describe("the low side", () => {
  const options = { variable: "temperature", methods: ["auto"], portrait: true };
  const low = evaluate(table, { ...options, below: [-5] });

  test("has its own default levels, and its own tail", () => {
    expect(low.levels).toEqual([0.005, 0.01, 0.25]);
    expect(low.portrait.tail.map(({ level }) => level)).toEqual([0.2, 0.1, 0.05, 0.025, 0.01]);
    const { exceedances, expected } = low.portrait.tail.at(-1);
    expect([exceedances, expected]).toEqual([totals(low.scores, "auto")[1].beyond, 36]);
  });

  test("has the skill of the high side of the negated data", () => {
    const mirrored = { ...table, obs: negated(table.obs), members: table.members.map(negated) };
    const high = evaluate(mirrored, { ...options, exceed: [5] });
    const skills = (result) => totals(result.scores, "auto").map(({ skill }) => skill);
    for (const [j, skill] of skills(high).toReversed().entries())
      expect(Math.abs(skill - skills(low)[j])).toBeLessThan(0.01);
    const [[ofLow], [ofHigh]] = [low, high].map(({ thresholds }) => totals(thresholds, "auto"));
    expect([ofLow.side, ofLow.events]).toEqual(["below", ofHigh.events]);
    expect(ofLow.brierSkill).toBeCloseTo(ofHigh.brierSkill, 2);
  });

  test("is advised on in its own words", () => {
    expect(findingsOf(low, "degC").advice[0].sentence).toContain("warn of less than -5 degC when auto gives");
  });
});

describe("warning levels", () => {
  const model = fit(table, { method: "emos", variable: "temperature", refits: 0 });
  const prediction = predict(model, table, { thresholds: LEVELS, below: [-2], exceed: [-2] });
  const [frost, heat] = prediction.thresholds;
  const stored = {
    ...table,
    members: [],
    numbers: new Map([
      ["below_frost", frost.values],
      ["exceed_frost", heat.values],
    ]),
  };
  const result = verify(stored, { thresholds: LEVELS });

  test("one label may have a level on each side, and the chances of more and of less add up to 1", () => {
    const [more, less] = prediction.exceedances;
    expect([more.side, less.side, frost.side, heat.side]).toEqual(["above", "below", "below", "above"]);
    expect(
      Math.max(...more.values.map((chance, row) => Math.abs(chance + less.values[row] - 1))),
    ).toBeLessThan(1e-8);
    expect([frost.values[0], frost.values[6]]).toEqual([less.values[0], Number.NaN]);
  });

  test("verify scores each by a plain calculation, on the stations that have it", () => {
    const rows = [...table.obs.keys()].filter((row) => table.station.codes[row] < 2);
    const losses = rows.map(
      (row) => (frost.values[row] - +(table.obs[row] < [-2, -4][table.station.codes[row]])) ** 2,
    );
    expect(totals(result.thresholds, "forecast")).toMatchObject([
      { label: "frost", side: "below", amount: Number.NaN, n: 2400, brier: expect.closeTo(mean(losses), 12) },
      { label: "frost", side: "above", amount: 5, n: 3600 },
    ]);
    expect(valuesFor(result, "chances-lacking")).toEqual([]);
  });

  test("evaluate scores a level of all stations as it does that amount", () => {
    const options = {
      variable: "temperature",
      methods: ["climatology", "emos"],
      thresholds: LEVELS,
      exceed: [5],
    };
    const high = evaluate(table, options).thresholds.filter(({ side }) => side === "above");
    const [plain, labelled] = [undefined, "frost"].map((own) => high.filter(({ label }) => label === own));
    expect(labelled).toEqual(plain.map((score) => ({ ...score, label: "frost" })));
  });

  test("the largest events are the most extreme observations, each once, with the chances of every lead", () => {
    const lowest = result.largestEvents.filter(({ side }) => side === "below");
    const warned = table.obs.filter((_, row) => table.station.codes[row] < 2);
    expect(lowest.map(({ observed }) => observed)).toEqual([...new Set(warned.toSorted())].slice(0, 10));
    const row = table.obs.indexOf(lowest[0].observed);
    expect(lowest[0]).toMatchObject({
      limits: [{ label: "frost", amount: frost.amounts[row], isPassed: true }],
      forecasts: [24, 48, 72].map((lead, i) => ({
        method: "forecast",
        lead,
        chances: [frost.values[row + i]],
      })),
    });
  });
});

test("the advice is for the forecast, and says so if the raw ensemble did better", () => {
  const normal = normals(1);
  const data = archive(1000, () => {
    const centre = 3 * normal();
    return { obs: centre + normal(), members: Array.from({ length: 20 }, () => centre + normal()) };
  });
  const vague = data.members[0].map((member) => (member + 2 * normal() < -2 ? 0.4 : 0.01));
  const adviceOn = (chances) =>
    findingsOf(verify({ ...data, numbers: new Map([["below-3", chances]]) })).advice[0];
  expect(adviceOn(vague)).toMatchObject({
    method: "forecast",
    better: { method: "ensemble" },
    sentence: expect.stringContaining("But ensemble did better at this decision"),
  });
  expect(adviceOn(data.obs.map((value) => +(value < -3))).better).toBeUndefined();
});

test("a climatology says so if a level is beyond its record", () => {
  const short = archive(125, (day) => ({ obs: day, members: [1, 2] }));
  const result = evaluate(short, { methods: ["climatology"], levels: [0.005, 0.99, 0.995] });
  expect(valuesFor(result, "climatology-beyond-record")).toEqual([{ levels: [0.005, 0.995], rows: 100 }]);
  const model = fit(short, { method: "climatology", refits: 0 });
  const noteAt = (level) => predict(model, short, { levels: [level] }).rowNotes[0];
  expect([0.005, 0.99, 0.995].map(noteAt)).toEqual(["beyond record", "", "beyond record"]);
});
