import { TailcastError } from "@tailcast/core";
import type { FileMetaData, SchemaElement } from "hyparquet";
import { arrowSpans } from "./arrow-spans";

/** How many of each unit make a second. */
const UNITS = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };

/** What a file says of one column. */
export interface ColumnType {
  readonly element: SchemaElement;
  /** For time spans and times of day, how many of their units make a second. */
  readonly perSecond?: number;
  /** The type that the column had in pandas, if pandas wrote the file. */
  readonly pandasType?: string;
}

function clockUnits({ logical_type: type, converted_type: older }: SchemaElement): number | undefined {
  if (type?.type === "TIME") return UNITS[type.unit];
  if (older === "TIME_MILLIS") return UNITS.MILLIS;
  return older === "TIME_MICROS" ? UNITS.MICROS : undefined;
}

export function recorded(metadata: FileMetaData, name: string): string | undefined {
  return metadata.key_value_metadata?.find(({ key }) => key === name)?.value;
}

function pandasRecord(metadata: FileMetaData): {
  columns?: { field_name: string; numpy_type: string }[];
  index_columns?: (string | { kind: string; name: unknown; start: number; stop: number; step: number })[];
} {
  return JSON.parse(recorded(metadata, "pandas") ?? "{}");
}

/**
 * pandas stores an evenly spaced index as its ends and its step, and not as a column. One without a name only counts the
 * rows. One of another length was left behind by a tool that filtered them, and pandas ignores it too.
 */
export function rangeIndexes(metadata: FileMetaData, rows: number): [name: string, values: Float64Array][] {
  return (pandasRecord(metadata).index_columns ?? []).flatMap((index): [string, Float64Array][] => {
    if (typeof index === "string" || index.kind !== "range" || typeof index.name !== "string") return [];
    const { name, start, stop, step } = index;
    return Math.ceil((stop - start) / step) === rows
      ? [[name, new Float64Array(rows).map((_, row) => start + row * step)]]
      : [];
  });
}

/** Parquet has no type for time spans, so pandas and polars write bare integers and record Arrow's type beside them. */
export function columnTypes(elements: readonly SchemaElement[], metadata: FileMetaData): ColumnType[] {
  const schema = recorded(metadata, "ARROW:schema");
  const spans = schema ? arrowSpans(schema, elements.length) : undefined;
  const { columns = [] } = pandasRecord(metadata);
  return elements.map((element) => ({
    element,
    perSecond: clockUnits(element) ?? spans?.get(element.name),
    pandasType: columns.find(({ field_name }) => field_name === element.name)?.numpy_type,
  }));
}

/** Refuses the types that hyparquet cannot decode, or would give as numbers that mean something else. */
export function checkType({ element, pandasType }: ColumnType, place: string): void {
  if (element.converted_type === "INTERVAL")
    throw new TailcastError("BAD_DATA", `${place}: it holds intervals; store them as numbers of hours`);
  if (pandasType?.startsWith("period["))
    throw new TailcastError("BAD_DATA", `${place}: it holds pandas' periods; store them as dates or times`);
}
