import { TailcastError } from "@tailcast/core";
import type { FormatOptions, ReadOptions } from "../options/read-options";
import { MOST_ROWS, MOST_WHOLE_FILE_BYTES } from "../raw/limits";
import type { RawTableBuilder } from "../raw/raw-table";
import { type Source, wholeBytes, withHead } from "../raw/source";
import { listed } from "../spelling/wording";
import { gunzip } from "./gzip";
import { markedEncoding } from "./text/decode";
import { readCsv } from "./text/read-csv";

/** Enough bytes to tell formats apart, and text from binary data. */
const HEAD_BYTES = 1024;

const GZIP = /^1f8b/;
const ZIP = /^504b(?:0304|0506)/;
const NETCDF = /^(?:4344460[125]|894844460d0a1a0a)/;

/** Formats that we know and do not read, by their first bytes in hexadecimal. */
const FOREIGN_BYTES: readonly (readonly [RegExp, string])[] = [
  [
    /^d0cf11e0/,
    "an old Excel workbook (xls), or one with a password; save it as xlsx with no password, or as CSV",
  ],
  [/^47524942.{6}0[12]/, "GRIB; extract your stations to NetCDF or CSV, with ecCodes or cdo"],
  [/^255044462d/, "a PDF; give the table as CSV or xlsx"],
  [/^50415231.{0,16}00/, "Parquet; save the table as CSV"],
  [
    /^(?:425a683.314159|fd377a585a00|28b52ffd|377abcaf)/,
    "packed with bzip2, xz, zstd or 7-Zip; unpack it, or use gzip",
  ],
  [/^(?:fffe0000|0000feff)/, "UTF-32 text; save it as CSV in UTF-8"],
];

/** The same for text, by how it starts. */
const FOREIGN_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^\s*\{.*"tailcast-model"/s, "a Tailcast model, not a table; give a file of forecasts here"],
  [/^\s*(?:\[\s*)?\{\s*"/, "JSON; give the table as CSV, xlsx or NetCDF"],
  [/^\s*<(?:!doctype|html|\?xml|table)/i, "a web page or XML; give the table as CSV, xlsx or NetCDF"],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what marks binary data
  [/[\x00-\x08\x0e-\x19]/, "binary data of an unknown kind; give CSV text in UTF-8, xlsx or NetCDF"],
];

function refuseForeign(name: string, start: string, kinds: typeof FOREIGN_TEXT): void {
  const kind = kinds.find(([pattern]) => pattern.test(start));
  if (kind) throw new TailcastError("BAD_DATA", `${name} is ${kind[1]}`);
}

type Options = ReadOptions & FormatOptions;

async function readZip(
  source: Source,
  builder: RawTableBuilder,
  options: Options,
  isUnpacked: boolean,
): Promise<void> {
  const { name } = source;
  const { openZip } = await import("./zip");
  const archive = await openZip(name, await wholeBytes(source));
  if (archive.has("xl/workbook.xml")) {
    const { readWorkbook } = await import("./xlsx/read-workbook");
    return readWorkbook(name, archive, builder, options);
  }
  if (archive.has("content.xml") || archive.has("[Content_Types].xml"))
    throw new TailcastError("BAD_DATA", `${name} is an office document but not xlsx; save it as xlsx or CSV`);
  if (archive.size !== 1 || isUnpacked) {
    throw new TailcastError(
      "BAD_DATA",
      `${name} is a zip archive of ${listed([...archive.keys()]) || "nothing"}; unpack it and name the files to read`,
    );
  }
  const [unpack] = archive.values();
  return readAny({ name, bytes: unpack() }, builder, options, true);
}

function readAny(
  whole: Source,
  builder: RawTableBuilder,
  options: Options,
  isUnpacked: boolean,
): Promise<void> {
  return withHead(whole, HEAD_BYTES, async (head, source) => {
    const { name } = source;
    const magic = Array.from(head.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
    if (GZIP.test(magic)) {
      // Each layer would multiply the bound on the ratio.
      if (isUnpacked) throw new TailcastError("LIMIT", `${name} is packed twice over; unpack it first`);
      return readAny({ name, bytes: gunzip(source) }, builder, options, true);
    }
    const size = (await whole.size?.()) ?? 0;
    if (size > MOST_WHOLE_FILE_BYTES && (ZIP.test(magic) || NETCDF.test(magic))) {
      throw new TailcastError(
        "LIMIT",
        `${name} is over ${MOST_WHOLE_FILE_BYTES} bytes; cut out the stations and period that you need`,
      );
    }
    if (ZIP.test(magic)) return readZip(source, builder, options, isUnpacked);
    if (NETCDF.test(magic)) {
      const { readNetcdf } = await import("./netcdf/read-netcdf");
      return readNetcdf(name, await wholeBytes(source), builder, options);
    }
    refuseForeign(name, magic, FOREIGN_BYTES);
    const marked = markedEncoding(head);
    refuseForeign(name, new TextDecoder(marked).decode(head), FOREIGN_TEXT);
    if (size > MOST_ROWS) builder.expectRows((await whole.countLines?.()) ?? 0);
    return readCsv(source, builder, { ...options, encoding: marked ?? options.encoding });
  });
}

/** Feeds one file to a raw table. Its content tells its format; its name is never trusted. */
export function readSource(source: Source, builder: RawTableBuilder, options: Options): Promise<void> {
  return readAny(source, builder, options, false).catch((cause: unknown) => {
    if (!(cause instanceof RangeError && /allocation failed/i.test(cause.message))) throw cause;
    throw new TailcastError(
      "LIMIT",
      `${source.name} does not fit in memory; read fewer stations or lead times at a time`,
      { cause },
    );
  });
}
