// What @tailcast/archive and the command need of this package. It is for Node only, and may change in any release.

export { timeDecoder, unitLength } from "../formats/netcdf/cf-time";
export { sizeOf } from "../formats/netcdf/dataset";
export { namedStations } from "../grid/sampling";
export type { Stencil } from "../grid/stencil";
export { stencilsOf } from "../grid/stencils";
export { ensemblePaths } from "../node/ensemble-paths";
export { fileError, writing } from "../node/file-error";
export { whileLocked } from "../node/lock";
export { readStationsFile } from "../node/read-files";
export { removeUnfinished } from "../node/write";
export { checkStations } from "../options/check-places";
export { dateRangeOf } from "../options/date-range";
export { statisticNamed } from "../spelling/statistic";
export { isComponent, isWindPair, speedOf, windPairs } from "../spelling/wind-components";
export { quickParquetBytes } from "../write/parquet";
