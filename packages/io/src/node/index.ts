export { listFiles } from "./list-files";
export { readText } from "./read";
export { type ReadFilesOptions, readFiles } from "./read-files";
export { checkWritable, writeFileAtomic } from "./write";
