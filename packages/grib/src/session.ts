import { type Place, TailcastError } from "@tailcast/core";
import {
  type GribField,
  type GribFile,
  type GribRequest,
  type GribSession,
  messageOf,
} from "@tailcast/core/internal";
import { DecoderPool } from "./decoder-pool";
import { extentsOf } from "./extents";
import { type PackedGrid, unpackGrid } from "./packed-grid";
import type { Batch, Extent } from "./protocol";
import { Spool } from "./spool";
import { isWanted } from "./wanted";

/** A batch ends at either count. It then takes about a quarter of a second, far more than passing it on. */
const BATCH_BYTES = 8_000_000;
const BATCH_MESSAGES = 100;

/** Batches under way for each process, so that none waits while an earlier batch is finished. */
const BATCHES_PER_PROCESS = 4;

function* batchesOf(file: string, path: string, all: readonly Extent[]): Generator<Batch> {
  let extents: Extent[] = [];
  for (const extent of all) {
    extents.push(extent);
    const bytes = extent.offset + extent.length - extents[0].offset;
    if (bytes < BATCH_BYTES && extents.length < BATCH_MESSAGES) continue;
    yield { file, path, extents };
    extents = [];
  }
  if (extents.length > 0) yield { file, path, extents };
}

/** Shares the messages of files out among processes, and hands their fields on in the order of the files. */
export class Session implements GribSession {
  private readonly pool: DecoderPool;
  private readonly spool = new Spool();
  private readonly choices = new Map<string, Promise<Int32Array>>();
  private readonly points = new Map<string, Int32Array>();
  private readonly underWay: Promise<readonly GribField[]>[] = [];
  private decoded = 0;

  constructor(
    private readonly request: GribRequest,
    private readonly processes: () => number,
  ) {
    this.pool = new DecoderPool(processes);
  }

  async add(file: GribFile): Promise<void> {
    try {
      if (file.path !== undefined) return await this.start(file.name, file.path);
      const copy = await this.spool.copy(file);
      await this.start(file.name, copy);
      await this.finish();
      this.spool.remove(copy);
    } catch (cause) {
      if (!(cause instanceof Error && "syscall" in cause)) throw cause;
      throw new TailcastError("FILE", `cannot read ${file.name}: ${messageOf(cause)}`, { cause });
    }
  }

  async finish(): Promise<void> {
    while (this.underWay.length > 0) await this.handOnFirst();
  }

  close(): void {
    this.pool.close();
    this.spool.clear();
  }

  private async start(file: string, path: string): Promise<void> {
    const extents = [...extentsOf(file, path)];
    const batches = [...batchesOf(file, path, extents)];
    await this.checkFieldCount(file, batches, extents.length);
    for (const batch of batches) {
      while (this.underWay.length >= BATCHES_PER_PROCESS * this.processes()) await this.handOnFirst();
      const fields = this.decode(batch);
      // A failure is met in its turn, so that the first in the files is the one reported.
      fields.catch(() => undefined);
      this.underWay.push(fields);
    }
  }

  /** A file with too many messages may yet have few enough of the parameter, which their names alone can tell. */
  private async checkFieldCount(file: string, batches: readonly Batch[], messages: number): Promise<void> {
    const { mostFields = Number.POSITIVE_INFINITY } = this.request;
    if (this.decoded + messages <= mostFields) return;
    await this.finish();
    let wanted = this.wanted();
    let count = this.decoded;
    for (const batch of batches) {
      for (const field of await this.decode(batch, [])) {
        wanted ??= [field.code ?? field.parameter];
        if (isWanted(field, wanted) && ++count > mostFields)
          throw new TailcastError(
            "LIMIT",
            `${file} takes the table over ${mostFields} fields, the most that these stations leave room for; read fewer stations or runs at a time`,
          );
      }
    }
  }

  private wanted(): string[] | undefined {
    const name = this.request.parameter();
    return name === undefined ? undefined : [name, ...(this.request.others ?? [])];
  }

  private async handOnFirst(): Promise<void> {
    for (const field of (await this.underWay.shift()) ?? []) {
      if (field.content) this.decoded++;
      this.request.onField(field);
    }
  }

  private async decode(batch: Batch, only?: readonly string[]): Promise<readonly GribField[]> {
    const { points } = this;
    for (;;) {
      const answer = await this.pool.ask(() => ({
        ...batch,
        wanted: only ?? this.wanted(),
        points,
      }));
      if (!answer) return this.decodeSingly(batch, only);
      if ("fields" in answer) return answer.fields;
      if ("problem" in answer) throw new TailcastError(answer.code, answer.problem);
      if ("grid" in answer) await this.choosePoints(answer.grid, batch);
    }
  }

  /** Asks for the points on a grid, once for all the batches that meet it. */
  private async choosePoints(grid: PackedGrid, batch: Batch): Promise<void> {
    const nearestTo = async (places: readonly Place[]): Promise<Int32Array> => {
      const answer = await this.pool.ask(() => ({
        ...batch,
        points: this.points,
        search: { grid: grid.id, places },
      }));
      return answer && "nearest" in answer ? answer.nearest : new Int32Array(places.length).fill(-1);
    };
    const choice =
      this.choices.get(grid.id) ?? this.request.pointsOn({ ...unpackGrid(grid), nearestTo }, batch.file);
    this.choices.set(grid.id, choice);
    this.points.set(grid.id, await choice);
  }

  /** Finds the message on which a process died. */
  private async decodeSingly(batch: Batch, only?: readonly string[]): Promise<GribField[]> {
    const { file, extents } = batch;
    if (extents.length === 1)
      throw new TailcastError(
        "BAD_DATA",
        `${file}, message ${extents[0].message}: ecCodes stopped on it, so it is damaged or too large for the memory; download the file again`,
      );
    const fields: GribField[] = [];
    for (const extent of extents) fields.push(...(await this.decode({ ...batch, extents: [extent] }, only)));
    return fields;
  }
}
