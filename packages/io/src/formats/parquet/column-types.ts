import { TailcastError } from "@tailcast/core";
import type { Field } from "@uwdata/flechette";
import type { FileMetaData, SchemaElement } from "hyparquet";

/** How many of each unit make a second, by Parquet's names and by Arrow's numbers. */
const PARQUET_UNITS = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };
const ARROW_UNITS = [1, 1e3, 1e6, 1e9];

/** Arrow's number for the type of time spans. */
const DURATION = 18;

/** What a file says of one column. */
export interface ColumnType {
  readonly element: SchemaElement;
  /** Parquet has no type for time spans, so pandas, polars and R write bare integers and record Arrow's type. */
  readonly arrow?: Field;
}

export async function columnTypes(
  elements: readonly SchemaElement[],
  { key_value_metadata: entries = [] }: FileMetaData,
): Promise<ColumnType[]> {
  const encoded = entries.find(({ key }) => key === "ARROW:schema")?.value;
  if (!encoded) return elements.map((element) => ({ element }));
  const { tableFromIPC } = await import("@uwdata/flechette");
  const { fields } = tableFromIPC(Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0))).schema;
  return elements.map((element) => ({ element, arrow: fields.find(({ name }) => name === element.name) }));
}

/** For a column of time spans or times of day, how many of its units make a second. */
export function unitsPerSecond({ element, arrow }: ColumnType): number | undefined {
  if (element.logical_type?.type === "TIME") return PARQUET_UNITS[element.logical_type.unit];
  if (element.converted_type === "TIME_MILLIS") return PARQUET_UNITS.MILLIS;
  if (element.converted_type === "TIME_MICROS") return PARQUET_UNITS.MICROS;
  return arrow?.type.typeId === DURATION ? ARROW_UNITS[arrow.type.unit] : undefined;
}

/** Refuses the types that hyparquet cannot decode, or would give as numbers that mean something else. */
export function checkType({ element, arrow }: ColumnType, place: string): void {
  if (element.converted_type === "INTERVAL")
    throw new TailcastError("BAD_DATA", `${place}: it holds intervals; store them as numbers of hours`);
  if (arrow?.metadata?.get("ARROW:extension:name") === "pandas.period")
    throw new TailcastError("BAD_DATA", `${place}: it holds pandas' periods; store them as dates or times`);
}
