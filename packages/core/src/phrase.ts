import type { Json } from "./data";

/** An option that a message names, alone or with a value. The library, the command and the playground each spell it their own way. */
export interface OptionMention {
  readonly option: string;
  readonly value?: Json;
}

/** Words for people, with the options in them kept apart. It is plain data. */
export type Phrase = string | OptionMention | { readonly parts: readonly (string | OptionMention)[] };

export type Spelling = (mention: OptionMention) => string;

function partsOf(phrase: Phrase): readonly (string | OptionMention)[] {
  return typeof phrase === "object" && "parts" in phrase ? phrase.parts : [phrase];
}

/** As `join` for texts, but it passes over what is false or absent. */
export function joinPhrases(phrases: readonly (Phrase | false | undefined)[], separator = ""): Phrase {
  const parts = phrases
    .filter((phrase): phrase is Phrase => Boolean(phrase))
    .flatMap((phrase, i) => [...(i > 0 && separator ? [separator] : []), ...partsOf(phrase)]);
  return parts.every((part) => typeof part === "string") ? parts.join("") : { parts };
}

/**
 * The tag for a template that names options, or holds phrases that do.
 *
 * @example
 * say`if so, give ${{ option: "units", value: "m" }}`;
 */
export function say(
  texts: TemplateStringsArray,
  ...values: readonly (Phrase | number | undefined)[]
): Phrase {
  const phrases = values.map((value) => (typeof value === "object" ? value : String(value)));
  return joinPhrases(texts.flatMap((text, i) => [text, phrases[i]]));
}

function inBackticks({ option, value }: OptionMention): string {
  return `\`${option}${value === undefined ? "" : `: ${JSON.stringify(value)}`}\``;
}

/** A phrase as text. By default its options stand in backticks, as a program would write them. */
export function phraseText(phrase: Phrase, spell: Spelling = inBackticks): string {
  return partsOf(phrase)
    .map((part) => (typeof part === "string" ? part : spell(part)))
    .join("");
}
