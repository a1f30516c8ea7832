import { crc32 } from "node:zlib";

/** Little-endian fields, each given as its size in bytes and its value. */
function fields(...pairs: [number, number][]): Buffer {
  return Buffer.concat(
    pairs.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/** A zip archive whose entries are stored as they are (PKWARE's APPNOTE, section 4.3). */
function zip(entries: Record<string, string>): Buffer {
  let body = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [path, text] of Object.entries(entries)) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    const sizes = fields([4, crc32(data)], [4, data.length], [4, data.length], [4, name.length]);
    const shared = Buffer.concat([fields([2, 20], [4, 0], [4, 0]), sizes]);
    const place = fields([6, 0], [4, 0], [4, body.length]);
    directory = Buffer.concat([directory, fields([4, 0x02014b50], [2, 20]), shared, place, name]);
    body = Buffer.concat([body, fields([4, 0x04034b50]), shared, name, data]);
  }
  const count = Object.keys(entries).length;
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, directory.length],
    [6, body.length],
  );
  return Buffer.concat([body, directory, end]);
}

function sheetXml(csv: string): string {
  const cell = (text: string): string => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const rows = csv.split("\n").map((line) => `<row>${line.split(",").map(cell).join("")}</row>`);
  return `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`;
}

/** The parts of an xlsx file that hold its cells. Each sheet is given as CSV text, under its name. */
export function workbook(sheets: Record<string, string>, hidden?: string): Buffer {
  const names = Object.keys(sheets);
  const links = names.map((name) => `<Relationship Id="${name}" Type="/worksheet" Target="${name}.xml"/>`);
  const list = names.map(
    (name) => `<sheet name="${name}" id="${name}" state="${name === hidden ? "hidden" : "visible"}"/>`,
  );
  return zip({
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/workbook.xml": `<workbook><sheets>${list.join("")}</sheets></workbook>`,
    ...Object.fromEntries(names.map((name) => [`xl/${name}.xml`, sheetXml(sheets[name])])),
  });
}
