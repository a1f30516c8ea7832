import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect } from "vitest";
import { outputOf, workspace } from "../run";

/** A message, one way to follow its advice, and the right result. Commands are written as in a shell. */
export interface Case {
  readonly files: Readonly<Record<string, string | Uint8Array>>;
  /** Commands that must succeed first, such as a fit. */
  readonly before?: readonly string[];
  readonly command: string;
  /** Matches one line. Its groups capture what the advice spells out. */
  readonly message: RegExp;
  /** Where the message is, if not on stderr: "stdout", or a file that the command writes. */
  readonly shownIn?: string;

  /** Flags to add, each named in the message. `$1` is the first group of `message`, and so on. */
  readonly add?: string;
  /** A flag to leave out with its value, which is named in the message. */
  readonly drop?: string;
  /** Whether `add` and `drop` change the commands in `before`, which then run again, and not `command`. */
  readonly changesBefore?: boolean;
  /** For advice to run something else: the commands, of which the last gives the result. */
  readonly instead?: readonly string[];
  /** A command that then prints the result, such as a `predict` after a `fit`. */
  readonly after?: string;
  /** The code of a warning that the advice rightly leaves. */
  readonly stillWarns?: string;

  /** Commands on clean input, of which the last must print the same JSON, apart from how it read that input. */
  readonly twin?: readonly string[];
  /** Further fields in which the twin may differ, such as a column that keeps its name. */
  readonly apartFrom?: readonly string[];
  /** For a flag that is said to have no effect: the JSON must be what `command` printed. */
  readonly isIdle?: boolean;
  /** What the printed JSON must hold, as for `toMatchObject`. */
  readonly values?: object;
  /** For a result that is no JSON: "stdout" or a file, and what it must match. */
  readonly text?: readonly [place: string, pattern: RegExp];
}

/** The fields of a result that tell how it was read, in which a clean twin differs. */
const HOW_READ = ["notes", "warnings", "remarks", "roles", "facts"];
/** A change of unit disturbs the digits beyond these. */
const DIGITS = 10;

function wordsOf(command: string): string[] {
  return (command.match(/(?:'[^']*'|\S)+/g) ?? []).map((word) => word.replaceAll("'", ""));
}

function flagsIn(text: string): string[] {
  return text.match(/--[a-z][a-z-]*/g) ?? [];
}

function without(flag: string, words: readonly string[]): string[] {
  const at = words.indexOf(flag);
  expect(at, `${flag} in "${words.join(" ")}"`).toBeGreaterThan(0);
  return words.toSpliced(at, words[at + 1]?.startsWith("--") ? 1 : 2);
}

/** The commands that someone runs who has read the line. */
function advisedCommands(given: Case, line: string): string[][] {
  const { before = [], command, message, add = "", drop, changesBefore, instead } = given;
  const groups = message.exec(line) ?? [];
  const filled = (text: string): string => text.replace(/\$(\d)/g, (_, group) => groups[group]);
  if (instead) return instead.map(filled).map(wordsOf);

  const flags = flagsIn(`${filled(add)} ${drop ?? ""}`);
  expect(flags, "the flags that the case adds or drops").not.toEqual([]);
  for (const flag of flags) expect(flagsIn(line), line).toContain(flag);
  const changed = (text: string): string[] => [
    ...(drop ? without(drop, wordsOf(text)) : wordsOf(text)),
    ...wordsOf(filled(add)),
  ];
  return changesBefore ? [...before.map(changed), wordsOf(command)] : [changed(command)];
}

function resultIn({ stdout }, { apartFrom = [] }: Case): unknown {
  const ignored = [...HOW_READ, ...apartFrom];
  return JSON.parse(stdout, (key, value) => {
    if (ignored.includes(key)) return undefined;
    return typeof value === "number" ? Number(value.toPrecision(DIGITS)) : value;
  });
}

/** Gives a case a folder of its own. Call it while tests are collected, as it registers the folder's removal. */
export function trial(given: Case) {
  const { files, before = [], command, message, shownIn = "stderr", after, values, text } = given;
  const twin = given.isIdle ? [command] : given.twin;
  const { path, tailcast } = workspace();
  const textAt = (place: string, run): string => run[place] ?? readFileSync(path(place), "utf8");

  /** Runs commands that must succeed, and gives the last run. */
  async function runAll(commands: readonly string[][]) {
    const runs = [];
    for (const words of commands) {
      runs.push(await tailcast(...words));
      outputOf(runs.at(-1));
    }
    return runs.at(-1);
  }

  async function provoke(): Promise<string> {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
    await runAll(before.map(wordsOf));
    const run = await tailcast(...wordsOf(command));
    const lines = textAt(shownIn, run).split("\n");
    const line = lines.find((one) => message.test(one));
    if (line === undefined) throw new Error(`"${command}" did not say ${message}, but:\n${run.stderr}`);
    return line;
  }

  let provoked: Promise<string> | undefined;
  /** The whole line that the command prints. The command runs once, whichever test asks first. */
  function printed(): Promise<string> {
    provoked ??= provoke();
    return provoked;
  }

  async function follow(): Promise<void> {
    const line = await printed();
    expect(line, "an option that is not shown as a flag").not.toContain("`");
    const run = await runAll(advisedCommands(given, line));
    expect(textAt(shownIn, run)).not.toMatch(message);
    // Every fit to a small file rightly warns of its archive.
    expect(
      run.remarks
        .filter(({ severity, code }) => severity === "warning" && code !== "short-archive")
        .map(({ code }) => code),
    ).toEqual([given.stillWarns ?? []].flat());

    expect(twin ?? values ?? text, "the right result").toBeDefined();
    const result = after ? await runAll([wordsOf(after)]) : run;
    if (values) expect(JSON.parse(result.stdout)).toMatchObject(values);
    if (text) expect(textAt(text[0], result)).toMatch(text[1]);
    if (twin) expect(resultIn(result, given)).toEqual(resultIn(await runAll(twin.map(wordsOf)), given));
  }

  return { printed, follow };
}
