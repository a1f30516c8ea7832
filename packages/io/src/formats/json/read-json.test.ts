import fc from "fast-check";
import { expect, test } from "vitest";
import { readTable } from "../../index";

const bytesOf = (text) => new TextEncoder().encode(text);
const read = async (bytes) => (await readTable([{ name: "a.json", bytes }], { keepRepeats: true })).table;

test("a list of rows is read as its CSV twin, with null and absent values missing", async () => {
  const rows = [
    { date: "2024-07-01", station: "007", m1: 1e-7, m2: null },
    { station: 12, date: "2024-07-02", m2: "3.5", m1: 2, obs: 4 },
  ];
  const twin = await read(bytesOf("date,station,m1,m2,obs\n2024-07-01,007,1e-7,,\n2024-07-02,12,2,3.5,4\n"));
  const pretty = JSON.stringify(rows, null, 2).replaceAll("\n", "\r\n");
  for (const bytes of [
    bytesOf(JSON.stringify(rows)),
    bytesOf(`\ufeff${pretty}`),
    Buffer.from(`\ufeff${pretty}`, "utf16le"),
  ])
    expect(await read(bytes)).toEqual(twin);
  expect([...twin.obs]).toEqual([Number.NaN, 4]);
});

test("any text in a row comes back, wherever the pieces of a long file are cut", async () => {
  const name = fc.string({
    unit: fc.constantFrom(..."{}[]\"\\,'=é"),
    minLength: 1,
    maxLength: 40,
    size: "max",
  });
  const names = fc.sample(name, { seed: 1, numRuns: 8000 });
  const { texts } = await read(bytesOf(JSON.stringify(names.map((label) => ({ label, obs: 1 })))));
  const labels = texts.get("label");
  expect(Array.from(labels.codes, (code) => labels.names[code])).toEqual(names);
});

test.each([
  ['[\n{"obs":1},\n{"obs":2', /a.json, line 3: the JSON ends before its list does/],
  ['[{"obs":1}\n{"obs":2}]', /line 2: the JSON has "{" where "," or "]" should be/],
  ['[{"obs":1},5]', /has "5" where "{" should be/],
  ['[{"obs":1}]\n[{"obs":2}]', /line 2: more follows the end/],
  ['[{"obs":1},{"obs":NaN}]', /line 1 \(row 2\): .*write null/],
  ['[{"obs":1,"members":[1,2]}]', /column "members": it holds a list/],
  ['[\n{"obs":1},\n{"obs":"wet"}]', /line 3, column "obs": "wet" is not a number/],
  ["[\n]\n", /no values/],
  ['// rain\n[{"obs":1}]', /JSON under a comment/],
  ["[{}]", /no values/],
  ["[[1,2],[3,4]]", /rows have no column names/],
  ['{"obs":[1,2]}', /a JSON object, not a list of rows/],
  ['{"obs":1}\n{"obs":2}\n', /JSON Lines/],
  ['{"latitude":1,"generationtime_ms":0.2,"daily":{"time":[]}}', /Open-Meteo's JSON.*format=csv/],
  ['[{"latitude":1,"generationtime_ms":0.2,"daily":{"time":[]}}]', /Open-Meteo's JSON.*format=csv/],
  ['{"reason":"Latitude must be in range","error":true}', /error message/],
  ['{\n  "format": "tailcast-model"\n}', /a Tailcast model/],
])("%j is refused with its cause", async (text, message) => {
  await expect(read(bytesOf(text))).rejects.toMatchObject({
    code: "BAD_DATA",
    message: expect.stringMatching(message),
  });
});

test.each([
  ["row", `[{"a":"${"x".repeat(1_100_000)}`],
  ["cell", `[{"a":"${"x".repeat(40_000)}"}]`],
  ["count of columns", JSON.stringify(Array.from({ length: 10_001 }, (_, j) => ({ [`c${j}`]: 1 })))],
])("a %s past its limit is refused", async (_, text) => {
  await expect(read(bytesOf(text))).rejects.toMatchObject({ code: "LIMIT" });
});
