import type { Json } from "./data";
import { type Phrase, phraseText, type Spelling, say } from "./phrase";

/** Something that a result has to tell its user. */
export interface Remark {
  /** Stable from release to release. The manual lists them. */
  readonly code: string;
  /** A note tells what was done. A warning is a reason to doubt the result. */
  readonly severity: "note" | "warning";
  /** For people; it may change. */
  readonly text: string;
  /** The main facts in the text, by name. */
  readonly values: Readonly<Record<string, Json | undefined>>;
  /** The text with its options kept apart, if it names any. */
  readonly phrase?: Phrase;
}

/** A result that may have something to tell its user. Libraries never print. */
export interface Noted {
  /** The texts of the remarks that are notes. A plugin may give these alone. */
  readonly notes?: readonly string[];
  readonly remarks?: readonly Remark[];
}

/** A result that always has its lists of notes, warnings and remarks. */
export interface Reported extends Required<Noted> {
  /** The texts of the remarks that are warnings. */
  readonly warnings: readonly string[];
}

/** The remark with other words, such as its own after the name of a file. */
export function reworded({ code, severity, values }: Omit<Remark, "text">, phrase: Phrase): Remark {
  return { code, severity, text: phraseText(phrase), values, ...(typeof phrase !== "string" && { phrase }) };
}

export function note(code: string, phrase: Phrase, values: Remark["values"] = {}): Remark {
  return reworded({ code, severity: "note", values }, phrase);
}

export function warning(code: string, phrase: Phrase, values: Remark["values"] = {}): Remark {
  return reworded({ code, severity: "warning", values }, phrase);
}

export function prefixed(prefix: string, remark: Remark): Remark {
  return reworded(remark, say`${prefix}${remark.phrase ?? remark.text}`);
}

/** The remark with its options spelled in another way, for good. */
export function respelled(remark: Remark, spell: Spelling): Remark {
  return reworded(remark, phraseText(remark.phrase ?? remark.text, spell));
}

function textsOf(remarks: readonly Remark[], wanted: Remark["severity"]): string[] {
  return remarks.filter(({ severity }) => severity === wanted).map(({ text }) => text);
}

/** The fields by which a result gives some remarks. */
export function noted(remarks: readonly Remark[]): { notes: string[]; remarks: Remark[] } {
  return { notes: textsOf(remarks, "note"), remarks: [...remarks] };
}

export function reported(remarks: readonly Remark[]): {
  notes: string[];
  warnings: string[];
  remarks: Remark[];
} {
  return { ...noted(remarks), warnings: textsOf(remarks, "warning") };
}

/** The remarks of some results. A note that has none, as from a plugin or an older model file, gets the code `plain-note`. */
export function remarksOf(...results: readonly (Noted | undefined)[]): Remark[] {
  return results.flatMap(({ notes = [], remarks = [] } = {}) => [
    ...remarks,
    ...notes
      .filter((own) => !remarks.some(({ text }) => text === own))
      .map((own) => note("plain-note", own, { text: own })),
  ]);
}

/** The result with further remarks before its own. With none, it is the result itself. */
export function withRemarks<Result extends Noted>(result: Result, remarks: readonly Remark[]): Result {
  if (remarks.length === 0) return result;
  return Object.freeze({ ...result, ...noted([...remarks, ...remarksOf(result)]) });
}

/** {@link withRemarks} for plain notes. */
export function withNotes<Result extends Noted>(result: Result, notes: readonly string[]): Result {
  return withRemarks(result, remarksOf({ notes }));
}

/** The remarks without those that repeat an earlier one's text. */
export function distinctRemarks(remarks: readonly Remark[]): Remark[] {
  return [...new Map(remarks.map((remark) => [remark.text, remark])).values()];
}
