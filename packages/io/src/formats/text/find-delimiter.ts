import { TailcastError } from "@tailcast/core";
import { hasContent, type Row, SPACES } from "../../raw/row";
import { HEAD_ROWS } from "../rows/find-header";
import { headingOf } from "../rows/table-layout";
import { RowSplitter } from "./split-rows";

/** In order of trust: a comma or a space is the likeliest to stand inside a cell. */
const DELIMITERS = ["\t", ";", "|", ",", SPACES];

/** The start of a text as one delimiter cuts it. */
interface Cutting {
  readonly text: string;
  readonly delimiter: string;
  readonly head: readonly Row[];
  readonly failure?: TailcastError;
  readonly headerLine: number;
  /** The support of its header, if that has several names. With any, the cutting makes a table. */
  readonly support: number;
  /** How familiar the header's names are. It is negative if the text is hardly cut. */
  readonly merit: number;
}

function cut(name: string, text: string, isWhole: boolean, delimiter: string): Cutting {
  const head: Row[] = [];
  let failure: TailcastError | undefined;
  try {
    const lines = text.split("\n", HEAD_ROWS).join("\n");
    const splitter = new RowSplitter(name, delimiter, (cells, line) => head.push({ cells, line }));
    splitter.push(lines, isWhole && lines.length === text.length);
  } catch (error) {
    if (!(error instanceof TailcastError)) throw error;
    failure = error;
  }
  const heading = headingOf(head, delimiter);
  const below = head.slice((heading?.index ?? 0) + 1).filter(hasContent);
  const split = below.filter(({ cells }) => cells.length > 1).length;
  const fits = heading !== undefined && heading.names.length > 1 && 2 * split >= below.length;
  return {
    text,
    delimiter,
    head,
    failure,
    headerLine: heading ? head[heading.index].line : 0,
    support: fits ? heading.support : 0,
    merit: fits ? heading.familiar + (split > 0 ? 1 : 0) : -1,
  };
}

/** As {@link cut}, but a quotation mark in the prose above the header may be left open. */
function cutUnderProse(name: string, text: string, isWhole: boolean, delimiter: string): Cutting {
  const strict = cut(name, text, isWhole, delimiter);
  if ((strict.support > 0 && !strict.failure) || !text.includes('"')) return strict;
  const { headerLine, support } = cut(name, text.replaceAll('"', ""), isWhole, delimiter);
  // What stands before a broken quote may look like a table and be prose.
  if (support === 0) return { ...strict, support };
  const lines = text.split("\n").map((line, i) => (i + 1 < headerLine ? line.replaceAll('"', "") : line));
  const lenient = cut(name, lines.join("\n"), isWhole, delimiter);
  return lenient.support > 0 && lenient.headerLine === headerLine ? lenient : strict;
}

function isBetter(next: Cutting, best: Cutting): boolean {
  // Two cuttings of one table differ in its names, as cutting a date from its hour only seems to add values.
  const isSameTable = next.headerLine === best.headerLine && next.support > 0 && best.support > 0;
  if (!isSameTable && next.support !== best.support) return next.support > best.support;
  return next.merit > best.merit || (best.merit < 0 && next.delimiter === ",");
}

/** The delimiter that makes a table of the start of a text, the first rows, and the text to read them from. */
export function findDelimiter(
  name: string,
  text: string,
  isWhole: boolean,
  declared: string | undefined,
): Pick<Cutting, "text" | "delimiter" | "head"> {
  const delimiters = declared ? [declared] : DELIMITERS.filter((each) => each === "," || text.includes(each));
  const best = delimiters
    .map((delimiter) => cutUnderProse(name, text, isWhole, delimiter))
    .reduce((a, b) => (isBetter(b, a) ? b : a));
  if (best.failure) throw best.failure;
  return best;
}
