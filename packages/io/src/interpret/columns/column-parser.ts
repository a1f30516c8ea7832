import { type Labels, type Phrase, TailcastError } from "@tailcast/core";
import { phraseOf, pick, say } from "@tailcast/core/internal";
import type { ReadOptions } from "../../options/read-options";
import { distinctKeys } from "../../raw/labels";
import { cellText, type RawColumn } from "../../raw/raw-column";
import { type Content, fileAndLine, type RawTable } from "../../raw/raw-table";
import { isBlank, isTrace, parseDecimal } from "../../spelling/cells";
import { hoursPerUnit, leadHours } from "../../spelling/lead";
import { timeParser } from "../../spelling/time";
import { quoted } from "../../spelling/wording";
import { optionFor, ROLE_WORDS } from "../roles/usual-names";
import { type SiftedColumn, siftCodes } from "./missing-codes";

/** Codes for a missing value that no weather variable can take. */
const MISSING_CODES = [-999, -9999];

type KeyRole = "time" | "issueTime" | "lead";

/** Turns the columns of a raw table, by name, into what their role needs. Numbers are parsed in place, to spare a copy. */
export class ColumnParser {
  private readonly columns: ReadonlyMap<string, RawColumn>;
  private readonly likelyCodes = new Map<string, ReadonlyMap<number, number>>();
  private readonly missingWords: ReadonlySet<string>;
  private readonly missingCodes: readonly number[];

  constructor(
    private readonly raw: RawTable,
    private readonly options: Pick<ReadOptions, "missing" | "dateOrder">,
    private readonly content: Content,
  ) {
    this.columns = new Map(raw.columns.map((column) => [column.name, column]));
    const words = (options.missing ?? []).map((word) => word.trim().toLowerCase());
    this.missingWords = new Set(words);
    this.missingCodes = [...MISSING_CODES, ...words.map(parseDecimal).filter(Number.isFinite)];
  }

  column(name: string): RawColumn {
    return this.columns.get(name) as RawColumn;
  }

  /** The first row whose cell is neither a number nor missing, nor with `mayBeRain` a trace; or -1. */
  firstText(name: string, mayBeRain = false): number {
    const { words, codes } = this.column(name);
    const place = words.findIndex(
      (word) => !this.isMissing(word) && Number.isNaN(this.numberOf(word, mayBeRain)),
    );
    return codes && place >= 0 ? codes.indexOf(place) : -1;
  }

  /** How many cells stand for a trace of rain. */
  traces(name: string): number {
    const { words, codes } = this.column(name);
    const isOne = words.map((word) => isTrace(word) && !this.isMissing(word));
    return codes?.reduce((count, code) => count + (isOne[code] ? 1 : 0), 0) ?? 0;
  }

  /** Numbers, with NaN for missing ones and, with `mayBeRain`, 0 for a trace. Text is an error. */
  numbers(name: string, mayBeRain = false): Float64Array {
    const column = this.column(name);
    const row = this.firstText(name, mayBeRain);
    if (row >= 0) {
      const problem = say`${quoted(cellText(column, row))} is not a number; mend it, or list it in ${{ option: "missing" }} if it marks a missing value`;
      throw this.cellError(name, row, problem);
    }
    const { values, words, codes } = column;
    const parsed = words.map((word) => this.numberOf(word, mayBeRain));
    codes?.forEach((code, at) => {
      if (code >= 0) values[at] = parsed[code];
    });
    this.likelyCodes.set(name, siftCodes(values, this.missingCodes));
    return values;
  }

  /** A column that `numbers` has parsed, with the likely codes that were seen in it. */
  sifted(name: string): SiftedColumn {
    return { ...this.column(name), likelyCodes: this.likelyCodes.get(name) ?? new Map() };
  }

  /** Milliseconds since 1970 UTC. Every row needs one. */
  times(name: string, role: KeyRole): Float64Array {
    const { names: words, codes } = this.labels(name);
    let parsed: number[];
    try {
      parsed = words.map(timeParser(words, this.options.dateOrder));
    } catch (cause) {
      if (!(cause instanceof TailcastError)) throw cause;
      const place = `${this.raw.files[0].name}, column ${quoted(name)}`;
      throw new TailcastError(cause.code, say`${place}: ${phraseOf(cause)}`, { cause });
    }
    const values = pick(new Float64Array(parsed), codes);
    const row = parsed.includes(Number.NaN) ? values.findIndex(Number.isNaN) : -1;
    if (row < 0) return values;
    throw this.keyError(name, row, role, "a time such as 2012-01-31 or 2012-01-31T06:00");
  }

  /** Hours, which are negative before the issue time. Every row needs one. A bare number is in the unit that the column's name states. */
  leads(name: string): Float64Array {
    const { values, words, codes } = this.column(name);
    const unitHours = hoursPerUnit(name);
    const parsed = words.map((word) => leadHours(word, unitHours));
    const leads = new Float64Array(values.length);
    for (let row = 0; row < leads.length; row++) {
      leads[row] = codes && codes[row] >= 0 ? parsed[codes[row]] : values[row] * unitHours;
      const isNew = row === 0 || leads[row] !== leads[row - 1];
      if (isNew && (Number.isNaN(leads[row]) || MISSING_CODES.includes(leads[row] / unitHours)))
        throw this.keyError(name, row, "lead", "a lead time such as 24, 24h or 1 days");
    }
    return leads;
  }

  /** Names, in the order in which they first appear. */
  labels(name: string): Labels {
    const column = this.column(name);
    if (column.codes && !column.codes.includes(-1) && new Set(column.words).size === column.words.length)
      return { names: column.words, codes: column.codes };
    return distinctKeys(this.raw.rows, (row) => cellText(column, row));
  }

  /** An error about one cell, which names its file, line and column. */
  cellError(name: string, row: number, problem: Phrase): TailcastError {
    return new TailcastError(
      "BAD_DATA",
      say`${fileAndLine(this.raw, row)}, column ${quoted(name)}: ${problem}`,
    );
  }

  /** The option that names the column for a role in this table. */
  option(role: KeyRole): string {
    return optionFor(role, this.content);
  }

  private numberOf(word: string, mayBeRain: boolean): number {
    return mayBeRain && isTrace(word) && !this.isMissing(word) ? 0 : parseDecimal(word);
  }

  private isMissing(word: string): boolean {
    return isBlank(word) || this.missingWords.has(word.toLowerCase());
  }

  private keyError(name: string, row: number, role: KeyRole, expected: string): TailcastError {
    const text = cellText(this.column(name), row);
    const problem = text === "" ? `the ${ROLE_WORDS[role]} is missing` : `${quoted(text)} is not ${expected}`;
    // Observations cannot do without their times.
    const choices = this.content === "forecasts" ? 'another column or "none"' : "another column";
    return this.cellError(
      name,
      row,
      say`${problem}; mend it, or give ${{ option: this.option(role) }} ${choices}`,
    );
  }
}
