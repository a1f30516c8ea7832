export { evaluationColumns } from "./evaluation-columns";
export type { Source } from "./formats/source";
export { predictionColumns } from "./prediction-columns";
export type { ReadOptions } from "./read-options";
export { type Reading, readTable } from "./read-table";
export type { Roles } from "./roles";
export { keyColumns, tableColumns } from "./table-columns";
export { csvChunks, type OutputColumn } from "./write-csv";
export { jsonChunks } from "./write-json";
