export {
  type ErrorCode,
  type GribContent,
  type GribField,
  type GribFile,
  type GribGrid,
  type GribReader,
  type GribRequest,
  type GribSession,
  type GridPoints,
  type Json,
  type OptionMention,
  type Origin,
  type Phrase,
  type Place,
  TailcastError,
} from "@tailcast/core";
export { type GribReaderOptions, gribReader } from "./grib-reader";
