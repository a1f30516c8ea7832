import { describe, expect, test } from "vitest";
import { valuesFor } from "../../../../core/test/remarks";
import { csv, day, lists, NA, read, showers, spelled, times } from "../../../test/tables";
import { warningsOf } from "../../../test/warnings";

describe("a column of units", () => {
  test("converts each row, and both sides to the observations' unit", async () => {
    const { table, facts } = await read("date,unit,m1\n2021-06-01,CMS,2\n2021-06-02,L/s,3000", {
      observations: "date,measurement_unit,value\n2021-06-01,CFS,70\n2021-06-02,CFS,100",
    });
    expect([...table.members[0]]).toEqual([2, 3].map((flow) => expect.closeTo(flow / 0.3048 ** 3, 8)));
    expect([table.units, facts.units]).toEqual(["cfs", { value: "m3/s", basis: "file" }]);
  });

  test("that mixes quantities is refused by its line", async () => {
    await expect(read("units,obs\nmm,1\nK,2")).rejects.toThrow(/f.csv, line 3, column "obs": it is in "K"/);
  });

  test("is none if it names parts of a catchment", async () => {
    const { table } = await read("unit,obs\nupper,1\nlower,2");
    expect([table.units, [...table.texts.keys()]]).toEqual([undefined, ["unit"]]);
  });
});

test("a stated unit is for the files that state none", async () => {
  const { table } = await read(["date,units,m1\n2021-06-01,mm,5", "date,m1\n2021-06-02,0.007"], {
    units: "m",
  });
  expect([...table.members[0]]).toEqual([5, 7]);
});

describe("flows in m3/s against cfs", () => {
  const text = (header) =>
    csv(
      header,
      times(60, (i) => [day(i), 35.3 * (20 + i), 20 + i]),
    );

  test("are not blamed on inches", async () => {
    expect(warningsOf(await read(text("date,obs,m1")))).toMatchObject([
      { code: "units-differ", advice: { units: "m3/s", obsUnits: "cfs" } },
    ]);
  });

  test("are told by their size where one side states its unit", async () => {
    const { facts, warnings } = await read(text("date,obs (cfs),m1"));
    expect([facts.units, warnings]).toEqual([{ value: "m3/s", basis: "data" }, []]);
  });
});

test("a trace is 0, unless it is listed as missing", async () => {
  const text = csv("date,obs,m1", [`${day(0)},T,1`, `${day(1)},trace,Tr`, `${day(2)},2,0`]);
  const { table, remarks } = await read(text);
  expect(lists([table.obs, ...table.members])).toEqual([
    [0, 0, 2],
    [1, 0, 0],
  ]);
  expect(valuesFor({ remarks }, "traces-as-zero")).toEqual([{ cells: 3 }]);
  expect([...(await read(text, { missing: ["T"] })).table.obs]).toEqual([NA, 0, 2]);
});

describe("99.9 and 99.99", () => {
  const rain = showers(200);
  const countMissing = async (values) =>
    (await read(csv("obs", values))).table.obs.filter(Number.isNaN).length;

  test.each([
    ["far beyond the rest", [...rain.map((value) => value / 2), 99.9], 1],
    ["repeated among a few storms", [...rain, 85, 130, 99.9, 99.9, 99.9], 3],
    ["in inches", [...rain.map((value) => value / 25), 99.99, 99.99], 2],
    ["once among storms", [...rain, 70, 99.9], 0],
    ["in a river", times(200, (i) => (950 + i) / 10).concat(99.9), 0],
  ])("%s", async (_, values, missing) => {
    expect(await countMissing(values)).toBe(missing);
  });

  test.each([99.9, 999])("%d stays in a morning's member that the others bear out", async (value) => {
    const { table, warnings } = await read(`m1,m2,m3\n${0.6 * value},${value},${0.85 * value}`);
    expect([table.members[1][0], warnings]).toEqual([value, []]);
  });
});

describe("spellings of a station's id", () => {
  test("are one station across files and over time", async () => {
    const { table } = await read([
      "date,station,obs\n2021-06-01,71,1\n2021-06-02,71.0,2",
      "date,station,obs\n2021-06-01,0071,1\n2021-06-03,0071,3",
    ]);
    expect([spelled(table.station), [...table.obs]]).toEqual([
      ["0071", "0071", "0071"],
      [1, 2, 3],
    ]);
  });

  test("are two if one file has both at one time", async () => {
    const { table } = await read("date,station,obs\n2021-06-01,71,1\n2021-06-01,071,2");
    expect(spelled(table.station)).toEqual(["71", "071"]);
  });
});

test("grid points in a long table are a station each, and a moving point is none", async () => {
  const rows = [1, 2].flatMap((member) =>
    [72, 71].map((north) => [member, north, -16, day(0), north + member]),
  );
  const { table } = await read(csv("number,latitude,longitude,valid_time,gust", rows));
  expect([spelled(table.station), lists(table.members)]).toEqual([
    ["72N 16W", "71N 16W"],
    [
      [73, 72],
      [74, 73],
    ],
  ]);
  expect((await read(`date,lat,lon,obs\n${day(0)},50,1,1\n${day(1)},51,2,1`)).table.station).toBeUndefined();
});

test("one day on which the forecast failed at all stations casts no doubt on the unit", async () => {
  const text = (dayOf) =>
    csv(
      "date,station,obs,m1",
      times(60, (i) => [day(dayOf(i)), i, 3, 0.01]),
    );
  expect((await read(text(() => 0))).warnings).toEqual([]);
  expect(warningsOf(await read(text((i) => i)))).toMatchObject([
    { code: "units-differ", advice: { units: "m" } },
  ]);
});

test.each([
  ["m1", 1e4, {}, "m", "0.1mm"],
  ["m1 (m)", 1000 / 25.4, {}, "m", "in"],
  ["m1", 1000, { variable: "other" }, "m3/s", "l/s"],
])(
  "%s at a %d-th of the observations gets advice that fits",
  async (name, ratio, options, units, obsUnits) => {
    const text = csv(
      `date,obs,${name}`,
      times(60, (i) => [day(i), 1 + i, (1 + i) / ratio]),
    );
    const warnings = warningsOf(await read(text, options));
    expect(warnings).toMatchObject([{ code: "units-differ", advice: { units, obsUnits } }]);
    expect((await read(text, { ...options, ...warnings[0].advice })).warnings).toEqual([]);
  },
);

test.each(["<0.1", "< 0.05", "0.00T", "tr."])("%s is a trace", async (word) => {
  expect([
    ...(
      await read(
        csv("date,obs", [
          [day(0), word],
          [day(1), 2],
        ]),
      )
    ).table.obs,
  ]).toEqual([0, 2]);
});

test.each(["Bft", "MGD", "0.1 K"])(
  "forecasts in %s beside a known unit are doubted, and left as they are",
  async (unit) => {
    const { table, remarks } = await read(`obs (m/s),m1 (${unit})\n10,5`);
    expect(lists(table.members)).toEqual([[5]]);
    expect(warningsOf({ remarks })).toMatchObject([
      { code: "unit-unknown", values: { content: "forecasts", units: unit } },
    ]);
  },
);
