import type { Place } from "@tailcast/core";
import type { EcCodes } from "./eccodes";

/** Why a field cannot be used, with the way out. The place of the field is added by whoever catches it. */
export class FieldProblem extends Error {
  constructor(
    message: string,
    readonly code: "BAD_DATA" | "LIMIT" = "BAD_DATA",
  ) {
    super(message);
  }
}

/** Room for the text of a key, of which the longest are names of parameters. */
const text = Buffer.alloc(1024);

/** A search finds so many points, and with this flag it keeps what it knows of the grid. */
const NEIGHBOURS = 4;
const SAME_GRID = 1;

function undecodable(reason: string): FieldProblem {
  return new FieldProblem(
    `ecCodes cannot decode it (${reason}); download the file again, or upgrade ecCodes`,
  );
}

/** One field that ecCodes has open. A key that it lacks is undefined. */
export class Handle {
  constructor(
    private readonly codes: EcCodes,
    private readonly pointer: unknown,
  ) {
    if (!pointer) throw undecodable("its sections do not fit together");
  }

  integer(key: string): number | undefined {
    const value = [0];
    return this.codes.getLong(this.pointer, key, value) === 0 ? Number(value[0]) : undefined;
  }

  real(key: string): number | undefined {
    const value = [0];
    return this.codes.getDouble(this.pointer, key, value) === 0 ? value[0] : undefined;
  }

  text(key: string): string | undefined {
    if (this.codes.getString(this.pointer, key, text, [text.length]) !== 0) return undefined;
    return text.toString("utf8", 0, text.indexOf(0));
  }

  /** A whole number that every sound field has. */
  required(key: string): number {
    const value = [0];
    this.check(this.codes.getLong(this.pointer, key, value), key);
    return Number(value[0]);
  }

  /** The length of an array. */
  size(key: string): number {
    const size = [0];
    this.check(this.codes.getSize(this.pointer, key, size), key);
    return Number(size[0]);
  }

  setInteger(key: string, value: number): void {
    this.check(this.codes.setLong(this.pointer, key, value), key);
  }

  setReal(key: string, value: number): void {
    this.check(this.codes.setDouble(this.pointer, key, value), key);
  }

  /** Decodes the values in the order in which they are stored. */
  readValues(values: Float64Array): void {
    this.check(this.codes.getDoubles(this.pointer, "values", values, [values.length]), "values");
  }

  /** Decodes only some values, if this ecCodes can. */
  readSome(points: Int32Array): Float64Array | undefined {
    const values = new Float64Array(points.length);
    const status = this.codes.getElements?.(
      this.pointer,
      "values",
      Array.from(points),
      points.length,
      values,
    );
    return status === 0 ? values : undefined;
  }

  /** Decodes the values with their places, in the order in which ecCodes walks the grid. */
  readPoints(latitudes: Float64Array, longitudes: Float64Array, values: Float64Array): void {
    this.check(this.codes.getData(this.pointer, latitudes, longitudes, values), "grid");
  }

  /** The point that `grib_get -l` would take for each place, or -1. */
  nearestTo(places: readonly Place[]): Int32Array {
    const { codes, pointer } = this;
    const search = codes.newNearest(pointer, [0]);
    if (!search) return new Int32Array(places.length).fill(-1);
    const [unused, distances, points] = [
      new Float64Array(NEIGHBOURS),
      new Float64Array(NEIGHBOURS),
      new Int32Array(NEIGHBOURS),
    ];
    const nearest = Int32Array.from(places, ({ latitude, longitude }) => {
      const status = codes.findNearest(
        search,
        pointer,
        latitude,
        longitude,
        SAME_GRID,
        unused.slice(),
        unused.slice(),
        unused.slice(),
        distances,
        points,
        [NEIGHBOURS],
      );
      return status === 0 ? points[distances.indexOf(Math.min(...distances))] : -1;
    });
    codes.deleteNearest(search);
    return nearest;
  }

  close(): void {
    this.codes.deleteHandle(this.pointer);
  }

  private check(status: number, subject: string): void {
    if (status !== 0) throw undecodable(`${subject}: ${this.codes.errorMessage(status)}`);
  }
}

/** The closing "7777" of a message. */
const END_BYTES = 4;

function hasSeveralFields(first: Handle, length: number): boolean {
  if (first.integer("edition") !== 2) return false;
  return first.required("offsetSection7") + first.required("section7Length") + END_BYTES < length;
}

/** Calls `use` on each field of a message. The plain call of ecCodes sees only the first, but copies nothing. */
export function mapFields<Result>(
  codes: EcCodes,
  message: Uint8Array,
  use: (field: Handle) => Result,
): Result[] {
  const first = new Handle(codes, codes.handleFromMessage(null, message, message.length));
  try {
    if (!hasSeveralFields(first, message.length)) return [use(first)];
  } finally {
    first.close();
  }

  codes.multiSupportOn(null);
  const [data, left, status] = [[message], [message.length], [0]];
  // ecCodes keeps its place in the message until the last field is out, so all are taken before any can fail.
  const fields: Handle[] = [];
  for (;;) {
    const pointer = codes.handleFromMultiMessage(null, data, left, status);
    if (!pointer) break;
    fields.push(new Handle(codes, pointer));
  }
  try {
    if (fields.length < 2) throw undecodable("its fields cannot be told apart");
    return fields.map(use);
  } finally {
    for (const field of fields) field.close();
  }
}
