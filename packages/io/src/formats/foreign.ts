import { TailcastError } from "@tailcast/core";
import { JSON_ADVICE } from "./json/split-records";

/** Formats that we know and do not read, by their first bytes in hexadecimal. */
const FOREIGN_BYTES: readonly (readonly [RegExp, string])[] = [
  [
    /^d0cf11e0/,
    "an old Excel workbook (xls), or one with a password; save it as xlsx with no password, or as CSV",
  ],
  [/^47524942.{6}0[12]/, "GRIB; give a table here"],
  [/^42554652.{6}0[2-4]/, "BUFR; give the observations as a table"],
  [/^255044462d/, "a PDF; give the table as CSV or xlsx"],
  [
    /^(?:425a683.314159|fd377a585a00|28b52ffd|377abcaf)/,
    "packed with bzip2, xz, zstd or 7-Zip; unpack it, or use gzip",
  ],
  [/^(?:fffe0000|0000feff)/, "UTF-32 text; save it as CSV in UTF-8"],
];

/** The same for text, by how it starts. */
const FOREIGN_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^\s*\{.*"tailcast-model"/s, "a Tailcast model, not a table; give a file of forecasts here"],
  [
    /^\s*(?:\[\s*)?\{.*"generationtime_ms"/s,
    "Open-Meteo's JSON; ask for the same data with format=csv in the address",
  ],
  [
    /^\s*\{(?=.*"error"\s*:\s*true).*"reason"/s,
    'a server\'s error message in JSON, not data; see its "reason", and download the file again',
  ],
  [/^\s*\{\s*".*\}\s*\n\{/, `JSON Lines; ${JSON_ADVICE}`],
  [/^\s*\{\s*["}]/, `a JSON object, not a list of rows; ${JSON_ADVICE}`],
  [
    /^\s*\[\s*(?:\[|(?:"[^"]*"|-?[\d.]+|null)\s*,)/,
    `a JSON list whose rows have no column names; ${JSON_ADVICE}`,
  ],
  [
    /^\s*(?:(?:```|\/\/|\/\*).*\r?\n)+\s*\[\s*\{\s*"/,
    "JSON under a comment or a code fence; remove what stands outside its list",
  ],
  [/^\s*<(?:!doctype|html|\?xml|table)/i, "a web page or XML; give the table as CSV, xlsx or NetCDF"],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what marks binary data
  [/[\x00-\x08\x0e-\x19]/, "binary data of an unknown kind; give CSV text in UTF-8, xlsx or NetCDF"],
];

/** Refuses a file of a kind that is not read, by its first bytes in hexadecimal and as text. */
export function refuseForeign(name: string, magic: string, text: string): void {
  const kind =
    FOREIGN_BYTES.find(([bytes]) => bytes.test(magic)) ?? FOREIGN_TEXT.find(([start]) => start.test(text));
  if (kind) throw new TailcastError("BAD_DATA", `${name} is ${kind[1]}`);
}
