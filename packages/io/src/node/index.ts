export { listFiles } from "./list-files";
export { readText } from "./read";
export { type ReadFilesOptions, readFiles, readRecordFiles, readThresholdsFile } from "./read-files";
export { checkWritable, writeFileAtomic } from "./write";
