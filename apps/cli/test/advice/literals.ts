import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { flagName, withFlags } from "../../src/options";
import { createProgram } from "../../src/program";

/** A string or template in the sources that names a flag. */
export interface Literal {
  readonly file: string;
  readonly line: number;
  /** With … for each interpolation, and --… for one that gives a flag. */
  readonly text: string;
}

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const HELP_TEXTS = ["apps/cli/src/flags.ts", "apps/cli/src/program.ts"];
const FLAGS = createProgram().commands.flatMap(({ options }) => options.map(({ long }) => long));

const HOLE = "…";
/** An option in backticks, with or without a value. */
const OPTION = /`([\w…]+)(: [^`]+)?`/g;
const FLAG = /--[a-z…][a-z-]*/g;

/** An option that has a flag counts even if `withFlags` does not know it, so that such a gap is found too. */
function isFlag(option: string): boolean {
  return option.includes(HOLE) || FLAGS.includes(flagName(option)) || withFlags(`\`${option}\``)[0] === "-";
}

function textOf(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return undefined;
  const spans = node.templateSpans.map(({ expression, literal }) => {
    const givesFlag = /^(flag|flagName\(\w+\))$/.test(expression.getText());
    return (givesFlag ? "--" : "") + HOLE + literal.text;
  });
  return node.head.text + spans.join("");
}

function namesFlag(text: string): boolean {
  return text.search(FLAG) >= 0 || [...text.matchAll(OPTION)].some(([, option]) => isFlag(option));
}

/** The literals in one file's source that name a flag. */
export function literalsIn(file: string, source: string): Literal[] {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const literals: Literal[] = [];
  function visit(node: ts.Node): void {
    const text = textOf(node);
    if (text !== undefined && namesFlag(text))
      literals.push({ file, line: tree.getLineAndCharacterOfPosition(node.getStart()).line + 1, text });
    ts.forEachChild(node, visit);
  }
  visit(tree);
  return literals;
}

/** The literals that name a flag, in every package and the command. */
export function allLiterals(): Literal[] {
  const packages = readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/src`);
  return [...packages, "apps/cli/src"]
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true }).map(
        (path) => `${folder}/${path.replaceAll(sep, "/")}`,
      ),
    )
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts") && !HELP_TEXTS.includes(file))
    .flatMap((file) => literalsIn(file, readFileSync(join(ROOT, file), "utf8")));
}

function asPrinted(whole: string, option: string, value: string | undefined): string {
  if (option.includes(HOLE)) return `--${HOLE}`;
  return value?.includes(HOLE) ? withFlags(`\`${option}\``) + HOLE : withFlags(whole);
}

/** Whether a printed line holds the literal. One with no word of its own would fit any line, and so fits none. */
export function isPrintedIn({ text }: Literal, line: string): boolean {
  if (!/[a-z]{3}/i.test(text.replace(OPTION, "").replace(FLAG, ""))) return false;
  const pieces = text.trim().replace(OPTION, asPrinted).split(HOLE);
  return new RegExp(pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join(".*")).test(
    line,
  );
}
