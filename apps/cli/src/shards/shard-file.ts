import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import { type Remark, TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import type { EvaluationPart, FitPart } from "@tailcast/forecast/internal";

// A shard file is lines of text: the signature, a JSON header, a JSON line per group, and the SHA-256 of all that.
// A typed array has a line of its own in base64, before the line that holds it, so that every bit is kept.

const NAME = "tailcast-shard ";
/** Its number rises whenever the parts change their shape. */
const SIGNATURE = `${NAME}6\n`;
const CHECKSUM = "sha256 ";
const ARRAY = "array ";

export type Part = EvaluationPart | FitPart;

/** One shard's work, and what it was made from. */
export interface ShardFile {
  /** The release that wrote it. */
  readonly version: string;
  readonly command: "fit" | "evaluate";
  readonly index: number;
  readonly count: number;
  readonly options: Readonly<Record<string, unknown>>;
  /** The SHA-256 of each input file. */
  readonly inputs: readonly string[];
  readonly unitNotes: readonly string[];
  /** Those of the reader. */
  readonly remarks: readonly Remark[];
  /** Absent if the shard got no rows. */
  readonly part?: Part;
}

function* encode(record: unknown): Generator<string> {
  const arrays: (Float64Array | Int32Array)[] = [];
  const text = JSON.stringify(record, (_, value) => {
    if (!(value instanceof Float64Array || value instanceof Int32Array)) return value;
    return { $array: arrays.push(value) - 1, isWhole: value instanceof Int32Array };
  });
  for (const { buffer, byteOffset, byteLength } of arrays)
    yield `${ARRAY}${Buffer.from(buffer, byteOffset, byteLength).toString("base64")}\n`;
  yield `${text}\n`;
}

function decode(line: string, arrays: readonly ArrayBuffer[]): unknown {
  return JSON.parse(line, (_, value) => {
    if (value?.$array === undefined) return value;
    return new (value.isWhole ? Int32Array : Float64Array)(arrays[value.$array]);
  });
}

export function* shardLines({ part, ...header }: ShardFile): Generator<string> {
  const hash = createHash("sha256");
  yield SIGNATURE;
  for (const record of [{ ...header, part: part && { ...part, groups: [] } }, ...(part?.groups ?? [])]) {
    for (const line of encode(record)) {
      hash.update(line);
      yield line;
    }
  }
  yield `${CHECKSUM}${hash.digest("hex")}\n`;
}

/** The records after the signature, or nothing unless the last line is their checksum. */
async function recordsOf(lines: AsyncIterable<string>): Promise<unknown[] | undefined> {
  const hash = createHash("sha256");
  const records: unknown[] = [];
  let arrays: ArrayBuffer[] = [];
  let isWhole = false;
  for await (const line of lines) {
    isWhole = line.startsWith(CHECKSUM) && line === CHECKSUM + hash.copy().digest("hex");
    hash.update(`${line}\n`);
    if (line.startsWith(ARRAY))
      arrays.push(new Uint8Array(Buffer.from(line.slice(ARRAY.length), "base64")).buffer);
    else if (!isWhole) {
      try {
        records.push(decode(line, arrays));
      } catch {
        return undefined;
      }
      arrays = [];
    }
  }
  return isWhole ? records : undefined;
}

function isHeader(record: unknown): record is ShardFile {
  const { version, command, index, count, options, inputs } = (record ?? {}) as ShardFile;
  return (
    typeof version === "string" &&
    ["fit", "evaluate"].includes(command) &&
    [index, count].every(Number.isInteger) &&
    index >= 1 &&
    index <= count &&
    options instanceof Object &&
    Array.isArray(inputs)
  );
}

/** Reads a shard file, and refuses one that is foreign, cut short or changed. */
export async function readShard(path: string): Promise<ShardFile> {
  const unreadable = (cause: unknown): never => {
    throw new TailcastError("FILE", `cannot read ${path}: ${messageOf(cause)}`, { cause });
  };
  const file = await open(path).catch(unreadable);
  try {
    const { buffer } = await file
      .read(Buffer.alloc(SIGNATURE.length), 0, SIGNATURE.length, 0)
      .catch(unreadable);
    if (!buffer.toString().startsWith(NAME))
      throw new TailcastError("BAD_DATA", `${path} is no shard; give only files that --shard wrote`);
    if (buffer.toString() !== SIGNATURE)
      throw new TailcastError(
        "BAD_DATA",
        `${path} was written by another release of Tailcast; use one release throughout`,
      );
    const [header, ...groups] =
      (await recordsOf(file.readLines({ start: SIGNATURE.length })).catch(unreadable)) ?? [];
    if (!isHeader(header))
      throw new TailcastError("BAD_DATA", `${path} is cut short or damaged; run that shard again`);
    return { ...header, part: header.part && ({ ...header.part, groups } as Part) };
  } finally {
    await file.close();
  }
}
