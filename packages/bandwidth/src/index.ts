export { bootstrapBandwidth } from "./bootstrap";
export { pilotBandwidth } from "./pilot";
export type { BootstrapOptions } from "./resampling";
