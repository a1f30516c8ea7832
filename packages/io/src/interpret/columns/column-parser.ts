import { type Labels, TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../../options/read-options";
import type { RawColumn } from "../../raw/raw-column";
import { cellError, type RawTable } from "../../raw/raw-table";
import { isBlank, parseDecimal, quoted } from "../../spelling/cells";
import { parseLead, timeParser } from "../../spelling/time";

/** Codes for a missing value that no weather variable can take. */
const MISSING_CODES = [-999, -9999];

/** Turns raw columns into what their role needs. Numbers are settled in place, to spare a copy. */
export class Settler {
  private readonly missingWords: ReadonlySet<string>;
  private readonly missingCodes: readonly number[];

  constructor(
    private readonly raw: RawTable,
    private readonly options: Pick<ReadOptions, "missing" | "dateOrder">,
  ) {
    const words = (options.missing ?? []).map((word) => word.trim().toLowerCase());
    this.missingWords = new Set(words);
    this.missingCodes = [...MISSING_CODES, ...words.map(parseDecimal).filter(Number.isFinite)];
  }

  /** The first row whose cell is neither a number nor missing, or -1. */
  firstText({ words, codes }: RawColumn): number {
    const place = words.findIndex((word) => !this.isMissing(word) && Number.isNaN(parseDecimal(word)));
    return codes && place >= 0 ? codes.indexOf(place) : -1;
  }

  /** Numbers, with NaN for missing ones. Text is an error. */
  numbers(column: RawColumn): Float64Array {
    const row = this.firstText(column);
    if (row >= 0) {
      const problem = `${quoted(cellText(column, row))} is not a number; mend it, or list it in --missing if it marks a missing value`;
      throw cellError(this.raw, column, row, problem);
    }
    const values = parseWords(column, parseDecimal);
    for (const code of this.missingCodes) {
      for (let at = values.indexOf(code); at >= 0; at = values.indexOf(code, at + 1)) values[at] = Number.NaN;
    }
    return values;
  }

  /** Milliseconds since 1970 UTC. Every row needs one. */
  times(column: RawColumn, flag: "time" | "issue-time"): Float64Array {
    const { names, codes } = this.labels(column);
    let parsed: number[];
    try {
      const parse = timeParser(names, this.options.dateOrder);
      parsed = names.map((name) => parse(name));
    } catch (cause) {
      if (!(cause instanceof TailcastError)) throw cause;
      const place = `${this.raw.files[0].name}, column ${quoted(column.name)}`;
      throw new TailcastError(cause.code, `${place}: ${cause.message}`, { cause });
    }
    const values = new Float64Array(codes.length).map((_, row) => parsed[codes[row]]);
    const row = values.findIndex(Number.isNaN);
    if (row < 0) return values;
    throw this.keyError(column, row, flag, "a time such as 2012-01-31 or 2012-01-31T06:00");
  }

  /** Hours. Every row needs one. A bare number counts `hoursEach` hours. */
  leads(column: RawColumn, hoursEach: number): Float64Array {
    const parsed = column.words.map((word) => leadHours(word, hoursEach));
    const { codes } = column;
    const values = column.values.map((value, row) =>
      codes && codes[row] >= 0 ? parsed[codes[row]] : value * hoursEach,
    );
    const row = values.findIndex((hours) => !(hours >= 0));
    if (row < 0) return values;
    throw this.keyError(column, row, "lead", "a lead time such as 24, 24h or 1 days");
  }

  /** Names, in the order in which they first appear. */
  labels(column: RawColumn): Labels {
    if (column.codes && !column.codes.includes(-1) && new Set(column.words).size === column.words.length)
      return { names: column.words, codes: column.codes };
    const places = new Map<string, number>();
    const codes = new Int32Array(this.raw.rows).map((_, row) => {
      const name = cellText(column, row);
      if (!places.has(name)) places.set(name, places.size);
      return places.get(name) as number;
    });
    return { names: [...places.keys()], codes };
  }

  private isMissing(word: string): boolean {
    return isBlank(word) || this.missingWords.has(word.toLowerCase());
  }

  private keyError(column: RawColumn, row: number, role: string, expected: string): Error {
    const text = cellText(column, row);
    const problem = text === "" ? `the ${role} is missing` : `${quoted(text)} is not ${expected}`;
    return cellError(
      this.raw,
      column,
      row,
      `${problem}; mend it, or give --${role} another column or "none"`,
    );
  }
}

/** The hours in a lead time, where a bare number counts `hoursEach` hours; or NaN. */
export function leadHours(word: string, hoursEach: number): number {
  return parseLead(word) * (Number.isNaN(parseDecimal(word)) ? 1 : hoursEach);
}

/** A cell as text; empty if it is blank. */
export function cellText({ values, words, codes }: RawColumn, row: number): string {
  if (codes && codes[row] >= 0) return words[codes[row]];
  return Number.isNaN(values[row]) ? "" : String(values[row]);
}

/** The column's numbers, with its words filled in. Each distinct word is parsed once. */
function parseWords({ values, words, codes }: RawColumn, parse: (word: string) => number): Float64Array {
  const parsed = words.map(parse);
  codes?.forEach((code, row) => {
    if (code >= 0) values[row] = parsed[code];
  });
  return values;
}
