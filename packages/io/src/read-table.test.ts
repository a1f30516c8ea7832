import fc from "fast-check";
import { expect, test } from "vitest";
import { readTable } from "./read-table";

const encode = (text) => new TextEncoder().encode(text);
const read = (texts, options = {}) =>
  readTable(
    [texts].flat().map((text, i) => ({ name: `${"ab"[i]}.csv`, bytes: encode(text) })),
    options,
  );
const spelled = ({ names, codes }) => Array.from(codes, (code) => names[code]);
const rolesOf = async (header, options = {}) =>
  (await read(`${header}\n${header.replace(/[^,]+/g, "1")}`, options)).roles;

test.each([
  [{ numeric: ["hres"] }, { covariates: ["HRES"], noRole: ["fold", "cape", "sky"] }],
  [{ numeric: ["*"] }, { covariates: ["HRES", "cape"], noRole: ["fold", "sky"] }],
  [
    { predictor: "cape", numeric: ["cape", "H*"] },
    { predictor: "cape", covariates: ["HRES"], noRole: ["fold", "sky"] },
  ],
])("readTable gives a role to the columns that %j asks for", async (options, values) => {
  const { remarks } = await read("obs,m1,m2,fold,HRES,cape,sky\n1,2,3,1,4,500,grey", options);
  expect(remarks[0]).toMatchObject({ code: "columns", values });
});

test.each([
  ["lat,lon,station_height", "place = lat, lon, station_height"],
  ["lat,height", "no role (2): lat, height"],
])("readTable says of the columns %s: %s", async (names, text) => {
  const { remarks } = await read(`obs,m1,m2,${names}\n1,2,3,${names.replace(/\w+/g, "4")}`);
  expect(remarks[0].text.split("; ").at(-1)).toBe(text);
});

test("readTable takes a lone column height_m for the observations, though a station's height may have that name", async () => {
  const observations = [{ name: "waves.csv", bytes: encode("date,height_m\n2020-01-01,1.5") }];
  const { table } = await read("date,m1,m2\n2020-01-01,1,2", { observations, variable: "other" });
  expect([...table.obs]).toEqual([1.5]);
});

test("readTable finds roles by their usual names in any case, and says so", async () => {
  const { table, remarks } = await read(
    "Date,STN,Lead_Time,OBS,HRES,CTR,P1,P2,sky\n2012-01-31,007,1 days,0.5,9,1,2,3,grey\n2012-02-01,NA,PT48H,0,8,4,5,6,blue",
  );
  expect(remarks).toMatchObject([
    {
      code: "columns",
      values: {
        obs: "OBS",
        time: "Date",
        station: "STN",
        lead: "Lead_Time",
        members: ["CTR", "P1", "P2"],
        noRole: ["HRES", "sky"],
      },
    },
  ]);
  expect([...table.time]).toEqual([Date.UTC(2012, 0, 31), Date.UTC(2012, 1, 1)]);
  expect(spelled(table.station)).toEqual(["007", "NA"]);
  expect([...table.lead]).toEqual([24, 48]);
  expect(table.members.map((member) => [...member])).toEqual([
    [1, 4],
    [2, 5],
    [3, 6],
  ]);
  expect([...table.numbers.get("HRES")]).toEqual([9, 8]);
  expect(spelled(table.texts.get("sky"))).toEqual(["grey", "blue"]);
});

test.each([
  ["ens_01,ens_02,cf", {}, "ens_01,ens_02,cf"],
  ["rainfc,rainfc.1,rainfc.2", {}, "rainfc,rainfc.1,rainfc.2"],
  ["e0,e1,p0,p5,p11,q0.1,q0.2,q1,q2", {}, "e0,e1"],
  ["m1,m3", {}, "m1,m3"],
  ["tp_mean,tp_mean0612,tp_mean1218,t500,t700,q0.99,p11", {}, ""],
  ["m1,m2,x1,x2", { numeric: ["x*"] }, "m1,m2"],
  ["m1,m2,x1,x2", { members: "X?, m2" }, "x1,x2,m2"],
  ["obs,a,b", { members: "*" }, "a,b"],
  ["m1,m2", { members: "none" }, ""],
])("readTable picks the members of %s with %j", async (header, options, members) => {
  expect((await rolesOf(header, options)).members.join()).toBe(members);
});

test("readTable takes the usual and the given codes as missing", async () => {
  const cells = ["", "NA", "nan", "-999", "-9999.0", "M", "9999.0", " 1e2 ", "+3", "07"];
  const { table } = await read(`obs,i\n${cells.map((cell) => `${cell},1`).join("\n")}`, {
    missing: ["m", "9999"],
  });
  expect([...table.obs]).toEqual([...Array(7).fill(Number.NaN), 100, 3, 7]);
});

test.each([
  "2012-01-31T06:00",
  "2012-01-31 06:00:00.000Z",
  "2012-01-31T07:30+01:30",
  "2012-01-30T22:00-0800",
  "20120131T06",
])("readTable reads %s in UTC", async (time) => {
  expect((await read(`time\n${time}`)).table.time[0]).toBe(Date.UTC(2012, 0, 31, 6));
});

test("readTable joins files by column name", async () => {
  const { table, remarks } = await read(["obs,m1,m2\n1,2,3", "M1,OBS\n5,4"]);
  expect([table.obs, ...table.members].map((column) => [...column])).toEqual([
    [1, 4],
    [2, 5],
    [3, Number.NaN],
  ]);
  expect(remarks[1]).toMatchObject({
    code: "columns-absent",
    values: { file: "b.csv", columns: ["m2"], files: 1 },
  });
});

test.each([
  ["", {}, /a.csv is empty/],
  ["obs,m1\n", {}, /a.csv has a header but no rows/],
  ["1,2\n3,4", {}, /line 1: this is data/],
  ["obs,obs\n1,2", {}, /two columns are called "obs"/],
  ["obs,m1\n1,2\n\n3", {}, /a.csv, line 4: .*column "m1"/],
  ["obs,m1\n1,2,3", {}, /line 2: the header has 2 cells but this row has 3/],
  ['obs,note\n1,"two\nlines"\nwet,x', {}, /a.csv, line 4, column "obs": "wet" .*`missing`/],
  ['obs,note\n1,x\n2,"open\n3,y', {}, /line 3: a quoted cell/],
  ["obs\n0x10", {}, /"0x10" is not a number/],
  ["obs\n1e999", {}, /"1e999" is not a number/],
  ["obs,x\n1,2\n1,high", { numeric: ["x"] }, /line 3, column "x"/],
  ["obs,x\n1,2", { numeric: ["y"] }, /no column "y"/],
  ["rain,x\n1,2", { obs: "obs" }, /a.csv has no column "obs" for `obs`; choose from rain, x/],
  ["a,b\n1,2", { obs: "a", members: "a" }, /`obs` and `members` both/],
  ["m1,m2,x1,x2\n1,2,3,4", {}, /2 families.*`members`/],
  ["date\n2013-02-29", {}, /line 2, column "date".*`time`/],
  ["date,obs\n,1", {}, /the time is missing/],
  ["lead\nsoon", {}, /line 2, column "lead".*`lead`/],
  [["obs\n1", "obs\n2\nx"], {}, /b.csv, line 3/],
  [["lead,obs\n24,1", "obs\n2"], {}, /b.csv has no column "lead"/],
])("readTable refuses %j with %j", async (texts, options, message) => {
  const error = await read(texts, options).catch((thrown) => thrown);
  expect(error.name).toBe("TailcastError");
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("\n");
});

test("readTable refuses an endless row and bytes that are not text", async () => {
  await expect(read(`obs\n"${"x".repeat(3_000_000)}`)).rejects.toMatchObject({ code: "LIMIT" });
  await expect(readTable([{ name: "a", bytes: Uint8Array.of(1, 2, 3) }])).rejects.toThrow(/binary/);
});

test("readTable gives one table however the bytes are cut", async () => {
  const bytes = encode('\ufeff"station",obs\r\n"Zü,""rich""",1.5\r\n\r\n"a\r\nb","0"\r\n東京,2');
  const whole = await readTable([{ name: "a", bytes }]);
  expect(whole.table.station.names).toEqual(['Zü,"rich"', "a\nb", "東京"]);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(bytes.length), { maxLength: 40, size: "max" }), async (cuts) => {
      const ends = [0, ...cuts.sort((a, b) => a - b), bytes.length];
      async function* pieces() {
        for (let i = 1; i < ends.length; i++) yield bytes.subarray(ends[i - 1], ends[i]);
      }
      expect(await readTable([{ name: "a", bytes: pieces() }])).toEqual(whole);
    }),
    { seed: 1 },
  );
});
