// Looks up one fact in Arrow's schema (Message.fbs and Schema.fbs). A reader of the whole schema trusts the lengths
// in it, and so uses up the memory on a damaged file.
import { ByteBuffer } from "flatbuffers";

/** The places of the entries that are needed, each in its own kind of table. */
const SLOTS = { header: 2, fields: 1, name: 0, kind: 2, type: 3, unit: 0 };

/** The kind of type that time spans have. */
const DURATION = 18;

/** How many of each unit make a second. The default, which is not stored, is the millisecond. */
const UNITS = [1, 1e3, 1e6, 1e9];
const DEFAULT_UNIT = 1;

/** A message opens with its length, and in all but old files with this mark before that. */
const MARK = -1;
const WORD_BYTES = 4;

/** The time spans among the first `count` columns of a schema in base64, with how many of their units make a second. */
export function arrowSpans(schema: string, count: number): Map<string, number> {
  const buffer = new ByteBuffer(Uint8Array.from(atob(schema), (byte) => byte.charCodeAt(0)));
  const entry = (table: number, slot: keyof typeof SLOTS): number =>
    table + buffer.__offset(table, WORD_BYTES + 2 * SLOTS[slot]);
  const message = buffer.__indirect(buffer.readInt32(0) === MARK ? 2 * WORD_BYTES : WORD_BYTES);
  const fields = entry(buffer.__indirect(entry(message, "header")), "fields");
  const spans = new Map<string, number>();
  for (let i = 0; i < Math.min(count, buffer.__vector_len(fields)); i++) {
    const field = buffer.__indirect(buffer.__vector(fields) + WORD_BYTES * i);
    if (buffer.readUint8(entry(field, "kind")) !== DURATION) continue;
    const type = buffer.__indirect(entry(field, "type"));
    const unit = entry(type, "unit") === type ? DEFAULT_UNIT : buffer.readInt16(entry(type, "unit"));
    spans.set(String(buffer.__string(entry(field, "name"))), UNITS[unit]);
  }
  return spans;
}
