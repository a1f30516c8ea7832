export { evaluationReport } from "./evaluation/evaluation-report";
export { modelReport, tableReport } from "./inspect/inspect-reports";
export { predictionReport } from "./morning/morning-page";
export type { ReportOptions } from "./page/page";
