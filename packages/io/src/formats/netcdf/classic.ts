import { TailcastError } from "@tailcast/core";
import type { Attribute, Variable as Declared } from "netcdfjs";
import { quoted } from "../../spelling/wording";
import {
  type Attributes,
  type Dataset,
  damagedNetcdf,
  decodeText,
  guarded,
  NUMBER_TYPES,
  type NumberAttribute,
  type NumberType,
  sizeOf,
  splitText,
  type Variable,
} from "./dataset";
import { checkTexts, MOST_HEADER_BYTES } from "./netcdf-limits";

interface StoredType {
  readonly type: NumberType;
  readonly bytes: number;
  get(view: DataView, at: number): number;
}

const STORED: Record<string, StoredType> = {
  byte: { type: "int8", bytes: 1, get: (view, at) => view.getInt8(at) },
  char: { type: "uint8", bytes: 1, get: (view, at) => view.getUint8(at) },
  short: { type: "int16", bytes: 2, get: (view, at) => view.getInt16(at) },
  int: { type: "int32", bytes: 4, get: (view, at) => view.getInt32(at) },
  float: { type: "float32", bytes: 4, get: (view, at) => view.getFloat32(at) },
  double: { type: "float64", bytes: 8, get: (view, at) => view.getFloat64(at) },
};

/** The fourth byte of a file in the 64-bit data format. */
const CDF5 = 5;

/** netcdfjs gives one character for each byte. */
function recoded(text: string): string {
  return decodeText(Uint8Array.from(text, (character) => character.charCodeAt(0)));
}

function classicAttributes(list: readonly Attribute[]): Attributes {
  return new Map(
    list.map(({ name, type: stored, value }): [string, string | NumberAttribute] => {
      if (typeof value === "string") return [name, recoded(value)];
      const { type } = STORED[stored];
      // The typed array gives bytes back their sign.
      return [name, { type, values: [...new NUMBER_TYPES[type].array([value].flat())] }];
    }),
  );
}

/** Parses as much of a file's start as a header may take. To read past that is a range error. */
function withinHeader<Header>(file: string, bytes: Uint8Array, parse: (start: Uint8Array) => Header): Header {
  try {
    return parse(new Uint8Array(bytes.subarray(0, MOST_HEADER_BYTES)));
  } catch (cause) {
    if (!(cause instanceof RangeError) || bytes.length <= MOST_HEADER_BYTES) throw cause;
    const problem = `has a header of over ${MOST_HEADER_BYTES / 1e6} MB, or a damaged one`;
    throw new TailcastError(
      "LIMIT",
      `${file} ${problem}; remove its long attributes with ncatted, or copy it again`,
      { cause },
    );
  }
}

/**
 * Opens NetCDF 3. netcdfjs parses the header. The values are taken straight from the bytes, since
 * netcdfjs would box each one, and count the padding after short types as data.
 */
export async function openClassic(file: string, bytes: Uint8Array): Promise<Dataset> {
  if (bytes[3] === CDF5) {
    const remedy = "convert it with nccopy -k nc4";
    throw new TailcastError("BAD_DATA", `${file} is in NetCDF's CDF-5 format, which is not read; ${remedy}`);
  }
  const { NetCDFReader } = await import("netcdfjs");
  return guarded(file, () => {
    const header = withinHeader(file, bytes, (start) => new NetCDFReader(start));
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const declared = header.variables ?? [];
    const { id: unlimited, length: records, recordStep = 0 } = header.recordDimension;
    const isOnlyRecord = declared.filter(({ record }) => record).length === 1;

    const variableOf = ({ name, type, dimensions: ids, offset, record, attributes }: Declared): Variable => {
      const stored = STORED[type];
      const shape = ids.map((id) => (id === unlimited ? records : header.dimensions[id].size));
      const dimensions = ids.map((id) => recoded(header.dimensions[id].name));
      const [runs, run] = record ? [records, sizeOf(shape.slice(1))] : [1, sizeOf(shape)];
      // Records are padded to four bytes, unless they hold one variable only.
      const step = isOnlyRecord ? run * stored.bytes : recordStep;
      const overlaps = record && step < run * stored.bytes;
      if (overlaps || (runs > 0 && offset + (runs - 1) * step + run * stored.bytes > bytes.length))
        throw damagedNetcdf(file);
      const read = (): ArrayLike<number> => {
        const values = new NUMBER_TYPES[stored.type].array(runs * run);
        for (let r = 0; r < runs; r++)
          for (let i = 0; i < run; i++)
            values[r * run + i] = stored.get(view, offset + r * step + i * stored.bytes);
        return values;
      };
      const named = { name: recoded(name), attributes: classicAttributes(attributes as Attribute[]) };
      if (type !== "char") return { ...named, type: stored.type, dimensions, shape, read };
      const [count, width] = [sizeOf(shape.slice(0, -1)), shape.at(-1) ?? 1];
      return {
        ...named,
        type: "text",
        dimensions: dimensions.slice(0, -1),
        shape: shape.slice(0, -1),
        read() {
          checkTexts(`${file}, variable ${quoted(name)}`, count, width);
          return splitText(read() as Uint8Array, count, width);
        },
      };
    };
    return {
      file,
      attributes: classicAttributes(header.globalAttributes),
      variables: declared.map(variableOf),
    };
  });
}
