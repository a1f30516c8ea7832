import { type Labels, TailcastError } from "@tailcast/core";
import type { SchemaElement } from "hyparquet";
import { distinctKeys, timeLabels } from "../../raw/labels";
import { MOST_CELL_CHARACTERS } from "../../raw/limits";
import { asCell } from "../../spelling/cells";
import { formatInstants, formatTimes } from "../../spelling/time";
import { shortDecimal } from "../netcdf/unpack";
import type { ColumnType } from "./column-types";

function texts(values: ArrayLike<unknown>, spell: (value: unknown) => string): Labels {
  const { names, codes } = distinctKeys(values.length, (row) => values[row] ?? null);
  return { names: names.map((key) => (key === null ? "" : spell(key))), codes };
}

/** Times with no zone that are all at midnight are dates, as pandas keeps those. */
function times(
  values: ArrayLike<unknown>,
  { logical_type: type, converted_type: older }: SchemaElement,
): Labels {
  const instants = Float64Array.from(values, (value) =>
    value instanceof Date ? value.getTime() : Number.NaN,
  );
  const isZoned = type?.type === "TIMESTAMP" ? type.isAdjustedToUTC : older?.startsWith("TIMESTAMP");
  return timeLabels(instants, isZoned ? formatInstants : formatTimes);
}

/** Seconds as 06:30:00 or 48:00:00, which reads as a time of day and as a lead alike. */
function clock(seconds: number): string {
  const whole = Math.round(Math.abs(seconds));
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  return (seconds < 0 ? "-" : "") + parts.map((part) => String(part).padStart(2, "0")).join(":");
}

function textCell(text: string, place: string): string {
  if (text.length <= MOST_CELL_CHARACTERS) return asCell(text);
  throw new TailcastError(
    "LIMIT",
    `${place}: a cell is over ${MOST_CELL_CHARACTERS} characters long; shorten it, or remove the column`,
  );
}

/** A column as numbers or as text. `place` names it in messages. */
export function cellsOf(values: ArrayLike<unknown>, type: ColumnType, place: string): Float64Array | Labels {
  const { element, perSecond } = type;
  const sample: unknown = Array.prototype.find.call(values, (value) => value !== null && value !== undefined);
  if (sample instanceof Date) return times(values, element);
  if (typeof sample === "object")
    throw new TailcastError(
      "BAD_DATA",
      `${place}: it holds lists, records or bytes; give each value a column of its own, such as m1 and m2`,
    );
  if (perSecond) return texts(values, (count) => clock(Number(count) / perSecond));
  // The id of a station may have more digits than a double keeps.
  const isLong = (value: unknown): boolean =>
    typeof value === "bigint" && !Number.isSafeInteger(Number(value));
  if (typeof sample === "string" || (typeof sample === "bigint" && Array.prototype.some.call(values, isLong)))
    return texts(values, (value) => textCell(String(value), place));
  const numbers = new Float64Array(values.length);
  for (let row = 0; row < numbers.length; row++) {
    const value = Number(values[row] ?? Number.NaN);
    if (Math.abs(value) === Number.POSITIVE_INFINITY)
      throw new TailcastError(
        "BAD_DATA",
        `${place}, row ${row + 1}: it is infinite; mend it, or make it null`,
      );
    numbers[row] = element.type === "FLOAT" ? shortDecimal(value) : value;
  }
  return numbers;
}
