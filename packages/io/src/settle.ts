import type { Labels } from "@tailcast/forecast";
import { isBlank, parseDecimal, quoted } from "./cells";
import type { RawColumn } from "./raw-column";
import { cellError, type RawTable } from "./raw-table";
import { parseLead, parseTime } from "./time";

/** Codes for a missing value that no weather variable can take. */
const MISSING_CODES = [-999, -9999];

/** Turns raw columns into what their role needs. Numbers are settled in place, to spare a copy. */
export class Settler {
  private readonly missingWords: ReadonlySet<string>;
  private readonly missingCodes: readonly number[];

  constructor(
    private readonly raw: RawTable,
    missing: readonly string[] = [],
  ) {
    const words = missing.map((word) => word.trim().toLowerCase());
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
  times(column: RawColumn): Float64Array {
    const values = parseWords(column, parseTime);
    const row = values.findIndex(Number.isNaN);
    if (row < 0) return values;
    throw this.keyError(column, row, "time", "an ISO time such as 2012-01-31 or 2012-01-31T06:00");
  }

  /** Hours. Every row needs one. */
  leads(column: RawColumn): Float64Array {
    const values = parseWords(column, parseLead);
    const row = values.findIndex((hours) => !(hours >= 0));
    if (row < 0) return values;
    throw this.keyError(column, row, "lead", "a lead time such as 24, 24h or 1 days");
  }

  /** Names, in the order in which they first appear. */
  labels(column: RawColumn): Labels {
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

function cellText({ values, words, codes }: RawColumn, row: number): string {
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
