import { TailcastError } from "@tailcast/core";
import { messageOf, nearestName } from "@tailcast/core/internal";
import { readText } from "@tailcast/io/node";
import { type Command, Option } from "commander";
import { isMap, isNode, isScalar, LineCounter, parseDocument } from "yaml";
import { only } from "../options";
import * as parse from "../parse";

/** The commands whose flags may be keys. */
const COMMANDS = ["fetch", "fit", "predict"] as const;

/** Values by the names that the library has for them, such as `maxAge`. */
export type Values = Readonly<Record<string, unknown>>;

/** The settings that the morning itself looks at. */
export interface Own {
  readonly source: string;
  readonly out: string;
  /** In hours, as are the two below. */
  readonly refitEvery: number;
  readonly maxAge: number;
  readonly maxLead?: number;
  readonly notify?: readonly string[];
  readonly allow?: readonly string[];
  readonly now?: string;
  readonly quiet?: boolean;
  readonly thresholds?: string;
  readonly report?: string;
  readonly scenarios?: string;
  readonly format?: string;
  readonly json?: boolean;
}

export interface Settings {
  /** All that could be read, even beside a `problem`, so that the problem can be told to those who wait for a forecast. */
  readonly values: Own & Values;
  /** The first thing that is wrong. */
  readonly problem?: TailcastError;
  /** The values for which a command has flags. */
  flagsOf(command: (typeof COMMANDS)[number]): Values;
  /** The error for a problem with a value, which names the file and the line. */
  refusal(name: string, problem: string): TailcastError;
}

const DEFAULTS = { out: "forecasts", maxAge: 36, refitEvery: 30 * 24 };

const OWN_OPTIONS = [
  new Option("--source <source>"),
  new Option("--refit-every <span>").argParser(parse.longSpan),
  new Option("--notify <program...>"),
];

/** Flags that may be repeated, and so take a list's items one by one. */
const REPEATED = ["observations", "add-ensemble", "allow"];

/** A value of YAML as its flag would give it. Every scalar comes as text, so 0.990 and 2024-06-01 stay as they were typed. */
function flagValue(option: Option, given: unknown): unknown {
  const items: unknown[] = [given].flat();
  if (items.length === 0 && (option.variadic || REPEATED.includes(option.name()))) return undefined;
  if (items.length === 0 || !items.every((item) => typeof item === "string") || !items[0])
    throw new Error("Give a value, or a list such as [a, b].");
  if (option.variadic) return items;
  const text = items.join(",");
  if (!option.required) {
    if (!/^(?:true|false|yes|no)$/i.test(text)) throw new Error("Give true or false.");
    return /^(?:true|yes)$/i.test(text) !== option.negate;
  }
  const parseItem = (earlier: unknown, item: string): unknown => option.parseArg?.(item, earlier) ?? item;
  return (REPEATED.includes(option.name()) ? items : [text]).reduce(parseItem, undefined);
}

/** Reads a file whose keys are the flags of the `program`'s commands. */
export async function readSettings(path: string, program: Command): Promise<Settings> {
  const optionsOf = (name: string): readonly Option[] =>
    program.commands.find((own) => own.name() === name)?.options ?? [];
  // One shard of a fit is no model.
  const options = [...OWN_OPTIONS, ...COMMANDS.flatMap(optionsOf)].filter((own) => own.name() !== "shard");
  const lineCounter = new LineCounter();
  const document = parseDocument(await readText(path), {
    schema: "failsafe",
    lineCounter,
    prettyErrors: false,
    logLevel: "error",
  });
  const refusalAt = (offset: number | undefined, problem: string): TailcastError =>
    new TailcastError(
      "BAD_OPTION",
      `${path}${offset === undefined ? "" : `, line ${lineCounter.linePos(offset).line}`}: ${problem}`,
    );
  const problems = document.errors.map(({ pos, message }) =>
    refusalAt(
      pos[0],
      `this is not YAML (${message}); write each setting once, as key: value, and put odd values in quotes`,
    ),
  );
  const values: Record<string, unknown> = { ...DEFAULTS };
  const offsets = new Map<string, number>();
  for (const { key, value } of isMap(document.contents) ? document.contents.items : []) {
    const [word, offset] = [String(isScalar(key) ? key.value : key), key?.range[0]];
    const option = options.find((own) => own.name() === word);
    if (!option) {
      const nearest = nearestName(
        word,
        options.map((own) => own.name()),
      ).name;
      problems.push(refusalAt(offset, `there is no key "${word}"; the nearest is ${nearest}`));
      continue;
    }
    try {
      offsets.set(option.attributeName(), offset);
      values[option.attributeName()] = flagValue(option, isNode(value) ? value.toJS(document) : value);
    } catch (cause) {
      problems.push(refusalAt(offset, `${word} cannot be used. ${messageOf(cause)}`));
    }
  }
  if (values.source === undefined)
    problems.push(refusalAt(undefined, "the source is missing; add a line such as source: ecmwf-ens"));
  return {
    values: values as Own & Values,
    problem: problems[0],
    flagsOf: (command) =>
      only(
        values,
        optionsOf(command).map((own) => own.attributeName()),
      ),
    refusal: (name, problem) => refusalAt(offsets.get(name), problem),
  };
}
