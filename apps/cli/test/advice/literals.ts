import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { asFlag } from "@tailcast/core/internal";
import ts from "typescript";

/** A string or template in the sources that names a flag. */
export interface Literal {
  readonly file: string;
  readonly line: number;
  /** With … for each interpolation, but a flag for one that names an option, or --… if that varies. */
  readonly text: string;
}

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const HELP_TEXTS = ["flags", "data-flags", "program", "operator-commands"].map(
  (name) => `apps/cli/src/${name}.ts`,
);

const HOLE = "…";
/** A custom property of CSS is no flag. */
const FLAG = /(?<!var\()--[a-z…][a-z-]*(?![a-z-]*:\S)/g;

/** The flag of a node such as `{ option: "units", value }` where that is part of a phrase. */
function flagOf(node: ts.Node): string | undefined {
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const [option, value] = node.properties;
  if (
    option?.name?.getText() !== "option" ||
    node.properties.length > (value?.name?.getText() === "value" ? 2 : 1)
  )
    return undefined;
  // The last argument of a remark holds its values.
  if (ts.isCallExpression(node.parent) && /(note|warn|warning)$/.test(node.parent.expression.getText()))
    return undefined;
  const [name, given] = [option, value].map((own) => own && ts.isPropertyAssignment(own) && own.initializer);
  if (!name || !ts.isStringLiteral(name)) return `--${HOLE}`;
  if (given && given.kind === ts.SyntaxKind.FalseKeyword) return asFlag({ option: name.text, value: false });
  if (given && ts.isStringLiteral(given)) return asFlag({ option: name.text, value: given.text });
  return asFlag({ option: name.text }) + (value && given?.kind !== ts.SyntaxKind.TrueKeyword ? HOLE : "");
}

function textOf(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node))
    return node.parent && ts.isTemplateSpan(node.parent) ? undefined : flagOf(node);
  const spans = node.templateSpans.map(({ expression, literal }) => {
    const givesFlag = /^(flag|flagName\(\w+\))$/.test(expression.getText());
    return (flagOf(expression) ?? (givesFlag ? "--" : "") + HOLE) + literal.text;
  });
  return node.head.text + spans.join("");
}

/** The literals in one file's source that name a flag. */
export function literalsIn(file: string, source: string): Literal[] {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const literals: Literal[] = [];
  function visit(node: ts.Node): void {
    const text = textOf(node);
    if (text !== undefined && text.search(FLAG) >= 0)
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

/** Whether a printed line holds the literal. One with no word of its own would fit any line, and so fits none. */
export function isPrintedIn({ text }: Literal, line: string): boolean {
  if (!/[a-z]{3}/i.test(text.replace(FLAG, ""))) return false;
  const pieces = text.trim().split(HOLE);
  return new RegExp(pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join(".*")).test(
    line,
  );
}
