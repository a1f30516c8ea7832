export { chooseK, type KChoice, type KDistance } from "./choose-k";
export {
  type CommonShapeOptions,
  type CommonShapeResult,
  commonShapeTest,
  type PermutationTest,
} from "./common-shape";
export { type HillOptions, hill } from "./hill";
export { type Interval, indexInterval, quantileInterval } from "./intervals";
export {
  type HillPoint,
  hillPlot,
  type MeanExcessPoint,
  meanExcessPlot,
  type PlotOptions,
  type QqPoint,
  qqPlot,
} from "./plots";
export type { WeissmanTail } from "./weissman";
