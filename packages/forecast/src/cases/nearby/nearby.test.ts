// The rows nearby: that they are the right ones, that they pay, and that nothing leaks through them.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { archive, DAY, mean, persistentArchive, quantilesAt, rowsWith, START } from "../../../test/archives";
import { evaluate, fit, loadModel, saveModel } from "../../index";

const HOUR = DAY / 24;
const OPTIONS = { variable: "temperature", refits: 0 };
const KEYS = ["before", "after", "previousRun", "lastObserved", "lastForecast"];

/** A method that keeps the cases which it learns from and those which it forecasts. */
function spy() {
  const [learned, forecast] = [[], []];
  const predict = (cases) => {
    forecast.push(cases);
    return { length: cases.length, quantile: (_, level) => level };
  };
  const fit = (cases) => {
    learned.push(cases);
    return { predict };
  };
  return { learned, forecast, method: { name: "spy", usesNearby: true, fit } };
}

/** Each value is the number of its row, so that it tells where it came from. Runs and rows are missing here and there. */
function numbered({ leads, runs, gap }) {
  let row = 0;
  return archive(60, (day) =>
    runs.flatMap((run) =>
      ["A", "B"].flatMap((station) =>
        leads
          .filter((lead) => (day * 7 + lead + run) % gap !== 0)
          .map((lead) => ({
            station,
            lead,
            time: START + day * DAY + (run + lead) * HOUR,
            obs: row,
            members: [row++],
          })),
      ),
    ),
  );
}

const layout = fc.record({
  leads: fc.subarray([0, 6, 12, 24, 30, 48, 120], { minLength: 1 }),
  runs: fc.constantFrom([0], [0, 12], [0, 6, 12, 18]),
  gap: fc.constantFrom(5, 11, 1000),
});
const holds = (property) => fc.assert(fc.property(layout, property), { seed: 1, numRuns: 25 });
const issueOf = ({ time, lead }, row) => time[row] - lead[row] * HOUR;

/** Every input of some cases: its name, the row that it serves, and the row that it comes from. */
const linksOf = (cases) =>
  KEYS.flatMap((key) =>
    Array.from(cases.nearby[key], (from, i) => ({ key, row: cases.predictor[i], from })),
  ).filter(({ from }) => !Number.isNaN(from));

test("every input is of the row's station, and was known when the row was issued", () => {
  const seen = new Set();
  holds((given) => {
    const table = numbered(given);
    const { learned, forecast, method } = spy();
    evaluate(table, { methods: [method], variable: "other", folds: 3 });
    quantilesAt(fit(table, { method, variable: "other", refits: 0 }), table, 0.9);
    const { time, lead, station } = table;
    const isRight = ({ key, row, from }) => {
      seen.add(key);
      if (station.codes[from] !== station.codes[row]) return false;
      if (key === "previousRun")
        return time[from] === time[row] && issueOf(table, from) < issueOf(table, row);
      if (key.startsWith("last"))
        return time[from] <= issueOf(table, row) && time[from] < time[row] && lead[from] === lead[row];
      return issueOf(table, from) === issueOf(table, row) && lead[from] > lead[row] === (key === "after");
    };
    expect([...learned, ...forecast].flatMap(linksOf).filter((link) => !isRight(link))).toEqual([]);
  });
  expect([...seen].sort()).toEqual(KEYS.toSorted());
});

test("no input of a training row comes from the times that are held out", () => {
  holds((given) => {
    const table = numbered(given);
    const { learned, method } = spy();
    const { foldLabels } = evaluate(table, { methods: [method], variable: "other", folds: 3 });
    for (const cases of learned) {
      const training = new Set(cases.predictor);
      const lead = table.lead[cases.predictor[0]];
      const heldOut = [...foldLabels.keys()].filter((row) => table.lead[row] === lead && !training.has(row));
      const times = new Set(heldOut.map((row) => table.time[row]));
      const [first, last] = [Math.min(...times), Math.max(...times)];
      expect(
        linksOf(cases).filter(({ from }) => table.time[from] >= first && table.time[from] <= last),
      ).toEqual([]);
    }
  });
});

test("the latest observation ends before the row's own period starts", () => {
  const table = numbered({ leads: [24], runs: [0], gap: 1000 });
  const { learned, method } = spy();
  fit({ ...table, period: table.obs.map(() => 72) }, { method, variable: "other", refits: 0 });
  const gaps = linksOf(learned[0]).map(({ row, from }) => (table.time[row] - table.time[from]) / HOUR);
  expect(new Set(gaps)).toEqual(new Set([72]));
});

test("without lead times the issue time is unknown, so there is nothing nearby", () => {
  const { learned, method } = spy();
  fit(
    { ...numbered({ leads: [24], runs: [0], gap: 1000 }), lead: undefined },
    { method, variable: "other", refits: 0 },
  );
  expect(learned.map(({ nearby }) => nearby)).toEqual([undefined]);
});

describe("auto", () => {
  const table = persistentArchive(1096);
  const model = loadModel(saveModel(fit(table, OPTIONS)));
  const later = persistentArchive(6000, 2);
  const isMiddle = (row) => later.lead[row] === 48;
  const middle = (values) => values.filter((_, row) => isMiddle(row));
  const blind = { ...later, obs: undefined };
  const alone = rowsWith(blind, isMiddle);

  test("uses every input where it pays", () => {
    expect(model.groups[1].fitted.parts).toContain(
      "where known: the lead time before, the lead time after, the run before, the latest error",
    );
  });

  /** The middle lead's quantiles with all that is nearby, with the forecasts alone, and with nothing. */
  const threeWays = (fitted, level) => [
    middle(quantilesAt(fitted, later, level)),
    middle(quantilesAt(fitted, blind, level)),
    quantilesAt(fitted, alone, level),
  ];
  const observed = middle(later.obs);

  test("is sharper with each kind of input", () => {
    const errors = threeWays(model, 0.5).map((medians) =>
      mean(medians.map((value, row) => Math.abs(value - observed[row]))),
    );
    expect(errors[0]).toBeLessThan(0.9 * errors[1]);
    expect(errors[1]).toBeLessThan(0.95 * errors[2]);
  });

  // Three years hold only some thirty independent errors, so one fit can be far off, and the mean of several is judged.
  test("is calibrated with them and without them", { timeout: 60_000 }, () => {
    const models = [
      model,
      ...[3, 4, 5, 6, 7, 8, 9].map((seed) => fit(persistentArchive(1096, seed), OPTIONS)),
    ];
    for (const level of [0.9, 0.99]) {
      const shares = models.map((fitted) =>
        threeWays(fitted, level).map((quantiles) =>
          mean(quantiles.map((value, row) => +(observed[row] > value))),
        ),
      );
      for (const way of [0, 1, 2]) {
        const ratio = mean(shares.map((own) => own[way])) / (1 - level);
        expect(ratio).toBeGreaterThan(0.6);
        expect(ratio).toBeLessThan(1.5);
      }
    }
  });

  test("moves only so far for an absurd observation", () => {
    const [high, absurd] = [50, 1e6].map((value) =>
      quantilesAt(model, { ...table, obs: table.obs.map(() => value) }, 0.99),
    );
    expect(absurd).toEqual(high);
  });

  const CUT = START + 500 * DAY;
  const wasIssued = (_, row) => issueOf(table, row) <= CUT;
  /** The table with all that came after the cut changed, up to a time. */
  const changedUpTo = (end) => {
    const isChanged = (row) => table.time[row] < end;
    return {
      ...table,
      obs: table.obs.map((value, row) => (table.time[row] > CUT && isChanged(row) ? value + 5 : value)),
      members: table.members.map((member) =>
        member.map((value, row) => (!wasIssued(0, row) && isChanged(row) ? -value : value)),
      ),
    };
  };

  test("predict: nothing later than the issue time changes a forecast, and the last observation by then does", () => {
    const [before, after, sooner] = [
      table,
      changedUpTo(Infinity),
      { ...table, obs: table.obs.map((value, row) => (table.time[row] === CUT ? value + 1 : value)) },
    ].map((each) => quantilesAt(model, each, 0.99).filter(wasIssued));
    expect(after).toEqual(before);
    expect(sooner).not.toEqual(before);
  });

  test("evaluate: nor does it, up to the fold's last day, by way of the next fold's inputs", () => {
    const isJudged = (_, row) => wasIssued(0, row) && table.time[row] >= Date.UTC(2011, 0, 1);
    const [before, after] = [table, changedUpTo(Date.UTC(2012, 0, 1))].map(
      (each) =>
        evaluate(each, { variable: "temperature", methods: ["auto"], levels: [0.99] }).forecasts[0]
          .quantiles[0],
    );
    expect(after.filter(isJudged)).toEqual(before.filter(isJudged));
    expect(after).not.toEqual(before);
  });
});
