export { readFiles, readText } from "./read";
export { checkWritable, writeFileAtomic } from "./write";
