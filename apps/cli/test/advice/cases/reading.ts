// From bytes to cells: text, workbooks, and how numbers and dates are spelt.
import type { Case } from "../follow";
import { workbook } from "../workbook";

const GROUPED = {
  files: { "a.csv": 'obs,m1,m2\n"1,234",1200,1300\n' },
  command: "inspect a.csv --json",
  message: /"1,234" may mean 1.234 or 1234; give (--decimal \w+) or (--decimal \w+)$/,
};
const DATES = {
  files: { "a.csv": "date,obs,m1,m2\n01/02/2020,1,2,3\n" },
  command: "inspect a.csv --json",
  message: /day or the month first.*; give (--date-order \w+) or (--date-order \w+)$/,
};
const on = (date: string) => ({ period: [`${date}T00:00:00.000Z`, `${date}T00:00:00.000Z`] });

/** A table whose one station has these bytes for its name. */
const stationOf = (bytes: string) => ({
  "a.csv": Buffer.from(`station,obs,m1,m2\n${bytes},1,2,3\n`, "latin1"),
});
const LODZ_1250 = stationOf("\xa3\xf3d\x9f");

const sheetOf = (obs: number): string => `obs,m1,m2\n${obs},2,3`;
const TWO_TABLES = { "a.xlsx": workbook({ North: sheetOf(1), South: sheetOf(4) }) };
const SOUTH = { rows: 1, obs: { max: 4 } };

export const CASES: Case[] = [
  { ...GROUPED, add: "$1", values: { obs: { max: 1234 } } },
  {
    ...GROUPED,
    files: { "a.csv": 'obs,m1,m2\n"1,234",1,2\n' },
    add: "$2",
    values: { obs: { max: 1.234 } },
  },
  { ...DATES, add: "$1", values: on("2020-02-01") },
  { ...DATES, add: "$2", values: on("2020-01-02") },
  {
    files: LODZ_1250,
    command: "inspect a.csv --json",
    message: /read as Windows-1252; give --encoding if names look wrong/,
    add: "--encoding windows-1250",
    values: { stations: ["Łódź"] },
  },
  {
    files: LODZ_1250,
    command: "inspect a.csv --json --encoding polish",
    message: /--encoding "polish" is unknown; give one such as utf-8, ([\w-]+)/,
    add: "--encoding $1",
    values: { stations: ["Łódź"] },
  },
  {
    files: stationOf("\xc3\xb7\xb9\xe2"),
    command: "inspect a.csv --json",
    message: /is not UTF-8 text throughout; .* or give --encoding/,
    add: "--encoding gbk",
    values: { stations: ["梅光"] },
  },
  {
    files: TWO_TABLES,
    command: "inspect a.xlsx --json",
    message: /has tables on sheets "?North"?, "?(\w+)"?; name one with --sheet/,
    add: "--sheet $1",
    values: SOUTH,
  },
  {
    files: TWO_TABLES,
    command: "inspect a.xlsx --json --sheet Sooth",
    message: /has no sheet "Sooth" for --sheet; choose from "?North"?, "?(\w+)/,
    add: "--sheet $1",
    values: SOUTH,
  },
  {
    files: { "a.xlsx": workbook({ Cover: "Rain", Notes: "None", South: sheetOf(4) }, "South") },
    command: "inspect a.xlsx --json",
    message: /has no sheet that shows a table; name one with --sheet/,
    add: "--sheet South",
    values: SOUTH,
  },
  {
    files: { "a.xlsx": workbook({ North: sheetOf(1), South: sheetOf(4) }, "South") },
    command: "inspect a.xlsx --json",
    message: /Read sheet "North" of the 2 in a.xlsx; --sheet names another/,
    add: "--sheet South",
    values: SOUTH,
  },
];
