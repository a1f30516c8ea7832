import { asCell } from "../../spelling/cells";

/** What Hive, Spark and Arrow call the folder of rows that lack a value. */
const NO_VALUE = "__HIVE_DEFAULT_PARTITION__";

/** Undoes escapes such as %20. A writer that makes none may leave a bare percent sign. */
function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The cells that a partitioned table keeps in the names of its folders, as in station=Mill/part-0.parquet. */
export function partitionsOf(path: string): Map<string, string> {
  const cells = new Map<string, string>();
  for (const folder of path.split(/[/\\]/).slice(0, -1)) {
    const [, name, value] = /^([^=]+)=(.*)$/.exec(folder) ?? [];
    if (name) cells.set(unescaped(name), value === NO_VALUE ? "" : asCell(unescaped(value)));
  }
  return cells;
}
