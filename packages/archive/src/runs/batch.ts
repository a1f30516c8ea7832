import { groupedBy } from "@tailcast/core/internal";
import { type ChunkReader, chunkReader } from "../arrays/chunk-reader";
import type { Threads } from "../threads";
import { type Cube, type Job, windowsOf } from "./job";

/** What is wanted of one chunk: some indices along each axis of one field. */
export interface Part {
  readonly field: number;
  readonly steps: readonly number[];
  readonly members: readonly number[];
  readonly points: readonly number[];
}

/** The items that share a key, in their order. */
function grouped(items: Iterable<number>, keyOf: (item: number) => unknown): number[][] {
  return [...groupedBy(items, keyOf).values()];
}

/** Runs that lie in the same chunks, and so are read together. Mostly that is a single run. */
export class Batch {
  readonly parts: readonly Part[];
  private readers?: Promise<ChunkReader[]>;

  static of(job: Job, runs: readonly number[], threads: Threads): Batch[] {
    const length = job.quantity.fields[0].chunks[job.axes.order.run];
    return grouped(runs, (run) => Math.floor(run / length)).map((own) => new Batch(job, own, threads));
  }

  private constructor(
    private readonly job: Job,
    readonly runs: readonly number[],
    private readonly threads: Threads,
  ) {
    const { quantity, axes, points } = job;
    const along = (axis: keyof typeof axes.order, index: number): number =>
      Math.floor(index / (quantity.fields[0].chunks[axes.order[axis]] ?? 1));
    const wanted = new Set(runs.flatMap((run) => windowsOf(job, run)).flatMap(({ steps }) => steps));
    const stepGroups = grouped(wanted, (step) => along("lead", step));
    const memberGroups = grouped(Array(axes.members).keys(), (member) => along("member", member));
    const pointGroups = grouped(
      points.rows.keys(),
      (point) => `${along("latitude", points.rows[point])} ${along("longitude", points.columns[point])}`,
    );
    this.parts = quantity.fields.flatMap((_, field) =>
      pointGroups.flatMap((own) =>
        stepGroups.flatMap((steps) =>
          memberGroups.map((members) => ({ field, steps, members, points: own })),
        ),
      ),
    );
  }

  /** For each run, room for each field. */
  emptyCubes(): Cube[][] {
    const { quantity, axes, points, recipe } = this.job;
    const leads = 1 + Math.max(...recipe.windows.flatMap(({ steps }) => steps));
    const size = leads * axes.members * points.rows.length;
    return this.runs.map(() => quantity.fields.map(() => new Float64Array(size).fill(Number.NaN)));
  }

  /** The place of a part's chunk along each dimension. */
  chunkOf({ steps, members, points: [point] }: Part): number[] {
    const { quantity, axes, points } = this.job;
    const first = { run: this.runs[0], lead: steps[0], member: members[0] };
    const indices = Object.entries({
      ...first,
      latitude: points.rows[point],
      longitude: points.columns[point],
    });
    return quantity.fields[0].chunks.map((length, place) => {
      const [, index = 0] = indices.find(([axis]) => axes.order[axis as keyof typeof first] === place) ?? [];
      return Math.floor(index / length);
    });
  }

  async sizeOf(part: Part): Promise<number> {
    return (await this.readerOf(part)).sizeOf(this.chunkOf(part));
  }

  /** Puts a part's values in their places, and says whether its chunk was ever written. */
  async read(part: Part, cubes: readonly Cube[][]): Promise<boolean> {
    const { axes, points } = this.job;
    const reader = await this.readerOf(part);
    const values = await reader.read(this.chunkOf(part), (strides) => this.indicesOf(part, strides));
    if (!values) return false;
    let next = 0;
    for (const fields of cubes)
      for (const step of part.steps)
        for (const member of part.members) {
          const start = (step * axes.members + member) * points.rows.length;
          for (const point of part.points) fields[part.field][start + point] = values[next++];
        }
    return true;
  }

  /** Lets go of the indexes of its shards. */
  close(): void {
    this.readers = undefined;
  }

  private async readerOf({ field }: Part): Promise<ChunkReader> {
    this.readers ??= Promise.all(this.job.quantity.fields.map((own) => chunkReader(own, this.threads)));
    return (await this.readers)[field];
  }

  /** Where a part's values lie in its chunk: by run, lead, member and point. */
  private indicesOf(part: Part, strides: readonly number[]): Int32Array {
    const { quantity, axes, points } = this.job;
    const { run, lead, member, latitude, longitude } = axes.order;
    const offset = (place: number, index: number): number =>
      place < 0 ? 0 : (index % quantity.fields[0].chunks[place]) * strides[place];
    const inField = part.points.map(
      (point) => offset(latitude, points.rows[point]) + offset(longitude, points.columns[point]),
    );
    const indices = new Int32Array(
      this.runs.length * part.steps.length * part.members.length * inField.length,
    );
    let next = 0;
    for (const i of this.runs)
      for (const j of part.steps)
        for (const k of part.members) {
          const start = offset(run, i) + offset(lead, j) + offset(member, k);
          for (const within of inField) indices[next++] = start + within;
        }
    return indices;
  }
}
