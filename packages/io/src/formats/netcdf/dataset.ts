import { TailcastError } from "@tailcast/core";

/** How each type of number is held, and the value that NetCDF leaves where nothing was written. */
export const NUMBER_TYPES = {
  int8: { array: Int8Array, fill: Number.NaN },
  uint8: { array: Uint8Array, fill: Number.NaN },
  int16: { array: Int16Array, fill: -32767 },
  uint16: { array: Uint16Array, fill: 65535 },
  int32: { array: Int32Array, fill: -2147483647 },
  uint32: { array: Uint32Array, fill: 4294967295 },
  int64: { array: Float64Array, fill: -(2 ** 63) },
  uint64: { array: Float64Array, fill: 2 ** 64 },
  float32: { array: Float32Array, fill: 15 * 2 ** 119 },
  float64: { array: Float64Array, fill: 15 * 2 ** 119 },
};
export type NumberType = keyof typeof NUMBER_TYPES;

export interface NumberAttribute {
  readonly type: NumberType;
  readonly values: readonly number[];
}
export type Attributes = ReadonlyMap<string, string | NumberAttribute>;

/** A variable of either NetCDF format. A character array is text, and has lost its last dimension. */
export interface Variable {
  readonly name: string;
  readonly type: NumberType | "text";
  readonly dimensions: readonly string[];
  /** In NetCDF 4, a variable may stop short of the end of an unlimited dimension. */
  readonly shape: readonly number[];
  readonly attributes: Attributes;
  /** The values as stored, with the last dimension running fastest. Nothing is read before this call. */
  read(): ArrayLike<number> | readonly string[];
}

/** What the header of a NetCDF file says. */
export interface Dataset {
  readonly file: string;
  readonly attributes: Attributes;
  readonly variables: readonly Variable[];
}

/** The attribute `source` of the files that Tailcast writes. */
export const OUR_SOURCE = "Tailcast";

/** A text attribute, or "" where there is none. */
export function textOf({ attributes }: { readonly attributes: Attributes }, name: string): string {
  const value = attributes.get(name);
  return typeof value === "string" ? value.trim() : "";
}

/** A variable with some text attributes added or replaced. */
export function withAttributes(variable: Variable, texts: Record<string, string>): Variable {
  return { ...variable, attributes: new Map([...variable.attributes, ...Object.entries(texts)]) };
}

/** The number of values in an array of this shape. */
export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

/** The length of each dimension. */
export function lengthsOf({ variables }: Dataset): Map<string, number> {
  const lengths = new Map<string, number>();
  for (const { dimensions, shape } of variables)
    for (const [i, name] of dimensions.entries())
      lengths.set(name, Math.max(shape[i], lengths.get(name) ?? 0));
  return lengths;
}

/** Characters up to the first zero byte. NetCDF asks for UTF-8, but old files have Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const used = end < 0 ? bytes : bytes.subarray(0, end);
  const text = new TextDecoder().decode(used);
  return text.includes("\ufffd") ? new TextDecoder("windows-1252").decode(used) : text;
}

/** The texts in a character array whose rows are `width` bytes long. */
export function splitText(bytes: Uint8Array, count: number, width: number): string[] {
  return Array.from({ length: count }, (_, i) => decodeText(bytes.subarray(i * width, (i + 1) * width)));
}

/** The error for a file whose bytes do not hold together. */
export function damagedNetcdf(file: string, cause?: unknown): TailcastError {
  const message = `${file} is cut short, damaged or not NetCDF; copy or write it again`;
  return new TailcastError("BAD_DATA", message, { cause });
}

/** Runs a call into a NetCDF library, whose own errors say nothing that a user can act on. */
export function guarded<T>(file: string, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    throw cause instanceof TailcastError ? cause : damagedNetcdf(file, cause);
  }
}
