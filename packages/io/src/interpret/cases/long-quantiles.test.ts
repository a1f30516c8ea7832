import { expect, test } from "vitest";
import { valuesFor } from "../../../../core/test/remarks";
import { csvChunks, readTable, tableColumns } from "../../index";

const read = (...texts) =>
  readTable(texts.map((text, i) => ({ name: `${"ab"[i]}.csv`, bytes: new TextEncoder().encode(text) })));
const wide = async (...texts) => [...csvChunks(tableColumns((await read(...texts)).table))].join("");

const WIDE = "date,obs,q0.5,q0.9,method\n2020-01-01,3,1,5,a\n2020-01-01,3,2,6,b\n2020-01-02,0,,7,a\n";
const long = (header, low, high) =>
  `${header}\n2020-01-01,a,${high},5,3\n2020-01-01,b,${low},2,3\n2020-01-01,a,${low},1,\n2020-01-01,b,${high},6,3\n2020-01-02,a,${high},7,0\n`;

test.each([
  ["date,model,quantile_level,predicted,observed", "0.5", "0.9"],
  ["date,Model,Quantile,prediction,true_value", ".50", "0.8999999762"],
  ["date,model_id,output_type_id,value,observation", "50", "90"],
  ["date,method,percentile,value,obs", "50%", "90 %"],
  ["date,method,quantile,value,obs", "q0.5", "q0.9"],
  ["date,method,percentile,value,obs", "P50", "P90"],
])("%s with levels %s and %s is read as its wide twin", async (...form) => {
  expect(await wide(long(...form))).toBe(WIDE);
  expect(valuesFor(await read(long(...form)), "long-quantiles")).toMatchObject([
    { rows: 5, cases: 3, columns: ["q0.5", "q0.9"] },
  ]);
});

test("a hub's other output, the levels 0 and 1, repeats and columns of one quantile are left out with a note", async () => {
  const rows = ["mean,NA,2,0", "quantile,0,0,1", "quantile,0.5,1,2", "quantile,0.9,5,3", "pmf,wet,0.4,4"];
  const text = `location,target_end_date,output_type,output_type_id,value (in),loss\n${rows.map((row) => `01,2020-01-08,${row}\n`).join("")}`;
  const { table, remarks } = await read(text);
  expect([table.rows, table.time[0], table.station.names, table.units]).toEqual([
    1,
    Date.UTC(2020, 0, 8),
    ["01"],
    "mm",
  ]);
  expect([...table.numbers].map(([name, [value]]) => [name, value])).toEqual([
    ["q0.5", 25.4],
    ["q0.9", 127],
  ]);
  expect(valuesFor({ remarks }, "long-quantiles")).toMatchObject([{ leftOut: 3, ignored: ["loss"] }]);
  const repeated = await read("obs,quantile,value\n1,0.9,2\n1,0.9,2\n");
  expect(valuesFor(repeated, "long-quantiles")).toMatchObject([{ repeats: 1 }]);
});

test("numbers tell cases apart where nothing else does, and row numbers never do", async () => {
  expect(await wide(",obs,quantile,value\n0,1,0.5,2\n1,1,0.9,3\n2,4,0.5,5\n3,4,0.9,6\n")).toBe(
    "obs,q0.5,q0.9\n1,2,3\n4,5,6\n",
  );
});

test("a long file may be read with a wide one", async () => {
  const first = "date,model,quantile,value,obs\n2020-01-01,a,0.5,1,3\n2020-01-01,a,0.9,5,3\n";
  expect(await wide(first, WIDE.replace(/\n.*/, ""))).toBe(WIDE);
});

test("a covariate called quantile is left alone", async () => {
  const { table } = await read("date,obs,fcst,quantile\n2020-01-01,1,2,0.31\n2020-01-02,3,4,0.72\n");
  expect([...table.numbers.keys()]).toEqual(["fcst", "quantile"]);
});

test.each([
  ["0.5,1,3", "0.50,2,3", /a.csv, line 2 and a.csv, line 3 give different values for q0.5/],
  ["0.5,1,3", "0.9,2,4", /a.csv, line 2 and a.csv, line 3 give different values for the observation/],
  [
    "0.5,1,3",
    "90,2,3",
    /line 3, column "quantile": "90" is not clearly a level; write every level as 0.9 or as 90%/,
  ],
  ["1,1,3", "2,2,3", /line 3, column "quantile": "2" is not clearly a level/],
  ["0.5,1,3", ",2,3", /line 3, column "quantile": the level is missing/],
])("rows %s and %s are refused", async (first, second, message) => {
  await expect(read(`date,quantile,value,obs\n2020-01-01,${first}\n2020-01-01,${second}\n`)).rejects.toThrow(
    message,
  );
});

test.each([
  [
    [0.5, 0.9, 0.5, 0.9],
    ["q0.5", "q0.9"],
  ],
  [
    [0.41, 0.43, 0.43, 0.62],
    ["level", "value"],
  ],
])("a bare level of %j gives the columns %j", async (levels, names) => {
  const rows = levels.map(
    (level, i) => `2020-01-0${1 + (i >> 1)},${names[0] === "level" ? i : "A"},${level},${i}`,
  );
  expect([...(await read(["date,station,level,value", ...rows].join("\n"))).table.numbers.keys()]).toEqual(
    names,
  );
});
