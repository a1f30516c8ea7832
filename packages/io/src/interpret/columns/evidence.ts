import { cellText, type RawColumn } from "../../raw/raw-column";
import type { Content, RawTable } from "../../raw/raw-table";
import { parseClock, writtenTime } from "../../spelling/calendar";
import { isUnit } from "../../spelling/column-names";
import { statisticNamed } from "../../spelling/statistic";
import { parseZone } from "../../spelling/zone";
import type { Evidence } from "../roles/roles";
import type { ColumnParser } from "./column-parser";

/** More members than any ensemble has. A column called "number" that goes higher counts something else. */
const MOST_MEMBERS = 1000;

/** A date in any spelling, or a Unix time. */
function isDate(text: string): boolean {
  return /^\d{8}/.test(text) || writtenTime(text) !== undefined;
}

/** A "zone" may be a district, so that name needs a zone that is known. The others are refused at an unknown one. */
function holdsZones(column: RawColumn): boolean {
  if (!/^zone$/i.test(column.name)) return true;
  return column.words.length > 0 && column.words.every(parseZone);
}

/** A "unit" may be a part of a catchment, so that name needs words that are units. */
function holdsUnits({ name, words }: RawColumn): boolean {
  return words.length > 0 && (!/^unit$/i.test(name) || words.every(isUnit));
}

/** What the names, the format and the cells of a table say about the roles of its columns. */
export function evidenceOf(raw: RawTable, parser: ColumnParser, content: Content): Evidence {
  return {
    file: raw.files[0].name,
    content,
    names: raw.columns.map(({ name }) => name),
    hints: Object.assign({}, ...raw.files.map(({ roles }) => roles).reverse()),
    holds(name, what) {
      const column = parser.column(name);
      const first = cellText(column, 0);
      if (what === "numbers") return parser.firstText(name, true) < 0;
      if (what === "clock times") return !Number.isNaN(parseClock(first));
      if (what === "dates") return isDate(first);
      if (what === "zones") return holdsZones(column);
      if (what === "units") return holdsUnits(column);
      if (what === "statistics") return column.words.some(statisticNamed);
      const most = /^number$/i.test(name) ? MOST_MEMBERS : Number.POSITIVE_INFINITY;
      return !column.values.some((value) => value > most || value % 1 > 0);
    },
    differ(name, other) {
      const [first, second] = [parser.column(name), parser.column(other)];
      return first.values.some((_, row) => cellText(first, row) !== cellText(second, row));
    },
  };
}
