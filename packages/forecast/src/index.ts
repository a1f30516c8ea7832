export { type ForecastTable, type Labels, selectRows } from "./table";
