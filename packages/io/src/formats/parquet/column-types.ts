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

/** Parquet has no type for time spans, so pandas and polars write bare integers and record Arrow's type beside them. */
export function columnTypes(elements: readonly SchemaElement[], metadata: FileMetaData): ColumnType[] {
  const recorded = (name: string): string | undefined =>
    metadata.key_value_metadata?.find(({ key }) => key === name)?.value;
  const schema = recorded("ARROW:schema");
  const spans = schema ? arrowSpans(schema, elements.length) : undefined;
  const { columns = [] } = JSON.parse(recorded("pandas") ?? "{}") as {
    columns?: { field_name: string; numpy_type: string }[];
  };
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
