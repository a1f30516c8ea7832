export { type GribReaderOptions, gribReader } from "./grib-reader";
