import { type ForecastTable, TailcastError } from "@tailcast/core";
import { messageOf } from "@tailcast/core/internal";
import { sizeOf } from "@tailcast/io/internal";
import type { LimitFunction } from "p-limit";
import { reasonOf } from "../arrays/zarrita";
import type { Batch, Part } from "./batch";
import type { Job } from "./job";
import { runTable } from "./run-table";

/** Enough to hide the delay of a distant server, and few enough to hold little memory. */
const CHUNKS_AT_ONCE = 4;
/** The size of a download is judged by this many batches, spread over its dates. */
const SAMPLED_BATCHES = 3;
const USUAL_VALUE_BYTES = 4;

/** What a download does with each run, and whom it tells. */
export interface Receiver {
  take(run: number, table: ForecastTable): Promise<void>;
  /** For a run of which a chunk is absent or damaged. */
  miss(run: number, reason: string): void;
  progress(done: number, total: number): void;
}

/** A chunk that spoils its own runs, and no others. */
class BadChunk extends Error {}

/** Waits for all, so that nothing is still being written when the first failure is passed on. */
async function allOf<Result>(promises: readonly Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}

/** Reads batches of runs, some chunks at a time. */
export class Download {
  private done = 0;
  private readonly total: number;
  /** The first failure of the network or the disk, after which nothing more is started. */
  private failure: unknown;

  static async of(job: Job, batches: readonly Batch[], receiver: Receiver): Promise<Download> {
    const { default: limit } = await import("p-limit");
    return new Download(job, batches, receiver, limit);
  }

  private readonly chunkLimit: LimitFunction;

  private constructor(
    private readonly job: Job,
    private readonly batches: readonly Batch[],
    private readonly receiver: Receiver,
    private readonly limit: (count: number) => LimitFunction,
  ) {
    this.total = batches.reduce((sum, { parts }) => sum + parts.length, 0);
    this.chunkLimit = limit(CHUNKS_AT_ONCE);
  }

  /** About how many bytes it will take, by the indexes of a few runs' shards. */
  async estimate(): Promise<{ bytes: number; isUpperBound: boolean }> {
    const { batches, total } = this;
    const samples = batches.filter((_, i) => i % Math.ceil(batches.length / SAMPLED_BATCHES) === 0);
    const sizes = (
      await allOf(samples.map((batch) => this.sizesOf(batch).catch((error) => this.unlessBad(error))))
    )
      .flatMap((own) => own ?? [])
      .filter((size) => size > 0);
    const unpacked = USUAL_VALUE_BYTES * sizeOf(this.job.quantity.fields[0].chunks);
    const each = sizes.length > 0 ? sizes.reduce((sum, size) => sum + size) / sizes.length : unpacked;
    return { bytes: Math.round(each * total), isUpperBound: sizes.length === 0 && total > 0 };
  }

  async run(): Promise<void> {
    // One batch more than fills the downloads, so that they go on while a run is written.
    const batchLimit = this.limit(
      1 + Math.ceil((CHUNKS_AT_ONCE * this.batches.length) / Math.max(1, this.total) || 1),
    );
    const stop = (error: unknown): void => {
      this.failure ??= error;
    };
    await Promise.all(this.batches.map((batch) => batchLimit(() => this.readBatch(batch).catch(stop))));
    if (this.failure) throw this.failure;
  }

  private unlessBad(error: unknown): undefined {
    if (!(error instanceof BadChunk)) throw error;
  }

  /** Does something with each of a batch's chunks, until one gives nothing or fails. */
  private eachChunk<Result>(batch: Batch, use: (part: Part) => Promise<Result>): Promise<Result[]> {
    let spoilt: BadChunk | undefined;
    const attempt = async (part: Part): Promise<Result> => {
      if (this.failure ?? spoilt) throw this.failure ?? spoilt;
      const name = `chunk ${batch.chunkOf(part).join("/")} of ${this.job.quantity.fields[part.field].name}`;
      try {
        const result = await use(part);
        if (result !== 0 && result !== false) return result;
        spoilt ??= new BadChunk(`${name} is not found`);
      } catch (error) {
        if (error instanceof TailcastError && error.code !== "BAD_DATA") this.failure ??= error;
        else
          spoilt ??= new BadChunk(
            `${name} is damaged, or packed in a way that is not read (${reasonOf(error)})`,
          );
      }
      throw this.failure ?? spoilt;
    };
    return allOf(batch.parts.map((part) => this.chunkLimit(attempt, part)));
  }

  private sizesOf(batch: Batch): Promise<number[]> {
    return this.eachChunk(batch, (part) => batch.sizeOf(part));
  }

  private async readBatch(batch: Batch): Promise<void> {
    if (this.failure) return;
    let left = batch.parts.length;
    const count = (chunks: number): void => {
      left -= chunks;
      this.done += chunks;
      this.receiver.progress(this.done, this.total);
    };
    try {
      // A run that lacks a chunk is of no use, and its indexes tell so before any chunk is downloaded.
      await this.sizesOf(batch);
      const cubes = batch.emptyCubes();
      await this.eachChunk(batch, (part) => batch.read(part, cubes).finally(() => count(1)));
      for (const [i, run] of batch.runs.entries())
        await this.receiver.take(run, runTable(this.job, run, cubes[i]));
    } catch (error) {
      this.unlessBad(error);
      for (const run of batch.runs) this.receiver.miss(run, messageOf(error));
      count(left);
    } finally {
      batch.close();
    }
  }
}
