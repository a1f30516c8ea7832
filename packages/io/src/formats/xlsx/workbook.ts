import { TailcastError } from "@tailcast/core";
import SSF from "ssf";
import { MOST_KEPT_PART_BYTES, MOST_WORDS } from "../../raw/limits";
import { quoted } from "../../spelling/wording";
import type { Archive, Entry } from "../zip";
import { damagedWorkbook, visitXml, type XmlVisitor } from "./xml";

/** What a number stands for, going by its cell's format. */
export type NumberKind = "number" | "date" | "duration";

/** A worksheet, not yet read. */
export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly bytes: () => AsyncIterable<Uint8Array>;
}

/** What the sheets of an xlsx file (ECMA-376) share. */
export interface Workbook {
  readonly file: string;
  readonly sheets: readonly Sheet[];
  readonly texts: readonly string[];
  /** By the number of a cell's style. */
  readonly kinds: readonly NumberKind[];
  /** Whether days are counted from 1904, as old Macs did. */
  readonly from1904: boolean;
}

/** Formats that need no definition: 14 to 22 and 45 to 47, and those of East Asia. */
function builtInKind(id: number): NumberKind {
  if (id === 46) return "duration";
  const ranges = [
    [14, 22],
    [27, 36],
    [45, 47],
    [50, 58],
  ];
  return ranges.some(([first, last]) => id >= first && id <= last) ? "date" : "number";
}

/** Longer than any number format that a spreadsheet accepts. */
const MOST_FORMAT_CHARACTERS = 255;

function formatKind(code: string): NumberKind {
  if (code.length > MOST_FORMAT_CHARACTERS || !SSF.is_date(code)) return "number";
  return /\[h+\]/i.test(code) ? "duration" : "date";
}

/** Undoes the escapes, such as _x000D_, by which a workbook stores control characters. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

function textsVisitor(file: string, texts: string[]): XmlVisitor {
  let whole = "";
  let isPhonetic = false;
  function checkCount(count: number): void {
    if (count > MOST_WORDS)
      throw new TailcastError(
        "LIMIT",
        `${file} has over ${MOST_WORDS} different texts; save the sheet as CSV`,
      );
  }
  return {
    open(tag, attribute) {
      if (tag === "si") whole = "";
      else if (tag === "rPh") isPhonetic = true;
      else if (tag === "sst") checkCount(Number(attribute("uniqueCount")));
    },
    close(tag, text) {
      if (tag === "rPh") isPhonetic = false;
      else if (tag === "t" && !isPhonetic) whole += text;
      else if (tag === "si") checkCount(texts.push(unescaped(whole)));
    },
  };
}

function stylesVisitor(kinds: NumberKind[]): XmlVisitor {
  const defined = new Map<number, NumberKind>();
  let inCellStyles = false;
  return {
    open(tag, attribute) {
      const id = Number(attribute("numFmtId"));
      if (tag === "numFmt") defined.set(id, formatKind(attribute("formatCode") ?? ""));
      else if (tag === "cellXfs") inCellStyles = true;
      else if (tag === "xf" && inCellStyles) kinds.push(defined.get(id) ?? builtInKind(id));
    },
    close(tag) {
      if (tag === "cellXfs") inCellStyles = false;
    },
  };
}

/** The bytes of a part whose content stays in memory. */
async function* keptBytes(file: string, path: string, entry: Entry): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const piece of entry.bytes()) {
    size += piece.length;
    if (Math.max(size, entry.size) > MOST_KEPT_PART_BYTES) {
      const part = `over ${MOST_KEPT_PART_BYTES / 1e6} MB of shared texts or styles in ${quoted(path)}`;
      throw new TailcastError("LIMIT", `${file} has ${part}; save the sheet as CSV`);
    }
    yield piece;
  }
}

/** Reads all of a workbook but its sheets. */
export async function openWorkbook(file: string, archive: Archive): Promise<Workbook> {
  const part = (path: string): Entry => {
    const entry = archive.get(path);
    if (!entry) throw damagedWorkbook(file);
    return entry;
  };
  const visit = (path: string, visitor: XmlVisitor): Promise<void> =>
    visitXml(file, keptBytes(file, path, part(path)), visitor);

  const links = new Map<string | undefined, { type?: string; path: string }>();
  await visit("xl/_rels/workbook.xml.rels", {
    open(_, attribute) {
      const target = attribute("Target") ?? "";
      const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
      links.set(attribute("Id"), { type: attribute("Type")?.split("/").at(-1), path });
    },
  });
  const sheets: Sheet[] = [];
  let from1904 = false;
  await visit("xl/workbook.xml", {
    open(tag, attribute) {
      if (tag === "workbookPr") from1904 ||= ["1", "true"].includes(attribute("date1904") ?? "");
      const link = tag === "sheet" ? links.get(attribute("id")) : undefined;
      if (link?.type !== "worksheet") return;
      links.delete(attribute("id"));
      const isHidden = (attribute("state") ?? "visible") !== "visible";
      sheets.push({ name: attribute("name") ?? "", isHidden, bytes: part(link.path).bytes });
    },
  });
  const texts: string[] = [];
  const kinds: NumberKind[] = [];
  const pathOf = (wanted: string): string | undefined =>
    [...links.values()].find(({ type, path }) => type === wanted && archive.has(path))?.path;
  const [textsPath, stylesPath] = [pathOf("sharedStrings"), pathOf("styles")];
  if (textsPath) await visit(textsPath, textsVisitor(file, texts));
  if (stylesPath) await visit(stylesPath, stylesVisitor(kinds));
  return { file, sheets, texts, kinds, from1904 };
}
