export type { ReportOptions } from "./page";
export { evaluationReport, modelReport, predictionReport, tableReport } from "./reports";
