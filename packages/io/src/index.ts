export { evaluationColumns } from "./evaluation-columns";
export { predictionColumns } from "./prediction-columns";
export { type Reading, readTable } from "./read-table";
export type { ReadOptions, Roles } from "./roles";
export type { Source } from "./source";
export { keyColumns, tableColumns } from "./table-columns";
export { csvChunks, type OutputColumn } from "./write-csv";
export { jsonChunks } from "./write-json";
