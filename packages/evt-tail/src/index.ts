export { chooseK, type KChoice, type KDistance } from "./choose-k";
export {
  type CommonShapeOptions,
  type CommonShapeResult,
  commonShapeTest,
  type PermutationTest,
} from "./common-shape";
export { type GpdOptions, gpd, type ShapePrior } from "./gpd";
export { type HillOptions, hill } from "./hill";
export { type Interval, indexInterval, quantileInterval } from "./intervals";
export { moment } from "./moment";
export type { ExcessOptions, ParetoEstimator, ParetoTail } from "./pareto-tail";
export {
  type HillPoint,
  hillPlot,
  type MeanExcessPoint,
  meanExcessPlot,
  type PlotOptions,
  type QqPoint,
  qqPlot,
} from "./plots";
export { pwm } from "./pwm";
export type { WeissmanTail } from "./weissman";
