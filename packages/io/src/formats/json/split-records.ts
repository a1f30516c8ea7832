import { TailcastError } from "@tailcast/core";
import { MOST_ROW_CHARACTERS } from "../../raw/limits";
import { quoted } from "../../spelling/wording";

export const JSON_ADVICE = 'give a list with an object per row, as in [{"obs": 1.2, "q0.9": 3}], or CSV';

/** For each place outside a row, the signs that may come next and where they lead. */
const NEXT = {
  start: { "[": "first" },
  first: { "{": "row", "]": "end" },
  afterRow: { ",": "afterComma", "]": "end" },
  afterComma: { "{": "row" },
  end: {},
} as const;
type Place = keyof typeof NEXT | "row";

const [LINE_FEED, QUOTE, BACKSLASH, OPENING, CLOSING] = [...'\n"\\{}'].map((sign) => sign.charCodeAt(0));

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
        const sign = piece[at];
        from = at;
        if (sign === "\n") this.line++;
        else if (sign !== " " && sign !== "\t" && sign !== "\r") this.advance(this.place, sign);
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

  private advance(place: keyof typeof NEXT, sign: string): void {
    const next: Partial<Record<string, Place>> = NEXT[place];
    if (next[sign] === undefined) {
      const problem =
        place === "end"
          ? "more follows the end of the JSON list; give each list a file of its own"
          : `the JSON has ${quoted(sign)} where ${Object.keys(next).map(quoted).join(" or ")} should be; ${JSON_ADVICE}`;
      throw new TailcastError("BAD_DATA", `${this.name}, line ${this.line}: ${problem}`);
    }
    this.place = next[sign];
    this.firstLine = this.line;
    this.depth = 1;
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
