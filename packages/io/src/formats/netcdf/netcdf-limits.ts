import { TailcastError } from "@tailcast/core";
import { MOST_CELLS } from "../../raw/limits";

/** Bytes in a NetCDF 3 header, which is parsed whole. Real ones have some thousands. */
export const MOST_HEADER_BYTES = 4_000_000;

/** Bytes in one NetCDF 4 chunk, which is unpacked whole. The NetCDF library aims at 4 to 16 million. */
export const MOST_CHUNK_BYTES = 256_000_000;

/** Chunks in one variable. Each costs a look-up, even if it was never written. */
export const MOST_CHUNKS = 2_000_000;

/** Chunks in one step along a variable's first dimension. HDF5 holds some kilobytes for each during a read. */
export const MOST_CHUNKS_ACROSS = 50_000;

/** Texts in one variable, and bytes in all of them. Texts are names of stations, so few and short. */
const MOST_TEXTS = 2_000_000;
const MOST_TEXT_BYTES = 100_000_000;

/**
 * NetCDF 4 stores nothing for values never written, so a tiny file can declare a vast table. Past the
 * free allowance, a file needs a byte for every so many cells. Compressed rain has under ten a byte.
 */
export const FREE_CELLS = 10_000_000;
export const MOST_CELLS_PER_BYTE = 200;

/** Refuses a count that is past its limit. `subject` names the file, and `things` what was counted. */
export function checkLimit(
  subject: string,
  count: number,
  things: string,
  most: number,
  remedy = "cut out the stations and period that you need",
): void {
  if (count <= most) return;
  const [declared, limit] = [count, most].map((number) => number.toLocaleString("en-US"));
  throw new TailcastError(
    "LIMIT",
    `${subject} declares ${declared} ${things}, and the limit is ${limit}; ${remedy}`,
  );
}

/** Refuses a variable with more values than a table may have, before it is read whole. */
export function checkValues(subject: string, count: number): void {
  checkLimit(subject, count, "cells", MOST_CELLS);
}

/** Refuses a text variable too large to be names. */
export function checkTexts(subject: string, count: number, width: number): void {
  checkLimit(subject, count, "texts", MOST_TEXTS);
  checkLimit(subject, count * width, "bytes of text", MOST_TEXT_BYTES);
}
