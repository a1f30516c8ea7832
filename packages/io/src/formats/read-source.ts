import type { RawTableBuilder } from "../raw-table";
import type { ReadOptions } from "../roles";
import { readCsv } from "./read-csv";
import type { Source } from "./source";

/** Feeds one file to a raw table. */
export async function readSource(source: Source, builder: RawTableBuilder, _options: ReadOptions): Promise<void> {
  await readCsv(source, builder);
}
