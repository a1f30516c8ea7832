import { TailcastError } from "@tailcast/core";
import { say } from "@tailcast/core/internal";
import type { Remarks } from "../../raw/remarks";
import { bytePieces, joinBytes, type Source } from "../../raw/source";
import { quoted } from "../../spelling/wording";

/** The encoding that a file's first bytes show, by a byte order mark or by the zeros of UTF-16. */
export function encodingOf(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i % 2]++;
  // A table is mostly digits, each with a zero byte on one side.
  const [most, few] = [head.length / 4, head.length / 32];
  if (zeros[1] > most && zeros[0] < few) return "utf-16le";
  return zeros[0] > most && zeros[1] < few ? "utf-16be" : undefined;
}

/** A decoder that refuses bytes which are not of its encoding. */
function strictDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new TailcastError(
      "BAD_OPTION",
      say`${{ option: "encoding" }} ${quoted(encoding)} is unknown; give one such as utf-8, windows-1250 or shift_jis`,
      { cause },
    );
  }
}

/** Whether bytes hold an accented letter in UTF-8. In Windows-1252 that is Ã and a sign, which no word has. */
function hasUtf8Letters(bytes: Uint8Array): boolean {
  return bytes.some((byte, i) => byte === 0xc3 && bytes[i + 1] >= 0xa0 && bytes[i + 1] <= 0xbf);
}

/** The most bytes of an unfinished character that a UTF-8 decoder holds back. */
const HELD_BYTES = 3;

/** The text of bytes that are all ASCII. A decoder that does not stream is many times as fast as one that does. */
function asciiText(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  return text.length === bytes.length && !text.includes("\ufffd") ? text : undefined;
}

/**
 * The text of a source, piece by piece, without its byte order mark. The encoding that its first bytes mark comes
 * before a given one. With neither it is UTF-8, or Windows-1252 if the first bytes beyond ASCII are not UTF-8.
 */
export async function* textPieces(
  source: Source,
  { marked, given }: { marked?: string; given?: string },
  remarks: Remarks,
): AsyncGenerator<string> {
  const encoding = marked ?? given;
  let decoder = strictDecoder(encoding ?? "utf-8");
  let maySwitch = encoding === undefined;
  let held: Uint8Array = new Uint8Array(0);
  const decode = (piece: Uint8Array, stream: boolean): string => {
    try {
      const text = decoder.decode(piece, { stream });
      maySwitch &&= !/[\u0080-\uffff]/.test(text);
      if (maySwitch) held = joinBytes([held, piece.subarray(-HELD_BYTES)]).subarray(-HELD_BYTES);
      return text;
    } catch (cause) {
      if (!maySwitch || hasUtf8Letters(piece)) {
        const otherwise = marked ? "" : say`, or give ${{ option: "encoding" }}`;
        throw new TailcastError(
          "BAD_DATA",
          say`${source.name} is not ${decoder.encoding.toUpperCase()} text throughout; save it as CSV in UTF-8${otherwise}`,
          { cause },
        );
      }
      maySwitch = false;
      decoder = strictDecoder("windows-1252");
      remarks.note(
        "encoding-assumed",
        say`${source.name} is not UTF-8, so it was read as Windows-1252; give ${{ option: "encoding" }} if names look wrong`,
        { file: source.name },
      );
      return decoder.decode(joinBytes([held.filter((byte) => byte > 0x7f), piece]), { stream: true });
    }
  };
  // The decoder must see the start, where a byte order mark may stand, and the end of each character that it has begun.
  let isBetweenCharacters = false;
  for await (const piece of bytePieces(source)) {
    yield (isBetweenCharacters ? asciiText(piece) : undefined) ?? decode(piece, true);
    isBetweenCharacters = decoder.encoding === "utf-8" && piece[piece.length - 1] < 0x80;
  }
  yield decode(new Uint8Array(0), false);
}
