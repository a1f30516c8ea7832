import { widenQuantiles } from "../interpret/cases/long-quantiles";
import { parameterRows } from "../interpret/columns/parameter-rows";
import { withWindSpeeds } from "../interpret/columns/wind-columns";
import { mayBeLabel } from "../interpret/roles/asked-columns";
import type { ReadOptions } from "../options/read-options";
import { type Content, type RawTable, RawTableBuilder, type RowFilter } from "../raw/raw-table";
import type { Source } from "../raw/source";
import { GribFiles } from "./grib/grib-files";
import { readSource } from "./read-source";

/** The cells of some files, end to end, with their columns matched by name. */
export async function readRaw(
  sources: readonly Source[],
  options: ReadOptions,
  content: Content,
  filter?: RowFilter,
): Promise<RawTable> {
  const builder = new RawTableBuilder(
    (name) => mayBeLabel(name, options),
    filter,
    options.sharedMemory,
    content,
  );
  const grib = new GribFiles(options, content);
  try {
    for (const source of sources) await readSource(source, builder, options, (file) => grib.add(file));
    await grib.addTo(builder);
  } finally {
    grib.close();
  }
  return widenQuantiles(withWindSpeeds(parameterRows(builder.finish(), options, content), options, content));
}
