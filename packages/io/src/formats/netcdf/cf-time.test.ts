import { expect, test } from "vitest";
import { timeDecoder } from "./cf-time";

// The expected times are those of Python's cftime.num2date.
test.each([
  ["hours since 1-1-1 00:00:0.0", "", 17067072, "1948-01-01T00:00Z"],
  ["days since 0001-01-01", "proleptic_gregorian", 737424, "2020-01-01T00:00Z"],
  ["seconds since 1992-10-08 15:15:42 -06:00", "standard", 18, "1992-10-08T21:16Z"],
  ["minutes since 2020-01-01T00:00:00+0100", "gregorian", 30, "2019-12-31T23:30Z"],
  ["days since 1900-01-01 00:00:00 UTC", "", 43829 + 1 / 24, "2020-01-01T01:00Z"],
])("timeDecoder reads %s", (units, calendar, value, expected) => {
  expect(timeDecoder("a.nc", units, calendar)(value)).toBe(Date.parse(expected));
});

test.each(["months since 2020-01-01", "days since 2020-02-30", "days since 2020-01-01 00:00 CET", "days"])(
  "timeDecoder refuses %s",
  (units) => {
    expect(() => timeDecoder("a.nc", units, "")).toThrow("give no exact times");
  },
);
