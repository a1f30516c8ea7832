import { TailcastError } from "@tailcast/core";
import type { ReadOptions } from "../options/read-options";
import { checkWholeFile } from "../raw/limits";
import type { RawTableBuilder } from "../raw/raw-table";
import { type Source, wholeBytes, withHead } from "../raw/source";
import { listed } from "../spelling/wording";
import { refuseForeign } from "./foreign";
import { gunzip } from "./gzip";
import { readJson } from "./json/read-json";
import { encodingOf } from "./text/decode";
import { measured } from "./text/measure";
import { readCsv } from "./text/read-csv";

/** Enough bytes to tell formats apart, and text from binary data. */
const HEAD_BYTES = 1024;

/** Enough of them to hold the mark of any binary format. */
const MAGIC_BYTES = 16;

const GZIP = /^1f8b/;
const ZIP = /^504b(?:0304|0506)/;
const NETCDF = /^(?:4344460[125]|894844460d0a1a0a)/;
const PARQUET = /^50415231(?:..){0,11}?[01][0-8]/;
const JSON_ROWS = /^\s*\[\s*(?:\{|\]\s*$)/;

/** The mark that opens GRIB 1 or 2, which the heading of a bulletin or some padding may stand before. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the edition is a byte
const GRIB = /GRIB.{3}[\x01\x02]/s;

/** DWD packs a station's one table of values with files that describe it. */
const DWD_TABLE = /(?:^|\/)produkt_[^/]*\.txt$/i;

/** Where what is read goes. Without `onGrib`, GRIB is refused. */
interface Destination {
  readonly builder: RawTableBuilder;
  readonly options: ReadOptions;
  readonly onGrib?: (source: Source) => Promise<void>;
}

async function readZip(source: Source, destination: Destination, isUnpacked: boolean): Promise<void> {
  const { builder, options } = destination;
  const { name } = source;
  const { openZip } = await import("./zip");
  const archive = await openZip(name, await wholeBytes(source));
  if (archive.has("xl/workbook.xml")) {
    const { readWorkbook } = await import("./xlsx/read-workbook");
    return readWorkbook(name, archive, builder, options);
  }
  if (archive.has("content.xml") || archive.has("[Content_Types].xml"))
    throw new TailcastError("BAD_DATA", `${name} is an office document but not xlsx; save it as xlsx or CSV`);
  const tables = [...archive].filter(([path]) => archive.size === 1 || DWD_TABLE.test(path));
  if (tables.length !== 1 || isUnpacked) {
    throw new TailcastError(
      "BAD_DATA",
      `${name} is a zip archive of ${listed([...archive.keys()]) || "nothing"}; unpack it and name the files to read`,
    );
  }
  const [[, entry]] = tables;
  return readAny({ name, bytes: entry.bytes(), openSpool: source.openSpool }, destination, true);
}

function readAny(whole: Source, destination: Destination, isUnpacked: boolean): Promise<void> {
  const { builder, options, onGrib } = destination;
  return withHead(whole, HEAD_BYTES, async (head, source) => {
    const { name } = source;
    const magic = Array.from(head.subarray(0, MAGIC_BYTES), (byte) =>
      byte.toString(16).padStart(2, "0"),
    ).join("");
    if (GZIP.test(magic)) {
      // Each layer would multiply the bound on the ratio.
      if (isUnpacked) throw new TailcastError("LIMIT", `${name} is packed twice over; unpack it first`);
      return readAny({ name, bytes: gunzip(source), openSpool: whole.openSpool }, destination, true);
    }
    const size = (await whole.size?.()) ?? 0;
    const marked = encodingOf(head);
    const text = new TextDecoder(marked).decode(head);
    const isHeldWhole = [ZIP, NETCDF, PARQUET].some((mark) => mark.test(magic)) || JSON_ROWS.test(text);
    if (isHeldWhole) checkWholeFile(name, size);
    if (ZIP.test(magic)) return readZip({ ...source, openSpool: whole.openSpool }, destination, isUnpacked);
    if (NETCDF.test(magic)) {
      const { readNetcdf } = await import("./netcdf/read-netcdf");
      return readNetcdf(name, await wholeBytes(source), builder, options);
    }
    if (PARQUET.test(magic)) {
      const { readParquet } = await import("./parquet/read-parquet");
      return readParquet(name, await wholeBytes(source), builder);
    }
    // A pipe has a path but no size, and cannot be read a second time.
    if (onGrib && GRIB.test(String.fromCharCode(...head)))
      return onGrib({ ...source, path: size > 0 ? whole.path : undefined });
    refuseForeign(name, magic, text);
    if (JSON_ROWS.test(text)) return readJson(source, builder, options, marked);
    return readCsv(await measured(source, whole, builder), builder, options, marked);
  });
}

/** Feeds one file to a raw table, or to `onGrib`. Its content tells its format; its name is never trusted. */
export function readSource(
  source: Source,
  builder: RawTableBuilder,
  options: ReadOptions,
  onGrib?: Destination["onGrib"],
): Promise<void> {
  return readAny(source, { builder, options, onGrib }, false).catch((cause: unknown) => {
    if (!(cause instanceof RangeError && /allocation failed/i.test(cause.message))) throw cause;
    throw new TailcastError(
      "LIMIT",
      `${source.name} does not fit in memory; read fewer stations or lead times at a time`,
      { cause },
    );
  });
}
