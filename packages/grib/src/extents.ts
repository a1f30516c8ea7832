import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { TailcastError } from "@tailcast/core";
import type { Extent } from "./protocol";

/** Bytes of the section that opens a message of edition 2. That of edition 1 is shorter. */
const OPENING_BYTES = 16;

/** The most bytes between two messages that pass for padding or for the heading of a bulletin, zeros aside. */
const MOST_FILLER = 256;

/** Bytes looked at in one go for the start of a message. */
const WINDOW_BYTES = 1024;

/** Edition 1 has 24 bits for a length. Past this one, ECMWF sets the first bit and counts in blocks. */
const LONG_MESSAGE = 0x800000;
const BLOCK_BYTES = 120;

const END_MARK = "7777";

/** A message is held in memory whole. This is room for the most points that a field may have, at 32 bits each. */
const MOST_MESSAGE_BYTES = 500_000_000;

/** Twenty years of daily runs with 51 members and two steps, in one file. */
const MOST_MESSAGES = 750_000;

/** Bytes fetched at a time, so that small messages do not each take several reads. */
const BUFFER_BYTES = 16_384;

type Reader = (offset: number, length: number) => Buffer;

function damaged(file: string, problem: string): TailcastError {
  return new TailcastError("BAD_DATA", `${file} is cut short or damaged: ${problem}; download it again`);
}

/** What it gives is valid until it is next called. */
function bufferedReader(descriptor: number): Reader {
  const buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  let [start, end] = [0, 0];
  return (offset, length) => {
    if (offset < start || offset + length > end) {
      start = offset;
      end = offset + readSync(descriptor, buffer, 0, buffer.length, offset);
    }
    return buffer.subarray(offset - start, Math.min(end, offset + length) - start);
  };
}

function checkExtent(file: string, { message, length }: Extent): void {
  if (length > MOST_MESSAGE_BYTES)
    throw new TailcastError(
      "LIMIT",
      `${file}, message ${message}: it is over ${MOST_MESSAGE_BYTES / 1e6} MB; cut out your region`,
    );
  if (message > MOST_MESSAGES)
    throw new TailcastError("LIMIT", `${file} has over ${MOST_MESSAGES} messages; split it with grib_copy`);
}

/** Where the next message starts, or the size of the file; and how many bytes before that are not zero. */
function nextStart(read: Reader, from: number, size: number): { offset: number; filler: number } {
  let filler = 0;
  for (let at = from; at < size && filler <= MOST_FILLER; at += WINDOW_BYTES) {
    const window = read(at, WINDOW_BYTES + "GRI".length);
    const found = window.indexOf("GRIB");
    for (const byte of window.subarray(0, found < 0 ? WINDOW_BYTES : found)) if (byte !== 0) filler++;
    if (found >= 0) return { offset: at + found, filler };
  }
  return { offset: size, filler };
}

/** The length of the message at an offset, if it is whole. */
function lengthAt(read: Reader, offset: number, size: number): number | undefined {
  const opening = read(offset, OPENING_BYTES);
  const edition = opening[7];
  if (opening.length < OPENING_BYTES || (edition !== 1 && edition !== 2)) return undefined;
  const isWhole = (length: number): boolean =>
    length > OPENING_BYTES &&
    offset + length <= size &&
    read(offset + length - END_MARK.length, END_MARK.length).toString("latin1") === END_MARK;
  const stated = edition === 1 ? opening.readUIntBE(4, 3) : Number(opening.readBigUInt64BE(8));
  if (isWhole(stated)) return stated;
  if (edition === 2 || stated < LONG_MESSAGE) return undefined;
  const least = (stated - LONG_MESSAGE - 1) * BLOCK_BYTES + END_MARK.length;
  return Array.from({ length: BLOCK_BYTES + 1 }, (_, more) => least + more).find(isWhole);
}

/**
 * Finds the messages of a file by their lengths alone, so that they can be shared out. ecCodes' own walk through a
 * file passes over a broken message, and a run with a part lost must not pass for a whole one.
 */
export function* extentsOf(file: string, path: string): Generator<Extent> {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    const read = bufferedReader(descriptor);
    for (let message = 1, end = 0; ; message++) {
      const { offset, filler } = nextStart(read, end, size);
      const isCutInMark =
        offset === size && filler > 0 && "GRIB".startsWith(read(size - filler, filler).toString());
      if (filler > MOST_FILLER || isCutInMark)
        throw damaged(file, `what follows byte ${end} is no GRIB message`);
      if (offset === size) return;
      const length = lengthAt(read, offset, size);
      if (length === undefined) throw damaged(file, `message ${message} does not end as its start says`);
      const extent = { message, offset, length };
      checkExtent(file, extent);
      yield extent;
      end = offset + length;
    }
  } finally {
    closeSync(descriptor);
  }
}
