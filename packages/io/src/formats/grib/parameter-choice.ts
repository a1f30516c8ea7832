import { type Phrase, type Remark, TailcastError } from "@tailcast/core";
import { type GribContent, type GribField, HOUR, say, warning } from "@tailcast/core/internal";
import { isWindPair, windPairs } from "../../spelling/wind-components";
import { quoted } from "../../spelling/wording";
import { FieldStore, type StationField } from "./field-store";

/** Amounts that GRIB 1 marks as instants, though they are totals since the start of the run. */
const TOTALS = /^(?:tp|cp|lsp|sf|ro|sro|ssro|smlt|e|pev|ssrd|strd|ssr|str|sund)$/i;

/** The fields of one parameter, at one level and of one step type. */
export interface Candidate extends Pick<GribContent, "level" | "levelType" | "stepType"> {
  readonly name: string;
  /** Every name that one of its fields answers to, in lower case. */
  readonly aliases: Set<string>;
  readonly codes: Set<string>;
  readonly store: FieldStore;
}

/** What is asked for. */
export interface Wish {
  /** Such as `tp`, `t:850`, `t:surface`, `0.2.22:max` or `10u,10v`. */
  readonly asked?: string;
  readonly option: "parameter" | "obs" | "obsParameter";
  /** The codes that it had in a model's training data. They come before any name. */
  readonly codes?: readonly string[];
  /** Set where ecCodes' short names alone tell parameters apart, as for a model that remembers no more. */
  readonly isByName?: boolean;
}

function withTruePeriod(name: string, field: StationField): StationField {
  if (field.hours > 0 || !TOTALS.test(name) || field.stepType !== "instant") return field;
  return { ...field, stepType: "accum", hours: (field.valid - field.issued) / HOUR };
}

function qualifiersOf({ level, levelType, stepType }: Candidate): string[] {
  return [String(level), stepType, levelType, `${levelType}${level}`];
}

/** Candidates as an option would name each: by the first thing that tells them all apart. */
function spelledApart(candidates: readonly Candidate[]): string[] {
  const spellings = [
    ({ name }: Candidate) => name,
    ({ name, level }: Candidate) => `${name}:${level}`,
    ({ name, stepType }: Candidate) => `${name}:${stepType}`,
    ({ name, level, levelType }: Candidate) => `${name}:${levelType}${level}`,
    ({ name, level, levelType, stepType }: Candidate) => `${name}:${levelType}${level}:${stepType}`,
  ].map((spell) => candidates.map(spell));
  return spellings.find((all) => new Set(all).size === all.length) ?? [];
}

/** Sorts fields by parameter, and picks the one that is wanted, or the two components of a wind. */
export class ParameterChoice {
  private readonly names: readonly string[];
  private readonly qualifiers: readonly string[];
  /** What each code that was decoded is called: by the name that it first came under. */
  private readonly called = new Map<string, string>();
  /** The fields that were not decoded, one for each code. */
  private readonly passedOver = new Map<string, GribField>();
  private readonly candidates = new Map<string, Candidate>();

  constructor(private readonly wish: Wish) {
    const parts = wish.asked?.split(",").map((part) => part.trim().split(":")) ?? [];
    this.names = parts.map(([name]) => name.toLowerCase());
    this.qualifiers = parts.flatMap((part) => part.slice(1));
  }

  /** The name to decode: nothing for all, and "" for none once the choice is in doubt. */
  get name(): string | undefined {
    return this.names[0] ?? (this.isInDoubt ? "" : undefined);
  }

  /** The further names and codes to decode. */
  get others(): string[] {
    return [...this.names.slice(1), ...(this.wish.codes ?? [])];
  }

  /** Whether nothing was asked for, and the fields so far are of several parameters. */
  get isInDoubt(): boolean {
    const names = this.allNames;
    return this.names.length === 0 && names.length > 1 && !isWindPair(names);
  }

  /** `sample` is called if the field may be wanted, and gives it at the stations. */
  take(field: GribField, sample: (content: GribContent) => StationField): void {
    const { parameter, content, names = [] } = field;
    const [code, own] = this.wish.isByName
      ? [parameter, parameter]
      : [field.code ?? parameter, names[0] ?? parameter];
    if (!content) return void this.passedOver.set(code, { ...field, parameter: own });
    const name = this.called.get(code) ?? own;
    this.called.set(code, name);
    const sampled = withTruePeriod(parameter, sample(content));
    const { level, levelType, stepType } = sampled;
    const key = [name, levelType, level, stepType].join();
    const candidate = this.candidates.get(key) ?? {
      name,
      level,
      levelType,
      stepType,
      aliases: new Set(),
      codes: new Set(),
      store: new FieldStore(),
    };
    this.candidates.set(key, candidate);
    for (const alias of [parameter, ...names]) candidate.aliases.add(alias.toLowerCase());
    candidate.codes.add(code);
    if (this.isQualified(candidate)) candidate.store.add(sampled);
  }

  /** Throws unless the fields that were seen come to one parameter, or to the two components of one wind. */
  settle(files: string): Candidate[] {
    const { asked, option, codes = [] } = this.wish;
    const refuse = (problem: Phrase, names: readonly string[], level = ""): never => {
      const [pair] = windPairs(names);
      const speed = pair
        ? say`, or give ${{ option, value: pair.join() + level }} for the speed of the wind`
        : "";
      throw new TailcastError("BAD_DATA", say`${files}: ${problem}${speed}`);
    };
    const { allNames } = this;
    if (this.isInDoubt)
      refuse(
        say`there are several parameters (${allNames.join(", ")}); name one with ${{ option }}`,
        allNames,
      );
    const all = [...this.candidates.values()];
    const tests: ((candidate: Candidate) => boolean)[] = [
      (own) => asked === undefined || codes.some((code) => own.codes.has(code)),
      (own) => this.names.includes(own.name.toLowerCase()),
      (own) => this.names.some((name) => own.aliases.has(name)),
    ];
    const qualified = all.filter((own) => this.isQualified(own));
    const chosen = tests.map((test) => qualified.filter(test)).find(({ length }) => length > 0) ?? [];
    const names = chosen.map(({ name }) => name);
    const levels = new Set(chosen.map(({ level }) => level)).size;
    if (chosen.length === 1 ? this.names.length <= 1 : isWindPair(names) && levels === 1) return chosen;
    const isSeveral = chosen.length > Math.max(1, this.names.length);
    const problem = !isSeveral
      ? "is not there"
      : levels > 1
        ? "comes at several levels"
        : "comes in several kinds";
    const isOfLevel = all.length > 0 && this.qualifiers.length > 0;
    const choices = isSeveral || isOfLevel ? spelledApart(isSeveral ? chosen : all) : allNames;
    return refuse(
      say`the parameter ${quoted(asked ?? allNames.join())} ${problem}; give ${{ option }} one of ${choices.join(", ")}`,
      isSeveral ? names : allNames,
      isSeveral ? `:${chosen[0].level}` : "",
    );
  }

  /** A warning if some fields of a candidate were passed over, as they have another short name. */
  warningsOn({ name, codes, level, stepType }: Candidate): Remark[] {
    const [other] = [...codes].flatMap((code) => this.passedOver.get(code) ?? []);
    if (!other) return [];
    const numbers = { option: this.wish.option, value: `${other.names?.at(-1)}:${level}:${stepType}` };
    const text = say`the fields ${quoted(other.parameter)} have the codes of ${quoted(name)}, and were left out; to read both, give ${numbers}`;
    return [warning("fields-passed-over", text, { parameter: other.parameter })];
  }

  private get allNames(): string[] {
    return [
      ...new Set([
        ...this.called.values(),
        ...Array.from(this.passedOver.values(), ({ parameter }) => parameter),
      ]),
    ];
  }

  private isQualified(candidate: Candidate): boolean {
    return this.qualifiers.every((word) => qualifiersOf(candidate).includes(word));
  }
}
