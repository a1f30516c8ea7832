/// <reference path="./saxen.d.ts" />
import { TailcastError } from "@tailcast/core";
import { Parser } from "saxen";
import { MOST_ROW_CHARACTERS } from "../../raw/limits";

/** What to do at each step through an XML part. Tags come without their namespace prefix. */
export interface XmlVisitor {
  /** `attribute` looks one up by its name without a prefix. */
  open(tag: string, attribute: (name: string) => string | undefined): void;
  /** `text` is what stood between the last tag and this one. */
  close?(tag: string, text: string): void;
  /** Whether the rest of the part can be left unread. */
  isDone?(): boolean;
}

/** The error for a workbook that breaks its format. */
export function damagedWorkbook(file: string, cause?: unknown): TailcastError {
  return new TailcastError(
    "BAD_DATA",
    `${file} is a damaged workbook; open it in a spreadsheet and save it again`,
    { cause },
  );
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Streams one part of a workbook past a visitor. Entities that the part itself defines are never expanded. */
export async function visitXml(
  file: string,
  bytes: AsyncIterable<Uint8Array>,
  visitor: XmlVisitor,
): Promise<void> {
  let text = "";
  let sinceTag = 0;
  const parser = new Parser()
    .on("openTag", (tag, attributes, decode) => {
      text = "";
      sinceTag = 0;
      visitor.open(localName(tag), (name) => {
        const all = attributes();
        const value =
          all[name === "id" ? (Object.keys(all).find((key) => localName(key) === name) ?? name) : name];
        return value === undefined ? undefined : decode(value);
      });
    })
    .on("closeTag", (tag) => visitor.close?.(localName(tag), text))
    .on("text", (piece, decode) => {
      text += decode(piece);
    })
    .on("cdata", (piece) => {
      text += piece;
    })
    .on("error", (cause) => {
      throw damagedWorkbook(file, cause);
    });
  const decoder = new TextDecoder();
  for await (const piece of bytes) {
    if (sinceTag > MOST_ROW_CHARACTERS) {
      throw new TailcastError(
        "LIMIT",
        `${file} has a text of over ${MOST_ROW_CHARACTERS} characters; save the sheet as CSV`,
      );
    }
    sinceTag += piece.length;
    parser.write(decoder.decode(piece, { stream: true }));
    if (visitor.isDone?.()) return;
  }
  parser.end();
}
