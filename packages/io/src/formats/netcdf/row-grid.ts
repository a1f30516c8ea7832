import type { Labels } from "@tailcast/core";
import { labelled } from "../../raw/labels";
import type { Remarks } from "../../raw/remarks";
import { quoted } from "../../spelling/wording";
import { sizeOf, type Variable } from "./dataset";
import { unpacker } from "./unpack";

/**
 * The rows of a table: one for each combination of some dimensions, the last running fastest. A variable
 * is laid out on them whatever its own order, and is repeated along the dimensions that it lacks.
 */
export class RowGrid {
  readonly count: number;

  constructor(
    readonly dimensions: readonly string[],
    readonly lengths: ReadonlyMap<string, number>,
    private readonly note: Remarks["note"],
  ) {
    this.count = sizeOf(dimensions.map((name) => this.length(name)));
  }

  length(dimension: string): number {
    return this.lengths.get(dimension) ?? 1;
  }

  /** The dimensions along which a variable changes within one row. */
  beyond({ dimensions }: Variable): string[] {
    return dimensions.filter((name) => this.length(name) !== 1 && !this.dimensions.includes(name));
  }

  /** Whether a variable has one value for each row. */
  fits(variable: Variable): boolean {
    return this.beyond(variable).length === 0 && new Set(variable.dimensions).size === variable.shape.length;
  }

  /** For each row, its place in an array, or NaN where the array stops short. */
  places({ dimensions, shape }: Pick<Variable, "dimensions" | "shape">): Float64Array {
    let places = Float64Array.of(sizeOf(shape) > 0 ? 0 : Number.NaN);
    for (const name of this.dimensions) {
      const [outer, length, axis] = [places, this.length(name), dimensions.indexOf(name)];
      const [stride, end] = axis < 0 ? [0, length] : [sizeOf(shape.slice(axis + 1)), shape[axis]];
      places = new Float64Array(outer.length * length);
      for (let i = 0; i < outer.length; i++)
        for (let j = 0; j < length; j++)
          places[i * length + j] = j < end ? outer[i] + j * stride : Number.NaN;
    }
    return places;
  }

  /** One column for each step along `across`, or a single column without it. */
  columns(variable: Variable, across?: string, places = this.places(variable)): Float64Array[] {
    const axis = across === undefined ? -1 : variable.dimensions.indexOf(across);
    const stride = sizeOf(variable.shape.slice(axis + 1));
    const stored = variable.read() as ArrayLike<number>;
    let invalid = 0;
    const unpack = unpacker(variable, () => invalid++);
    const columns = Array.from({ length: variable.shape[axis] ?? 1 }, (_, j) => {
      const column = new Float64Array(places.length);
      for (let row = 0; row < places.length; row++)
        column[row] = Number.isNaN(places[row]) ? Number.NaN : unpack(stored[places[row] + j * stride]);
      return column;
    });
    if (invalid > 0)
      this.note(
        "values-as-missing",
        `values of ${quoted(variable.name)} outside its valid range count as missing (${invalid})`,
        { column: variable.name, count: invalid },
      );
    return columns;
  }

  numbers(variable: Variable): Float64Array {
    return this.columns(variable)[0];
  }

  labels(variable: Variable): Labels {
    if (variable.type !== "text")
      return labelled(this.numbers(variable), (value) => (Number.isNaN(value) ? "" : String(value)));
    const texts = variable.read() as readonly string[];
    return labelled(this.places(variable), (place) => texts[place]?.trim() ?? "");
  }

  /** The values of a variable with one dimension, in order. */
  coordinate(variable: Variable): Float64Array {
    return new RowGrid(variable.dimensions, this.lengths, this.note).numbers(variable);
  }
}
