import { parseDecimal } from "../../spelling/cells";
import { type Attributes, NUMBER_TYPES, type NumberType, textOf, type Variable } from "./dataset";

/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** A float32 keeps every decimal of six digits, and nine digits tell any two apart. */
const [SURE_DIGITS, ENOUGH_DIGITS] = [6, 9];

/**
 * The short decimal that a float32 stands for: 0.1, not 0.10000000149. A value then ties with a
 * threshold just as it does in a text file. Whole and tiny numbers stay as they are.
 */
export function shortDecimal(value: number): number {
  if (Number.isInteger(value)) return value;
  const whole = Math.floor(Math.log10(Math.abs(value))) + 1;
  for (let digits = Math.max(SURE_DIGITS, whole); digits <= ENOUGH_DIGITS; digits++) {
    const power = POWERS[digits - whole];
    const decimal = Math.round(value * power) / power;
    if (Math.fround(decimal) === value) return decimal;
  }
  return value;
}

function numbersOf({ attributes }: Variable, name: string): readonly number[] {
  const value = attributes.get(name);
  if (typeof value === "string") return [parseDecimal(value.trim())].filter(Number.isFinite);
  return value?.type === "float32" ? value.values.map(shortDecimal) : (value?.values ?? []);
}

/** Stored value times `scale_factor`, plus `add_offset`. */
function scaling(variable: Variable, isWhole: boolean): (stored: number) => number {
  const [scale = 1] = numbersOf(variable, "scale_factor");
  const [offset = 0] = numbersOf(variable, "add_offset");
  if (scale === 1 && offset === 0) return (stored) => stored;
  // 3 / 10 is 0.3, and 3 × 0.1 is not.
  const steps = 1 / scale;
  if (Number.isInteger(steps) && Number.isInteger(offset * steps))
    return (stored) => (stored + offset * steps) / steps;
  // An offset can leave zero between two steps. The nearer one is how the file says "dry".
  const nearZero = isWhole ? Math.abs(scale) / 2 : 0;
  return (stored) => {
    const value = stored * scale + offset;
    return Math.abs(value) < nearZero ? 0 : value;
  };
}

/**
 * The function from a stored number to its meaning, by sections 2.5.1 and 8.1 of the CF conventions.
 * Fill values, missing values and values outside the valid range are found before unpacking, and become NaN.
 */
export function unpacker(variable: Variable, onInvalid = (): void => {}): (stored: number) => number {
  const type = variable.type as NumberType;
  const isWhole = !type.startsWith("float");
  const { array, fill } = NUMBER_TYPES[type];
  const wrap = isWhole && textOf(variable, "_Unsigned") === "true" ? 256 ** array.BYTES_PER_ELEMENT : 0;
  const unsigned = (value: number): number => (value < 0 ? value + wrap : value);
  const asStored = (name: string): number[] =>
    numbersOf(variable, name).map(type === "float32" ? Math.fround : unsigned);
  const fills = variable.attributes.has("_FillValue") ? asStored("_FillValue") : [unsigned(fill)];
  const missing = [...fills, ...asStored("missing_value")];
  const [least = asStored("valid_min")[0] ?? -Infinity, most = asStored("valid_max")[0] ?? Infinity] =
    asStored("valid_range");
  // Some archives give the range of packed integers as floats, in unpacked units.
  const isRangeUnpacked =
    isWhole &&
    ["valid_range", "valid_min", "valid_max"].some((name) => {
      const limit = variable.attributes.get(name);
      return typeof limit === "object" && limit.type.startsWith("float");
    });
  const scaled = scaling(variable, isWhole);
  return (raw) => {
    const stored = unsigned(raw);
    if (Number.isNaN(stored) || missing.includes(stored)) return Number.NaN;
    const value = scaled(type === "float32" ? shortDecimal(stored) : stored);
    const tested = isRangeUnpacked ? value : stored;
    if (tested >= least && tested <= most && Number.isFinite(value)) return value;
    onInvalid();
    return Number.NaN;
  };
}

/** All values of a variable, in the order in which they are stored. */
export function unpacked(variable: Variable): Float64Array {
  return Float64Array.from(variable.read() as ArrayLike<number>, unpacker(variable));
}

/** The attributes that say how numbers are stored. */
const PACKING = /^(?:scale_factor|add_offset|_FillValue|missing_value|valid_(?:min|max|range)|_Unsigned)$/;

/** The attributes of a variable that still hold once its values are unpacked. */
export function unpackedAttributes({ attributes }: Variable): Attributes {
  return new Map([...attributes].filter(([name]) => !PACKING.test(name)));
}
