import { TailcastError } from "@tailcast/core";
import { MOST_ROW_CHARACTERS } from "../../raw/limits";
import { quoted } from "../../spelling/wording";

export const JSON_ADVICE = 'give a list with an object per row, as in [{"obs": 1.2, "q0.9": 3}], or CSV';

type Place = "start" | "first" | "row" | "afterRow" | "afterComma" | "end";

const codeOf = (sign: string): number => sign.charCodeAt(0);
const [LINE_FEED, RETURN, TAB, SPACE, QUOTE, BACKSLASH, OPENING, CLOSING] = [...'\n\r\t "\\{}'].map(codeOf);

/** The signs that may come at each place outside a row, and where they lead. The commonest come first. */
const TURNS: readonly { from: Place; code: number; to: Place }[] = [
  { from: "afterRow", code: codeOf(","), to: "afterComma" },
  { from: "afterComma", code: OPENING, to: "row" },
  { from: "start", code: codeOf("["), to: "first" },
  { from: "first", code: OPENING, to: "row" },
  { from: "first", code: codeOf("]"), to: "end" },
  { from: "afterRow", code: codeOf("]"), to: "end" },
];

/** Cuts a JSON list into the texts of its objects, so that only one of them need be parsed at a time. */
export class RecordSplitter {
  private place: Place = "start";
  private line = 1;
  /** The row so far, from earlier pieces, and the line on which it starts. */
  private begun = "";
  private firstLine = 1;
  private depth = 0;
  private isInText = false;
  private isEscaped = false;

  constructor(
    private readonly name: string,
    private readonly onRecord: (text: string, line: number) => void,
  ) {}

  push(piece: string): void {
    let from = 0;
    for (let at = 0; at < piece.length; at++) {
      if (this.place !== "row") {
        const code = piece.charCodeAt(at);
        from = at;
        if (code === LINE_FEED) this.line++;
        else if (code !== SPACE && code !== TAB && code !== RETURN) this.advance(code);
        continue;
      }
      at = this.endOfRow(piece, at);
      if (at < piece.length) {
        this.extend(piece.slice(from, at + 1));
        this.onRecord(this.begun, this.firstLine);
        this.begun = "";
        this.place = "afterRow";
      }
    }
    if (this.place === "row") this.extend(piece.slice(from));
  }

  finish(): void {
    if (this.place === "end") return;
    throw new TailcastError(
      "BAD_DATA",
      `${this.name}, line ${this.line}: the JSON ends before its list does; write or download the file again`,
    );
  }

  private advance(code: number): void {
    const turn = TURNS.find((turn) => turn.from === this.place && turn.code === code);
    if (!turn) throw this.outOfPlace(code);
    this.place = turn.to;
    this.firstLine = this.line;
    this.depth = 1;
  }

  private outOfPlace(code: number): TailcastError {
    const shown = (own: number): string => quoted(String.fromCharCode(own));
    const wanted = TURNS.filter(({ from }) => from === this.place).map((turn) => shown(turn.code));
    const problem =
      this.place === "end"
        ? "more follows the end of the JSON list; give each list a file of its own"
        : `the JSON has ${shown(code)} where ${wanted.join(" or ")} should be; ${JSON_ADVICE}`;
    return new TailcastError("BAD_DATA", `${this.name}, line ${this.line}: ${problem}`);
  }

  /** The place of the brace that closes the row, or else the length of the piece. */
  private endOfRow(piece: string, start: number): number {
    let { depth, isInText, isEscaped } = this;
    let at = start;
    for (; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (code === LINE_FEED) this.line++;
      if (isEscaped) isEscaped = false;
      else if (code === QUOTE) isInText = !isInText;
      else if (isInText) isEscaped = code === BACKSLASH;
      else if (code === OPENING) depth++;
      else if (code === CLOSING) depth--;
      if (depth === 0) break;
    }
    this.depth = depth;
    this.isInText = isInText;
    this.isEscaped = isEscaped;
    return at;
  }

  private extend(text: string): void {
    this.begun += text;
    if (this.begun.length <= MOST_ROW_CHARACTERS) return;
    throw new TailcastError(
      "LIMIT",
      `${this.name}, line ${this.firstLine}: a row has over ${MOST_ROW_CHARACTERS} characters; ${JSON_ADVICE}`,
    );
  }
}
