import { describe, expect, test } from "vitest";
import { codesOf, valuesFor } from "../../../../core/test/remarks";
import { at, csv, lists, NA, read, showers, spelled, times } from "../../../test/tables";
import { warningsOf } from "../../../test/warnings";

const run = (totals) =>
  csv(
    "init_time,lead,m1",
    Object.entries(totals).map(([lead, total]) => [at(0), lead, total]),
  );

test.each([
  ["equal steps", { 24: 1, 48: 3, 72: 7 }, [1, 2, 4], [24, 24, 24]],
  ["steps that grow", { 3: 1, 6: 3, 12: 7, 18: 15 }, [1, 2, 4, 8], [3, 3, 6, 6]],
  ["a step that is absent", { 24: 1, 48: 3, 96: 15, 120: 31 }, [1, 2, NA, 16], [24, 24, 24, 24]],
  ["a step that is blank", { 24: 1, 48: "", 72: 7 }, [1, NA, NA], [24, 24, 24]],
  ["a late start", { 48: 3, 72: 7 }, [NA, 4], [24, 24]],
])("running totals with %s", async (_, totals, amounts, periods) => {
  const { table } = await read(run(totals), { runningTotals: true });
  expect([[...table.members[0]], [...table.period]]).toEqual([amounts, periods]);
  const lacksStep = Object.values(totals).map((total, row) => total !== "" && Number.isNaN(amounts[row]));
  expect(spelled(table.marks)).toEqual(lacksStep.map((lacks) => (lacks ? "missing step" : "")));
});

test("running totals give sums over a stated period", async () => {
  const { table } = await read(run({ 12: 1, 24: 3, 36: 7, 48: 15 }), {
    runningTotals: true,
    forecastPeriod: 24,
  });
  expect([...table.members[0]]).toEqual([NA, 3, 6, 12]);
});

describe("running totals with no lead", () => {
  const amounts = times(10, (member) => showers(16, member + 1).map((value) => value + 1));
  const totalAt = (values, step) =>
    values
      .slice(0, step + 1)
      .reduce((a, b) => a + b)
      .toFixed(1);
  const file = (first, start = 0) =>
    csv(
      `time,${times(10, (j) => `m${j + 1}`)}`,
      times(16, (step) => [at(start + 24 * step), amounts.map((values) => totalAt(values, step))]).slice(
        first,
      ),
    );
  const near = (values) => values.map((value) => expect.closeTo(value, 9));

  test("get a warning, and the option takes their differences file by file", async () => {
    expect(warningsOf(await read(file(0)))).toMatchObject([
      { code: "looks-like-totals", advice: { runningTotals: true } },
    ]);
    const { table, warnings } = await read([file(0), file(0, 24 * 16)], { runningTotals: true });
    expect([[...table.members[0]], warnings]).toEqual([near([...amounts[0], ...amounts[0]]), []]);
  });

  test("lose a first total that spans many steps", async () => {
    const { table } = await read(file(6), { runningTotals: true });
    expect([...table.members[0]]).toEqual([NA, ...near(amounts[0].slice(7))]);
  });
});

describe("running totals at places that no station column tells apart", () => {
  const text = (a, b) =>
    csv("init_time,lead,town,m1", [
      [at(0), 24, a, 30],
      [at(0), 48, a, 31],
      [at(0), 24, b, 1],
      [at(0), 48, b, 26],
    ]);

  test("are followed by a column of text", async () => {
    expect([...(await read(text("A", "B"), { runningTotals: true })).table.members[0]]).toEqual([
      30, 1, 1, 25,
    ]);
  });

  test("are refused without one", async () => {
    await expect(read(text(1, 2), { runningTotals: true, keepRepeats: true })).rejects.toThrow(
      /line 2 and f.csv, line 4.*`station`/,
    );
  });
});

test("a total that falls gives no dry day, nor a wet one after it", async () => {
  const { table, remarks } = await read(run({ 0: 0, 24: 10, 48: 1, 72: 14, 96: 20 }), {
    runningTotals: true,
  });
  expect([...table.members[0]]).toEqual([NA, 10, NA, NA, 6]);
  expect(spelled(table.marks)).toEqual(["start of run", "", "falling total", "missing step", ""]);
  expect(valuesFor({ remarks }, "totals-differenced")).toMatchObject([
    { fallen: 1, firstFall: "f.csv, line 4" },
  ]);
});

describe("running totals whose packing makes them fall by 0.001 mm at dry stations", () => {
  const wet = (member) => (step) => (8 + member) * step;
  const dry = (member) => (step) => ((step + member) % 2) / 1000;
  const text = csv(
    "init_time,station,lead,m1,m2,m3",
    [wet, wet, dry, dry].flatMap((totals, station) =>
      times(5, (run) =>
        times(6, (i) => [at(24 * run), station, 24 * (i + 1), times(3, (member) => totals(member)(i + 1))]),
      ).flat(),
    ),
  );

  test("still look like totals", async () => {
    expect(codesOf(await read(text), "warning")).toEqual(["looks-like-totals"]);
  });

  test("get no warning with the option, and no amount below zero", async () => {
    const { table, warnings } = await read(text, { runningTotals: true });
    expect(warnings).toEqual([]);
    expect(
      lists(table.members)
        .flat()
        .every((amount) => amount >= 0),
    ).toBe(true);
  });
});
