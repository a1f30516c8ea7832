import type { Json } from "./data";
import { TailcastError } from "./error";

/** Typed access to what a `toJSON` wrote. Every getter throws `BAD_MODEL` when the field is not as asked. */
export interface SavedFields {
  has(key: string): boolean;
  /** A finite number, within the bounds if given. */
  number(key: string, least?: number, most?: number): number;
  /** Finite numbers: `length` of them if given, and otherwise at least one. None is under `least`. */
  numbers(key: string, length?: number, least?: number): Float64Array;
  /** As `numbers`, and never falling. */
  ascending(key: string, length?: number): Float64Array;
  text(key: string): string;
  texts(key: string): readonly string[];
  list(key: string, length?: number): readonly Json[];
  /** Any value, to hand to another `restore`. */
  value(key: string): Json;
}

/** Opens a saved object for a `restore`. `owner` names it in errors. */
export function savedFields(saved: Json, owner: string): SavedFields {
  const damaged = (what: string): TailcastError =>
    new TailcastError("BAD_MODEL", `the saved ${owner} is damaged: ${what}; fit the model again`);
  if (typeof saved !== "object" || saved === null || Array.isArray(saved)) throw damaged("it is no object");
  const fields = saved as Readonly<Record<string, Json>>;

  function get<Value>(key: string, wanted: string, isRight: (value: Json) => boolean): Value {
    if (!Object.hasOwn(fields, key) || !isRight(fields[key])) throw damaged(`"${key}" must be ${wanted}`);
    return fields[key] as Value;
  }
  const listOf = (value: Json, isItem: (item: Json) => boolean, length?: number): value is readonly Json[] =>
    Array.isArray(value) && value.every(isItem) && (length === undefined || value.length === length);
  const numbers = (key: string, length?: number, least = -Number.MAX_VALUE): Float64Array =>
    Float64Array.from(
      get<number[]>(key, `a list of ${length ?? "some"} numbers`, (value) => {
        return (
          listOf(value, (item) => Number.isFinite(item) && (item as number) >= least, length) &&
          (length === 0 || value.length > 0)
        );
      }),
    );

  return {
    has: (key) => Object.hasOwn(fields, key) && fields[key] !== null,
    number: (key, least = -Number.MAX_VALUE, most = Number.MAX_VALUE) =>
      get(
        key,
        "a number in its range",
        (value) => typeof value === "number" && value >= least && value <= most,
      ),
    numbers,
    ascending(key, length) {
      const values = numbers(key, length);
      if (values.some((value, i) => i > 0 && value < values[i - 1])) throw damaged(`"${key}" must ascend`);
      return values;
    },
    text: (key) => get(key, "text", (value) => typeof value === "string"),
    texts: (key) => get(key, "a list of texts", (value) => listOf(value, (item) => typeof item === "string")),
    list: (key, length) =>
      get(key, "a list of the right length", (value) => listOf(value, () => true, length)),
    value: (key) => get(key, "present", () => true),
  };
}
