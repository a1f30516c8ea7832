import { TailcastError } from "@tailcast/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseLead } from "./lead";
import { timeParser } from "./time";

const read = (words, order) =>
  words
    .map(timeParser(words, order))
    .map((time) => (Number.isNaN(time) ? "none" : new Date(time).toISOString().slice(0, 16)));

test.each([
  "2012-01-31",
  "2012/1/31",
  "20120131",
  "20120131.0",
  "31-01-2012",
  "31.1.2012",
  "01/31/2012",
  "1/31/12",
  "31 Jan 2012",
  "31-Jan-12",
  "31JAN2012",
  "Jan 31, 2012",
  "Tuesday, January 31st, 2012",
  "31. Januar 2012",
  "2012-Jan-31",
  "1327968000",
  "1327968000000",
  "1.327968e9",
  "40939",
  "2012-01-30 24:00",
  "2012-01-31T01:00+01:00",
  "1/31/2012 12:00 AM",
])("%s is 31 January 2012", (word) => {
  expect(read([word])).toEqual(["2012-01-31T00:00"]);
});

test.each([
  "2012-01-31T18:00:00.000000000Z",
  "2012013118",
  "201201311800",
  "20120131T18Z",
  "31-01-2012 18:00",
  "1/31/2012 6:00:00 PM",
  "2012-01-31 13:00 -0500",
  "40939.75",
  "Tue, 31 Jan 2012 18:00:00 GMT",
])("%s is 18:00 on that day", (word) => {
  expect(read([word])).toEqual(["2012-01-31T18:00"]);
});

test.each([
  "2012-02-30",
  "20120230",
  "2012-01-31 25:00",
  "31 Foo 2012",
  "2012-01-31 06:00 IST",
  "17",
  "2012",
  "",
  "soon",
])("%j is no time", (word) => {
  expect(read([word])).toEqual(["none"]);
});

test("the whole column settles the order of day and month", () => {
  expect(read(["01/02/2012", "13/02/2012"])[0]).toBe("2012-02-01T00:00");
  expect(read(["01/02/2012", "02/13/2012"])[0]).toBe("2012-01-02T00:00");
  expect(read(["12-01-01", "12-01-15", "12-01-31"])[2]).toBe("2012-01-31T00:00");
  expect(read(["01-01-12", "15-01-12", "31-01-12"])[2]).toBe("2012-01-31T00:00");
});

test("an order that the column leaves open is asked for", () => {
  expect(() => read(["01/02/2012", "02/02/2012"])).toThrow(/`dateOrder: "dmy"`/);
  expect(() => read(["13/02/2012", "02/13/2012"])).toThrow(/`dateOrder: "dmy"`/);
  expect(read(["01/02/2012"], "mdy")).toEqual(["2012-01-02T00:00"]);
});

test.each([
  "30",
  "30h",
  "+30",
  "T+30",
  "f030",
  "30 hours",
  "PT30H",
  "P1DT6H",
  "P1DT6H0M0S",
  "1.25 days",
  "1 days 06:00:00",
  "1 day, 6:00:00",
  "30:00",
  "1800 min",
  "1d 6h",
])("the lead %s is 30 hours", (word) => {
  expect(parseLead(word)).toBe(30);
});

test("any words give times that can be printed, NaN, or a TailcastError", () => {
  const piece = fc.oneof(
    fc.nat(40).map(String),
    fc.nat().map(String),
    fc.constantFrom("-", "/", ".", " ", ":", "T", "Z", "+", "e", "2012", "Jan", "pm", "d", "h", "P"),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const word = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(""));
  const property = fc.property(fc.array(word, { maxLength: 4 }), (words) => {
    for (const text of words) expect(parseLead(text)).not.toBe(Number.POSITIVE_INFINITY);
    try {
      read(words);
    } catch (error) {
      expect(error).toBeInstanceOf(TailcastError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test("any date reads back from each spelling", () => {
  const property = fc.property(fc.integer({ min: 1500, max: 30_000 }), (day) => {
    const iso = new Date(day * 86_400_000).toISOString();
    const [y, m, d] = iso.slice(0, 10).split("-");
    for (const word of [y + m + d, `${d}.${m}.${y}`, `${m}/${d}/${y}`, new Date(iso).toUTCString()]) {
      expect(read([word], word.includes("/") ? "mdy" : undefined)).toEqual([iso.slice(0, 16)]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
