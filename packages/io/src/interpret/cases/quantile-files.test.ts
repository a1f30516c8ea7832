import { expect, test } from "vitest";
import { lists, NA, read } from "../../../test/tables";
import { warningsOf } from "../../../test/warnings";

const QUANTILES =
  "valid_time,station,lead,q0.9,units\n2021-06-02,71,24,30,mm\n2021-06-03,71,48,40,mm\n2021-06-04,71,72,50,mm";
const RAW = "init_time,stn,step,obs,m1,m2\n2021-06-01,071,48,9,0.005,0.007\n2021-06-01,071,24,8,0.001,0.002";

test.each([
  [QUANTILES, RAW],
  [RAW, QUANTILES],
])(
  "quantiles are set beside the members of their case, which alone the options are for: %#",
  async (...texts) => {
    const { table } = await read(texts, { units: "m", obsUnits: "mm", runningTotals: true });
    expect(lists([table.numbers.get("q0.9"), table.obs, ...table.members])).toEqual([
      [30, 40, 50],
      [8, 9, NA],
      [1, 4, NA],
      [2, 5, NA],
    ]);
  },
);

test("files that share no case are refused, with a case of each", async () => {
  await expect(read([QUANTILES, RAW.replaceAll("2021", "2020")])).rejects.toThrow(
    /none match: one has 2021-06-02.* the other 2020-06-03/,
  );
});

test("members that state no unit are doubted if they are far below the quantiles", async () => {
  const warnings = warningsOf(await read([QUANTILES, RAW]));
  expect(warnings).toMatchObject([{ code: "units-differ", values: { files: ["g.csv"] } }]);
  expect(Object.keys(warnings[0].advice)).toEqual(["units"]);
});
